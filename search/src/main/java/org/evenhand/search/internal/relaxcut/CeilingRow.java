package org.evenhand.search.internal.relaxcut;

import org.evenhand.search.internal.goal.Stage;

/** The row that an earlier cost stays within its ceiling. Its multiplier adds that cost to the stage's own. */
final class CeilingRow extends PricedRow {
    /** The dearest pair counts for this much in the row, so that it weighs in a step like any other. */
    private static final double DEAREST_PAIR = 4;

    private final int index;
    private final Stage.Ceiling ceiling;
    private final double divisor;

    CeilingRow(int index, Stage.Ceiling ceiling) {
        this.index = index;
        this.ceiling = ceiling;
        divisor = Math.max(1, ceiling.cost().mostOfPair() / DEAREST_PAIR);
    }

    @Override
    Object key() {
        return index;
    }

    @Override
    PricedRow fresh() {
        return new CeilingRow(index, ceiling);
    }

    @Override
    double excess(PricedFlow flow) {
        return (flow.earlierCost(index) - ceiling.max()) / divisor;
    }

    @Override
    void addLoad(double[] load, double multiplier) {}

    @Override
    double limit() {
        return 0;
    }

    @Override
    long charge(PairPrices prices, double multiplier) {
        long most = PricedFlow.MOST_PRICED_COST / (ceiling.cost().largest() + 1);
        prices.ofCeiling[index] = Math.min(most, Math.round(multiplier / divisor));
        return prices.ofCeiling[index] * ceiling.max();
    }
}
