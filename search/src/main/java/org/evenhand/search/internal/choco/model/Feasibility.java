package org.evenhand.search.internal.choco.model;

import java.util.Optional;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.choco.filter.EnvyPairs;
import org.evenhand.search.internal.choco.filter.Filters;
import org.evenhand.search.internal.choco.filter.Requirements;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Instance;

/** Whether some rows and some bounds on envy can all be kept. */
public enum Feasibility {
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN;

    /** Returns whether an instance is small enough to ask. Agents are bounded too, as their pairs may be listed. */
    public static boolean fits(Instance instance) {
        long agents = instance.agentCount();
        return agents * Math.max(instance.itemCount(), agents / 64) <= AllocationModel.MAX_CELLS;
    }

    /** Decides it by propagation where that is enough, and by search otherwise. */
    public static Feasibility of(Problem problem, EnvyPairs bounded, Budget budget) {
        Requirements requirements = new Requirements(problem, bounded);
        Filters filters = new Filters(requirements, false, budget::exhausted);
        boolean consistent = filters.propagate();
        budget.spend(filters.deductions.takeWork());
        if (!consistent) {
            return INFEASIBLE;
        }
        if (budget.exhausted()) {
            return UNKNOWN;
        }
        if (requirements.isFlow()) {
            return FEASIBLE;
        }
        Optional<AllocationModel> model = AllocationModel.build(requirements, true, budget);
        if (model.isEmpty()) {
            return UNKNOWN;
        }
        if (model.get().findSmall(budget).isPresent()) {
            return FEASIBLE;
        }
        return model.get().provedInfeasible() ? INFEASIBLE : UNKNOWN;
    }
}
