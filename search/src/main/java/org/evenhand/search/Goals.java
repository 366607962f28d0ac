package org.evenhand.search;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.search.internal.goal.Goal;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.ProfileGoal;
import org.evenhand.search.internal.goal.ScoreGoal;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;

/** Turns what a request asks for into the goals of a search. The only place that knows one objective from another. */
final class Goals {
    private static final List<Objective> SOLVE_TIES = List.of(Objective.WORST_OFF, Objective.EVEN);
    private static final List<Objective> REPAIR_TIES = SearchOptions.defaults().objectives();

    private Goals() {}

    static GoalOrder ofSolve(Problem problem, List<Objective> objectives) {
        if (objectives.contains(Objective.NONE)) {
            return GoalOrder.none();
        }
        List<Goal> asked = copies(problem);
        asked.addAll(compile(problem, objectives));
        return new GoalOrder(
                asked,
                compile(
                        problem,
                        SOLVE_TIES.stream()
                                .filter(tie -> !objectives.contains(tie))
                                .toList()));
    }

    /** Among equally short repairs the copies come first, or a lower sum would favour dropping an item to moving it. */
    static GoalOrder ofRepair(Problem problem, Allocation whole, Allocation kept, boolean fill) {
        List<Goal> asked = new ArrayList<>();
        List<Goal> ties = new ArrayList<>();
        (fill ? asked : ties).addAll(copies(problem));
        asked.add(SumGoal.moves(problem, whole, kept));
        ties.addAll(compile(problem, REPAIR_TIES));
        return new GoalOrder(asked, ties);
    }

    private static List<Goal> copies(Problem problem) {
        return new ArrayList<>(problem.instance().leftovers() ? List.of(SumGoal.copies(problem)) : List.of());
    }

    private static List<Goal> compile(Problem problem, List<Objective> objectives) {
        return objectives.stream().map(objective -> compile(problem, objective)).toList();
    }

    private static Goal compile(Problem problem, Objective objective) {
        String name = objective.key();
        return switch (objective) {
            case GRADES -> SumGoal.grades(name, problem);
            case RANK_SUM -> SumGoal.rankSum(name, problem);
            case SCORE -> new ScoreGoal(name, problem);
            case WORST_OFF -> ProfileGoal.worstOff(name, problem);
            case FIRST_CHOICES -> ProfileGoal.firstChoices(name, problem);
            case EVEN -> SumGoal.even(name, problem);
            case NONE -> throw new IllegalArgumentException("There is nothing to compile.");
        };
    }
}
