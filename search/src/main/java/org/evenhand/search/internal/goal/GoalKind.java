package org.evenhand.search.internal.goal;

import java.util.List;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.InvalidInputException;

/** The goals that a solve can be asked for. This is the only place in the search that knows one from another. */
public enum GoalKind {
    RANK_SUM("rank-sum"),
    SCORE("score"),
    NONE("none"),
    GRADES("grades"),
    WORST_OFF("worst-off"),
    FIRST_CHOICES("first-choices"),
    EVEN("even"),
    SERVED("served"),
    EVEN_LOADS("even-loads"),
    EQUAL("equal");

    /** The goal's name on the command line and in results. */
    public final String key;

    GoalKind(String key) {
        this.key = key;
    }

    /** Returns this goal for a problem, or for {@link #NONE} no goal. {@link EqualGoal} needs values too. */
    public List<Goal> compile(Problem problem) {
        return switch (this) {
            case GRADES -> List.of(SumGoal.grades(key, problem));
            case RANK_SUM -> List.of(SumGoal.rankSum(key, problem));
            case SCORE -> List.of(new ScoreGoal(key, problem));
            case WORST_OFF -> List.of(new GoalAfter(new ServedGoal(key, problem), ProfileGoal.worstOff(key, problem)));
            case FIRST_CHOICES -> List.of(ProfileGoal.firstChoices(key, problem));
            case EVEN -> List.of(SumGoal.even(key, problem));
            case SERVED -> List.of(new ServedGoal(key, problem));
            case EVEN_LOADS -> List.of(SumGoal.evenLoads(key, problem));
            case EQUAL ->
                throw new InvalidInputException("The goal equal needs a value for each item; give the values too.");
            case NONE -> List.of();
        };
    }
}
