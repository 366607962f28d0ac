package org.evenhand.search.internal.branchcut.tree;

import java.util.List;
import org.evenhand.search.internal.budget.Rates;

/**
 * Turns any multipliers of the rows into a proved bound (Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer
 * linear programming", 2004). For every y, c·x = y·(Ax) + (c − yA)·x, and each term on the right is least at a bound of
 * its row or column. The multipliers are rounded to multiples of 2^−shift, with the shift so small that no sum can
 * overflow, and the rest is exact. Poor multipliers give a weak bound, never a false one. With c = 0, a bound above 0
 * proves that there is no point. The cost is the live columns plus the entries of the rows with a multiplier.
 */
final class SafeBound {
    /** Rounding at most doubles a multiplier, and a gap is the difference of two sums: two bits of a long's 63. */
    private static final int SAFE_BITS = 60;

    /** Multipliers are scaled by at most this power of two, as a double has hardly more bits. */
    private static final int MOST_SHIFT = 50;

    long work;

    private final long[] costs;
    private final ColumnDomains domains;
    private final long costMagnitude;

    /** The reduced costs and the bound, times 2^shift. */
    private final long[] reduced;

    private long total;
    private int shift;

    /** The bounds at which the columns were taken. */
    private final int[] taken;

    SafeBound(long[] costs, ColumnDomains domains) {
        this.costs = costs;
        this.domains = domains;
        reduced = new long[costs.length];
        taken = new int[costs.length];
        long magnitude = 1;
        for (int column = 0; column < costs.length; column++) {
            magnitude =
                    Math.addExact(magnitude, Math.multiplyExact(Math.abs(costs[column]), domains.rootUpper[column]));
        }
        costMagnitude = magnitude;
    }

    /** Returns a number that the objective stays below in size. */
    long costMagnitude() {
        return costMagnitude;
    }

    /** Returns an objective that no point within the domains goes below. */
    long ofDuals(List<IntegerRow> rows, double[] duals) {
        evaluate(rows, duals, 1);
        return -(-total >> shift);
    }

    /** Returns whether a ray proves that no point is within the domains. */
    boolean refutes(List<IntegerRow> rows, double[] ray) {
        evaluate(rows, ray, 0);
        return total > 0;
    }

    private void evaluate(List<IntegerRow> rows, double[] multipliers, long costWeight) {
        double magnitude = (double) (costWeight * costMagnitude);
        for (int row = 0; row < multipliers.length; row++) {
            magnitude += Math.abs(multipliers[row]) * rows.get(row).magnitude;
        }
        // The exponent of what is infinite or not a number is large, so such multipliers are left out too.
        int room = SAFE_BITS - 1 - Math.getExponent(magnitude);
        shift = Math.max(0, Math.min(MOST_SHIFT, room));
        int[] live = domains.live.elements();
        int liveCount = domains.live.size();
        for (int k = 0; k < liveCount; k++) {
            reduced[live[k]] = (costWeight * costs[live[k]]) << shift;
        }
        total = 0;
        for (int row = 0; room >= 0 && row < multipliers.length; row++) {
            if (multipliers[row] != 0) {
                subtract(rows.get(row), Math.round(multipliers[row] * (double) (1L << shift)));
            }
        }
        for (int k = 0; k < liveCount; k++) {
            int column = live[k];
            taken[column] = reduced[column] > 0 ? domains.lower[column] : domains.upper[column];
            total += reduced[column] * taken[column];
        }
        work += Rates.UPDATE * liveCount + Rates.LOOK_UP * multipliers.length;
    }

    private void subtract(IntegerRow row, long multiplier) {
        total += multiplier * (multiplier > 0 ? row.lower : row.upper);
        int[] columns = row.columns();
        long[] coefficients = row.coefficients();
        for (int k = 0; multiplier != 0 && k < columns.length; k++) {
            reduced[columns[k]] -= multiplier * coefficients[k];
        }
        work += Rates.STEP * columns.length;
    }

    /** Returns a live column's reduced cost under the last multipliers. */
    double reducedCost(int column) {
        return (double) reduced[column] / (double) (1L << shift);
    }

    /** Returns the last bound before it was rounded up. */
    double value() {
        return (double) total / (double) (1L << shift);
    }

    /**
     * Narrows the domains to the values at which the last {@link #ofDuals bound} stays below a cutoff. They must lie within
     * the domains that it was taken for.
     */
    void fixByReducedCost(long cutoff) {
        long gap = gapBelow(cutoff);
        domains.empty |= gap < 0;
        int[] live = domains.live.elements();
        for (int k = 0, count = domains.live.size(); gap >= 0 && k < count; k++) {
            int column = live[k];
            long size = Math.abs(reduced[column]);
            if (size * domains.rootUpper[column] > gap && !domains.fixed(column)) {
                if (reduced[column] > 0) {
                    domains.atMost(column, taken[column] + gap / size);
                } else {
                    domains.atLeast(column, taken[column] - gap / size);
                }
            }
        }
        work += Rates.LOOK_UP * domains.live.size();
    }

    /** Fixes the columns of some ranges that cannot move at all if the last bound is to stay below a cutoff. */
    void fixByReducedCost(long cutoff, ColumnRanges ranges) {
        long gap = gapBelow(cutoff);
        domains.live.forEach((int column) -> {
            if (Math.abs(reduced[column]) > gap && ranges.isOpen(column)) {
                ranges.lower[column] = taken[column];
                ranges.upper[column] = taken[column];
            }
        });
    }

    private long gapBelow(long cutoff) {
        return cutoff >= costMagnitude ? Long.MAX_VALUE : (Math.max(cutoff - 1, -costMagnitude) << shift) - total;
    }
}
