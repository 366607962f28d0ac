package org.evenhand.search.internal.choco.cost;

import java.util.Arrays;
import java.util.function.LongSupplier;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.goal.Loads;

/**
 * The relation: a cost of {@link Loads} is at most a limit, which may fall during the search. No flow sees such a cost, so
 * this bounds it from the least and the greatest load that each agent can still reach. A run reads every pair.
 */
final class LoadsBound extends Propagator<IntVar> {
    private final BoolVar[][] holds;
    private final Loads loads;
    private final LongSupplier limit;
    private final Budget budget;

    LoadsBound(IntVar[] scope, BoolVar[][] holds, Loads loads, LongSupplier limit, Budget budget) {
        super(scope, PropagatorPriority.LINEAR, false);
        this.holds = holds;
        this.loads = loads;
        this.limit = limit;
        this.budget = budget;
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        if (leastCost() > limit.getAsLong()) {
            fails();
        }
    }

    private long leastCost() {
        long[] least = new long[holds.length];
        long lowestTop = Long.MAX_VALUE;
        for (int agent = 0; agent < holds.length; agent++) {
            long low = loads.base(agent);
            long high = low;
            for (int item = 0; item < holds[agent].length; item++) {
                long amount = loads.amount(agent, item);
                BoolVar pair = holds[agent][item];
                low += Math.min(amount * pair.getLB(), amount * pair.getUB());
                high += Math.max(amount * pair.getLB(), amount * pair.getUB());
            }
            least[agent] = Math.max(0, low);
            lowestTop = Math.min(lowestTop, high);
            budget.spend(Rates.LOOK_UP * holds[agent].length);
        }
        return switch (loads.spread) {
            case SQUARES -> loads.of(least);
            case GAP -> Math.max(0, Arrays.stream(least).max().orElse(0) - lowestTop);
        };
    }

    /** The incumbent has the last word on every solution, so this need not. */
    @Override
    public ESat isEntailed() {
        return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
    }
}
