package org.evenhand.search.internal.choco.guided;

import java.util.function.LongSupplier;
import org.chocosolver.memory.IStateLong;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.evenhand.search.internal.budget.Rates;

/**
 * The relation: the allocation costs less than a cutoff, which may fall during the search. It fails once the cheapest flow
 * reaches the cutoff, and decides each pair whose reduced cost alone would take it there (Focacci, Lodi and Milano,
 * 1999). It gives no reasons, so the solver must not learn clauses. Once the guide's budget has ended, it may fail anywhere.
 */
public final class FlowBound extends Propagator<IntVar> {

    /** A look at every pair finds little until the room below the cutoff has shrunk to this part. */
    private static final double RESCAN_BELOW = 0.8;

    private final FlowGuide guide;
    private final IStateLong roomAtScan;
    private final LongSupplier cutoff;

    public FlowBound(FlowGuide guide, LongSupplier cutoff) {
        super(guide.scope(), PropagatorPriority.VERY_SLOW, false);
        this.guide = guide;
        this.cutoff = cutoff;
        roomAtScan = model.getEnvironment().makeLong(Long.MAX_VALUE);
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        long cost = guide.solve();
        long limit = cutoff.getAsLong() - (CostsInOrder.STEP - 1);
        if (cost >= limit) {
            fails();
        }
        if ((double) (limit - cost) > RESCAN_BELOW * (double) roomAtScan.get()) {
            return;
        }
        roomAtScan.set(limit - cost);
        guide.budget.spend(Rates.LOOK_UP * guide.undecidedCount());
        for (int at = 0; at < guide.undecidedCount(); at++) {
            int pair = guide.undecided(at);
            if (guide.regret(pair) >= limit - cost) {
                guide.variable(pair).instantiateTo(guide.held(pair) ? 1 : 0, this);
            }
        }
    }

    @Override
    public ESat isEntailed() {
        return isCompletelyInstantiated() ? ESat.eval(guide.solve() < cutoff.getAsLong()) : ESat.UNDEFINED;
    }
}
