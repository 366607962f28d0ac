package org.evenhand.search.internal.relaxcut;

import java.util.Arrays;

/** What the multipliers add to the costs, in whole numbers on the scale of a {@link PricedFlow}. */
final class PairPrices {
    /** By agent and item, in units of {@link #grain}, which keeps them within an int. */
    final int[][] byPair;

    /** By ceiling, how many times its cost is added. */
    final long[] ofCeiling;

    long grain = 1;

    PairPrices(int agents, int items, int ceilings) {
        byPair = new int[agents][items];
        ofCeiling = new long[ceilings];
    }

    void clear(long newGrain) {
        grain = newGrain;
        for (int[] row : byPair) {
            Arrays.fill(row, 0);
        }
        Arrays.fill(ofCeiling, 0);
    }

    int inGrains(double multiplier) {
        return (int) (multiplier / (double) grain + 0.5);
    }
}
