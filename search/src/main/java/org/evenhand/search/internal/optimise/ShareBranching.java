package org.evenhand.search.internal.optimise;

import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.evenhand.search.internal.bound.Relaxation;
import org.evenhand.search.internal.core.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Gives an agent the item on which the averaged flows are most divided, which raises the bound on both branches. Where
 * they are not divided at all, the least reduced cost decides.
 */
final class ShareBranching extends AbstractStrategy<IntVar> {
    private static final double BEST_SHARE = 0.55;
    private static final double TIE_BREAK = 1e-3;

    private final BoolVar[][] holds;
    private final Relaxation relaxation;
    private final Budget budget;

    ShareBranching(BoolVar[] scope, BoolVar[][] holds, Relaxation relaxation, Budget budget) {
        super(scope);
        this.holds = holds;
        this.relaxation = relaxation;
        this.budget = budget;
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        BoolVar chosen = null;
        double best = Double.NEGATIVE_INFINITY;
        for (int agent = 0; agent < holds.length; agent++) {
            for (int item = 0; item < holds[agent].length; item++) {
                if (!holds[agent][item].isInstantiated()) {
                    double share = relaxation.share(agent, item);
                    double score = Math.min(share / BEST_SHARE, (1.05 - share) / (1.05 - BEST_SHARE))
                            - TIE_BREAK * Math.max(0, relaxation.reducedCost(agent, item)) / relaxation.unit();
                    if (score > best) {
                        best = score;
                        chosen = holds[agent][item];
                    }
                }
            }
            budget.spend(4L * holds[agent].length);
        }
        return chosen == null ? null : makeIntDecision(chosen, 1);
    }
}
