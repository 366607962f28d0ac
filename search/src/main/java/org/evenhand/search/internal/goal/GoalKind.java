package org.evenhand.search.internal.goal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evenhand.search.internal.problem.Problem;

/** The goals that a solve can be asked for. This is the only place in the search that knows one from another. */
public enum GoalKind {
    RANK_SUM("rank-sum"),
    SCORE("score"),
    NONE("none"),
    GRADES("grades"),
    WORST_OFF("worst-off"),
    FIRST_CHOICES("first-choices"),
    EVEN("even");

    /** The goal's name on the command line and in results. */
    public final String key;

    GoalKind(String key) {
        this.key = key;
    }

    /** Returns the goals of a solve with these keys, after the number of copies where that is a question. */
    public static List<Goal> ofSolve(Problem problem, List<String> keys) {
        List<Goal> goals = new ArrayList<>();
        if (problem.instance().leftovers() && !keys.contains(NONE.key)) {
            goals.add(SumGoal.copies(problem));
        }
        keys.forEach(key -> goals.addAll(withKey(key).compile(problem)));
        return goals;
    }

    private static GoalKind withKey(String key) {
        return Arrays.stream(values())
                .filter(kind -> kind.key.equals(key))
                .findAny()
                .orElseThrow();
    }

    /** Returns this goal for a problem, or for {@link #NONE} no goal. */
    public List<Goal> compile(Problem problem) {
        return switch (this) {
            case GRADES -> List.of(SumGoal.grades(key, problem));
            case RANK_SUM -> List.of(SumGoal.rankSum(key, problem));
            case SCORE -> List.of(new ScoreGoal(key, problem));
            case WORST_OFF -> List.of(ProfileGoal.worstOff(key, problem));
            case FIRST_CHOICES -> List.of(ProfileGoal.firstChoices(key, problem));
            case EVEN -> List.of(SumGoal.even(key, problem));
            case NONE -> List.of();
        };
    }
}
