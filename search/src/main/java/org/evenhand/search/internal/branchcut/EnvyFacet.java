package org.evenhand.search.internal.branchcut;

/**
 * The tightest line over the counts that envy allows. One count of a set, the capped one, may be at most
 * ⌊excusing × numerator / denominator⌋ + allowance, and at most its own largest value. The line
 * {@code run × capped − rise × excusing ≤ limit} is the edge, above a given excusing count, of the convex hull of those
 * whole pairs. Andrew's monotone chain finds it in time linear in the excusing count's range.
 */
final class EnvyFacet {
    /** The ratio of the weights. */
    long numerator;

    long denominator;

    /** The range of the excusing count, and the largest capped one. */
    int least;

    int most;
    int mostCapped;

    long run;
    long rise;
    long limit;

    private int[] hullX = new int[0];
    private long[] hullY = new long[0];

    /** Returns the most that the capped count may be. */
    long allowed(int excusing, int allowance) {
        return Math.min(mostCapped, excusing * numerator / denominator + allowance);
    }

    /**
     * Finds the edge above an excusing count.
     *
     * @param last the largest excusing count to cover, at least {@link #least}
     * @param lastIsExempt whether that one allows any capped count
     */
    void find(double excusing, int allowance, int last, boolean lastIsExempt) {
        if (!lastIsExempt && numerator == denominator) {
            run = 1;
            rise = 1;
            limit = allowance;
            return;
        }
        if (hullX.length <= last - least) {
            hullX = new int[2 * (last - least + 1)];
            hullY = new long[hullX.length];
        }
        int size = 0;
        for (int x = least; x <= last; x++) {
            long y = lastIsExempt && x == last ? mostCapped : allowed(x, allowance);
            while (size > 1
                    && (hullY[size - 1] - hullY[size - 2]) * (x - hullX[size - 1])
                            <= (y - hullY[size - 1]) * (hullX[size - 1] - hullX[size - 2])) {
                size--;
            }
            hullX[size] = x;
            hullY[size++] = y;
        }
        int left = 0;
        while (left + 2 < size && hullX[left + 1] <= excusing) {
            left++;
        }
        run = size == 1 ? 1 : hullX[left + 1] - hullX[left];
        rise = size == 1 ? 0 : hullY[left + 1] - hullY[left];
        limit = run * hullY[left] - rise * hullX[left];
    }

    /** Returns by how much a capped count is above the edge. */
    double excess(double capped, double excusing) {
        return capped - ((double) limit + (double) rise * excusing) / (double) run;
    }
}
