package org.evenhand.search.internal.choco.cost;

import java.util.List;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.relaxcut.Relaxation;
import org.evenhand.search.internal.scoreboard.SearchContext;

/**
 * The relation: the allocation costs less than the incumbent. At each node it takes a few more rounds of the
 * {@link Relaxation} under the node's fixings, fails if the bound reaches the incumbent's cost, and decides each pair
 * whose reduced cost alone would take it there.
 */
final class CostPropagator extends Propagator<IntVar> {
    /** A node starts from its parent's multipliers, so a few rounds get most of the bound that there is. */
    private static final int ROUNDS_PER_NODE = 20;

    /** The other propagators answer this one's prunings with their own, which are worth a look but not a full run. */
    private static final int ROUNDS_PER_ECHO = 1;

    private final SearchContext context;
    private final BoolVar[][] holds;
    private final List<IntVar> counts;
    private final Relaxation relaxation;
    private long lastNode = -1;

    CostPropagator(
            SearchContext context, IntVar[] scope, BoolVar[][] holds, List<IntVar> counts, Relaxation relaxation) {
        super(scope, PropagatorPriority.VERY_SLOW, false);
        this.context = context;
        this.holds = holds;
        this.counts = counts;
        this.relaxation = relaxation;
    }

    /** Prepares for a search from the root. */
    void forgetNode() {
        lastNode = -1;
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        boolean changed = false;
        for (int agent = 0; agent < holds.length; agent++) {
            for (int item = 0; item < holds[agent].length; item++) {
                BoolVar pair = holds[agent][item];
                changed |= relaxation.fix(agent, item, pair.getLB() + pair.getUB() - 1);
            }
        }
        for (int set = 0; set < counts.size(); set++) {
            changed |= relaxation.confine(
                    set, counts.get(set).getLB(), counts.get(set).getUB());
        }
        context.budget().spend(Rates.LOOK_UP * context.problem().pairs().count());
        long node =
                getModel().getSolver().getNodeCount() + getModel().getSolver().getFailCount();
        int rounds = node == lastNode ? (changed ? ROUNDS_PER_ECHO : 0) : ROUNDS_PER_NODE;
        if (node != lastNode) {
            relaxation.restart();
        }
        lastNode = node;
        for (int round = 0; round < rounds && relaxation.round(context.budget()); round++) {
            if (relaxation.bound() >= context.incumbent().cost()) {
                fails();
            }
            if (relaxation.lastRoundWasBest()) {
                prune();
            }
        }
    }

    private void prune() throws ContradictionException {
        long cutoff = context.incumbent().cost();
        int decided = 0;
        for (int agent = 0; agent < holds.length; agent++) {
            for (int item = 0; item < holds[agent].length; item++) {
                int forced = relaxation.isFixed(agent, item) ? 0 : relaxation.forced(agent, item, cutoff);
                if (forced != 0) {
                    holds[agent][item].instantiateTo(forced > 0 ? 1 : 0, this);
                    relaxation.fix(agent, item, forced);
                    decided++;
                }
            }
        }
        context.budget().spend(Rates.STEP * context.problem().pairs().count() + Rates.DRAW * decided);
    }

    /** The incumbent has the last word on every solution, so this need not. */
    @Override
    public ESat isEntailed() {
        return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
    }
}
