package org.evenhand.search;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.evenhand.search.internal.goal.EqualGoal;
import org.evenhand.search.internal.goal.Goal;
import org.evenhand.search.internal.goal.GoalKind;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.ProfileGoal;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;

/** Puts the goals of a solve or a repair in order, with the tie-breaks that nobody has to ask for. */
final class Goals {
    private Goals() {}

    static GoalOrder ofSolve(Problem problem, SearchOptions options) {
        List<Objective> asked = options.objectives();
        if (asked.contains(Objective.NONE)) {
            return GoalOrder.none();
        }
        List<Goal> ties = new ArrayList<>();
        if (!asked.contains(Objective.WORST_OFF)) {
            ties.addAll(asked.contains(Objective.SERVED) ? List.of() : GoalKind.SERVED.compile(problem));
            ties.add(ProfileGoal.worstOff(Objective.WORST_OFF.key(), problem));
        }
        // With one item each, equally many copies make equally even loads.
        if (!asked.contains(Objective.EVEN_LOADS) && !problem.oneEachAtMost()) {
            ties.addAll(GoalKind.EVEN_LOADS.compile(problem));
        }
        if (!asked.contains(Objective.EVEN)) {
            ties.addAll(GoalKind.EVEN.compile(problem));
        }
        return new GoalOrder(compile(problem, options), ties);
    }

    /** Among equally short repairs the copies come first, or a lower sum would favour dropping an item to moving it. */
    static GoalOrder ofRepair(Problem problem, Allocation whole, Allocation kept, boolean fill) {
        List<Goal> ties = compile(problem, SearchOptions.defaults());
        List<Goal> asked = new ArrayList<>();
        if (fill && problem.instance().leftovers()) {
            asked.add(ties.remove(0));
        }
        asked.add(SumGoal.moves(problem, whole, kept));
        if (!problem.oneEachAtMost()) {
            ties.add(SumGoal.spreadChanges(problem, kept));
        }
        return new GoalOrder(asked, ties);
    }

    /** Where nobody may lose, more copies or a lower rank sum mean that somebody has gained. No other change is wanted. */
    static GoalOrder ofImprovement(Problem problem, Allocation repaired) {
        return new GoalOrder(SumGoal.gains(problem), List.of(SumGoal.moves(problem, repaired, repaired)));
    }

    /** Returns the goals that were asked for, after what is handed out where that is a question. */
    private static List<Goal> compile(Problem problem, SearchOptions options) {
        List<Goal> goals = new ArrayList<>();
        if (problem.instance().leftovers()) {
            goals.add(SumGoal.copies(problem));
        }
        Iterator<ItemValues> columns = options.equalTotals().iterator();
        for (Objective objective : options.objectives()) {
            if (objective == Objective.EQUAL && columns.hasNext()) {
                ItemValues column = columns.next();
                goals.add(new EqualGoal(column.goalName(), problem, column.byItem(problem.instance())));
            } else {
                goals.addAll(objective.kind.compile(problem));
            }
        }
        return goals;
    }
}
