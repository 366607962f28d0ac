package org.evenhand.search;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.search.internal.goal.Goal;
import org.evenhand.search.internal.goal.GoalKind;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;

/** Puts the goals of a solve or a repair in order, with the tie-breaks that nobody has to ask for. */
final class Goals {
    private static final List<Objective> SOLVE_TIES = List.of(Objective.WORST_OFF, Objective.EVEN);

    private Goals() {}

    static GoalOrder ofSolve(Problem problem, List<Objective> objectives) {
        List<Goal> ties = new ArrayList<>();
        for (Objective tie : SOLVE_TIES) {
            if (!objectives.contains(tie) && !objectives.contains(Objective.NONE)) {
                ties.addAll(tie.kind.compile(problem));
            }
        }
        return new GoalOrder(compile(problem, objectives), ties);
    }

    /** Among equally short repairs the copies come first, or a lower sum would favour dropping an item to moving it. */
    static GoalOrder ofRepair(Problem problem, Allocation whole, Allocation kept, boolean fill) {
        List<Goal> ties = compile(problem, SearchOptions.defaults().objectives());
        List<Goal> asked = new ArrayList<>();
        if (fill && problem.instance().leftovers()) {
            asked.add(ties.remove(0));
        }
        asked.add(SumGoal.moves(problem, whole, kept));
        return new GoalOrder(asked, ties);
    }

    private static List<Goal> compile(Problem problem, List<Objective> objectives) {
        return GoalKind.ofSolve(problem, objectives.stream().map(Objective::key).toList());
    }
}
