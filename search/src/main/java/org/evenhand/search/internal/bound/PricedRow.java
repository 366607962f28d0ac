package org.evenhand.search.internal.bound;

/**
 * A row count(capped) − slope × count(excusing) ≤ limit that has been moved into the costs, with its Lagrange
 * multiplier. It counts the items whose entry in {@code ranks} lies in a range.
 */
final class PricedRow {
    /** Identifies a row, so that none is priced twice. A limit's source is negative; otherwise it is the observer. */
    record Key(int source, int capped, int excusing, int firstRank, int lastRank) {}

    final Key key;
    final double slope;
    final int limit;
    private final int[] ranks;

    /** The multiplier at the best bound so far, in units of cost. */
    double centre;

    /** The multiplier being tried. */
    double trial;

    /** By how much the averaged flows exceed the row. */
    double average;

    /** By how much the last flow exceeds it. */
    double latest;

    /** For how many separations it has been slack and unpriced. */
    int idle;

    PricedRow(Separation.Row row, int[] ranks, int maxEnvy) {
        this(
                new Key(row.observer(), row.capped(), row.excusing(), row.firstRank(), row.lastRank()),
                row.slope(),
                maxEnvy,
                ranks,
                row.violation());
    }

    PricedRow(Key key, double slope, int limit, int[] ranks, double violation) {
        this.key = key;
        this.slope = slope;
        this.limit = limit;
        this.ranks = ranks;
        this.average = violation;
    }

    PricedRow copy() {
        PricedRow copy = new PricedRow(key, slope, limit, ranks, average);
        copy.centre = centre;
        return copy;
    }

    /** Adds a whole multiplier to the prices. The credit is rounded up, which only weakens the row. */
    void charge(int[][] prices, int multiplier) {
        add(prices[key.capped], multiplier);
        if (slope > 0) {
            add(prices[key.excusing], slope == 1 ? -multiplier : -(int) (multiplier * slope) - 2);
        }
    }

    /** Free of branches, so that the compiler vectorises it. */
    private void add(int[] prices, int amount) {
        int[] ranks = this.ranks;
        int first = key.firstRank;
        int last = key.lastRank;
        for (int item = 0; item < prices.length; item++) {
            prices[item] += amount & ~(((ranks[item] - first) | (last - ranks[item])) >> 31);
        }
    }

    void measure(QuotaFlow flow) {
        latest = count(flow, key.capped) - slope * count(flow, key.excusing) - limit;
    }

    private int count(QuotaFlow flow, int agent) {
        int[] bundle = flow.bundle[agent];
        int outside = 0;
        for (int k = 0; k < flow.size[agent]; k++) {
            outside += ((ranks[bundle[k]] - key.firstRank) | (key.lastRank - ranks[bundle[k]])) >>> 31;
        }
        return flow.size[agent] - outside;
    }
}
