package org.evenhand.search.internal.choco.cost;

import java.util.List;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.relaxcut.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * Branches where the averaged flows are most divided, which raises the bound on both sides. It takes an agent's count in
 * a dearly priced top set first: tied items can stand in for each other, so deciding one of them changes little. Failing
 * that it gives an agent an item, by share and then by reduced cost.
 */
final class ShareBranching extends AbstractStrategy<IntVar> {

    /** The share to branch on: just above a half, as the first branch gives the item. */
    private static final double BEST_SHARE = 0.55;

    /** What a unit of reduced cost counts for, which only settles equal shares. */
    private static final double TIE_BREAK = 1e-3;

    /** An averaged count nearer than this to a whole number is noise, not division. */
    private static final double LEAST_DIVISION = 0.15;

    /** A divided count with no price still comes before any single pair. */
    private static final double UNPRICED_WEIGHT = 0.1;

    /** Above 1, so that a whole share still beats none, and a flow that is not divided is followed. */
    private static final double WORTHLESS_SHARE = 1.05;

    private final BoolVar[][] holds;
    private final List<IntVar> counts;
    private final Relaxation relaxation;
    private final Budget budget;

    ShareBranching(IntVar[] scope, BoolVar[][] holds, List<IntVar> counts, Relaxation relaxation, Budget budget) {
        super(scope);
        this.holds = holds;
        this.counts = counts;
        this.relaxation = relaxation;
        this.budget = budget;
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        Decision<IntVar> onCount = decideCount();
        return onCount == null ? decidePair() : onCount;
    }

    private @Nullable Decision<IntVar> decideCount() {
        double[] prices = relaxation.watchedPrices();
        int chosen = -1;
        double chosenCount = 0;
        double best = 0;
        for (int set = 0; set < prices.length; set++) {
            IntVar variable = counts.get(set);
            double count = variable.isInstantiated() ? 0 : relaxation.watchedCount(set);
            double division = Math.abs(count - Math.rint(count));
            double score = division * (UNPRICED_WEIGHT + prices[set] / relaxation.unit());
            if (division > LEAST_DIVISION && count > variable.getLB() && count < variable.getUB() && score > best) {
                best = score;
                chosen = set;
                chosenCount = count;
            }
            budget.spend(holds[0].length);
        }
        if (chosen < 0) {
            return null;
        }
        int nearest = (int) Math.rint(chosenCount);
        IntVar variable = counts.get(chosen);
        return variable.getModel()
                .getSolver()
                .getDecisionPath()
                .makeIntDecision(
                        variable,
                        nearest < chosenCount
                                ? DecisionOperatorFactory.makeIntSplit()
                                : DecisionOperatorFactory.makeIntReverseSplit(),
                        nearest);
    }

    private @Nullable Decision<IntVar> decidePair() {
        BoolVar chosen = null;
        double best = Double.NEGATIVE_INFINITY;
        for (int agent = 0; agent < holds.length; agent++) {
            for (int item = 0; item < holds[agent].length; item++) {
                if (!holds[agent][item].isInstantiated()) {
                    double share = relaxation.share(agent, item);
                    double score =
                            Math.min(share / BEST_SHARE, (WORTHLESS_SHARE - share) / (WORTHLESS_SHARE - BEST_SHARE))
                                    - TIE_BREAK * Math.max(0, relaxation.reducedCost(agent, item)) / relaxation.unit();
                    if (score > best) {
                        best = score;
                        chosen = holds[agent][item];
                    }
                }
            }
            budget.spend(Rates.LOOK_UP * holds[agent].length);
        }
        return chosen == null ? null : makeIntDecision(chosen, 1);
    }
}
