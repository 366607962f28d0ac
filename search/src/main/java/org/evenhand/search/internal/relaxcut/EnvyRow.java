package org.evenhand.search.internal.relaxcut;

/** The row count(capped) − slope × count(excusing) ≤ k of a {@link EnvyCuts.Cut}, over one top set or bottom set. */
final class EnvyRow extends PricedRow {
    final EnvyCuts.Cut cut;
    private final int[] ranks;
    private final int maxEnvy;

    /** Makes the row, given the observer's rank of each item. */
    EnvyRow(EnvyCuts.Cut cut, int[] ranks, int maxEnvy) {
        this.cut = cut;
        this.ranks = ranks;
        this.maxEnvy = maxEnvy;
    }

    @Override
    Object key() {
        return cut;
    }

    @Override
    PricedRow fresh() {
        return new EnvyRow(cut, ranks, maxEnvy);
    }

    @Override
    double excess(PricedFlow flow) {
        return count(flow, cut.capped()) - cut.slope() * count(flow, cut.excusing()) - maxEnvy;
    }

    private int count(PricedFlow flow, int agent) {
        int[] bundle = flow.bundle[agent];
        int outside = 0;
        for (int k = 0; k < flow.size[agent]; k++) {
            outside += ((ranks[bundle[k]] - cut.firstRank()) | (cut.lastRank() - ranks[bundle[k]])) >>> 31;
        }
        return flow.size[agent] - outside;
    }

    @Override
    void addLoad(double[] load, double multiplier) {
        load[cut.capped()] += multiplier;
        load[cut.excusing()] += multiplier * cut.slope();
    }

    @Override
    double limit() {
        return maxEnvy;
    }

    @Override
    long charge(PairPrices prices, double multiplier) {
        int whole = prices.inGrains(multiplier);
        if (whole > 0) {
            add(prices.byPair[cut.capped()], whole);
            add(prices.byPair[cut.excusing()], -credit(whole));
        }
        return whole * prices.grain * maxEnvy;
    }

    /**
     * Returns at least the multiplier times the true slope; more only weakens the row. The slope and the product have each
     * been rounded, by far less than 1 in all, so one is added after rounding up.
     */
    private int credit(int multiplier) {
        return cut.slope() == 1 ? multiplier : (int) Math.ceil(multiplier * cut.slope()) + 1;
    }

    /** Free of branches, so that the compiler vectorises it. */
    private void add(int[] prices, int amount) {
        int[] ranks = this.ranks;
        int first = cut.firstRank();
        int last = cut.lastRank();
        for (int item = 0; item < prices.length; item++) {
            prices[item] += amount & ~(((ranks[item] - first) | (last - ranks[item])) >> 31);
        }
    }
}
