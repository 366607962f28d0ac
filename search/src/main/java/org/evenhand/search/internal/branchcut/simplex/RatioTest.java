package org.evenhand.search.internal.branchcut.simplex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.evenhand.search.internal.budget.Rates;

/**
 * Chooses the variable that enters the basis, by the bound-flipping ratio test with Harris's tolerance (Koberstein, "The
 * dual simplex method", 2005, section 6.2). The dual objective rises along the step at a slope that falls at each
 * breakpoint, where a variable flips to its other bound. Breakpoints are passed in groups that the tolerance cannot tell
 * apart, and the largest pivot of the last group enters.
 */
final class RatioTest {
    static final int NONE = -1;

    /** A smaller entry may be rounding, and is never a pivot. */
    private static final double SMALLEST_PIVOT = 1e-7;
    /** A pivot of this part of the largest candidate is stable enough to be taken for a longer step. */
    private static final double GOOD_PIVOT = 0.05;
    /** Candidates are sorted only as far as needed, in ranges that widen by this factor. */
    private static final double WIDENING = 8;

    /** The variables that flip with the last choice. */
    final IntArrayList flips = new IntArrayList();

    private final SimplexBasis basis;
    private final IntArrayList groupStarts = new IntArrayList();
    private int[] variables = {};
    private double[] pivots = {};
    private double[] slacks = {};

    RatioTest(SimplexBasis basis) {
        this.basis = basis;
    }

    /** Returns the entering variable for a row whose own is so far out of bounds, or none if no move can mend that. */
    int choose(IndexedVector row, double excess) {
        int count = collect(row, Math.signum(excess));
        double slope = Math.abs(excess) - SimplexBasis.PRIMAL_TOLERANCE;
        int near = 0;
        double left = slope;
        for (double reach = 0; left > 0 && near < count; ) {
            reach = WIDENING * Math.max(reach, nearest(near, count));
            int end = gather(near, count, reach);
            left -= fall(near, end);
            near = end;
        }
        if (left > 0) {
            return NONE;
        }
        groupStarts.clear();
        int passed = 0;
        while (slope > 0 && passed < near) {
            groupStarts.add(passed);
            int end = gather(passed, near, nearest(passed, near));
            slope -= fall(passed, end);
            passed = end;
        }
        return lastGoodPivot(passed);
    }

    private int collect(IndexedVector row, double sign) {
        if (variables.length < row.count) {
            variables = new int[2 * row.count];
            pivots = new double[2 * row.count];
            slacks = new double[2 * row.count];
        }
        byte[] direction = basis.direction;
        int count = 0;
        for (int k = 0; k < row.count; k++) {
            int variable = row.places[k];
            double pivot = sign * direction[variable] * row.values[variable];
            variables[count] = variable;
            pivots[count] = pivot;
            slacks[count] = direction[variable] * basis.reducedCosts[variable];
            count += pivot > SMALLEST_PIVOT ? 1 : 0;
        }
        basis.work += Rates.LOOK_UP * row.count;
        return count;
    }

    /** Returns the longest step that leaves no reduced cost wrong by more than the tolerance. */
    private double nearest(int from, int to) {
        double step = Double.MAX_VALUE;
        for (int k = from; k < to; k++) {
            double room = (slacks[k] > 0 ? slacks[k] : 0) + basis.dualTolerance;
            if (room < step * pivots[k]) {
                step = room / pivots[k];
            }
        }
        return step * (1 + 1e-12);
    }

    /** Moves the breakpoints within a step to the front, and returns where they end. One that is not a number is among them. */
    private int gather(int from, int to, double step) {
        int end = from;
        for (int k = from; k < to; k++) {
            if (!(slacks[k] > step * pivots[k])) {
                swap(k, end++);
            }
        }
        basis.work += Rates.LOOK_UP * (to - from);
        return end;
    }

    private void swap(int one, int other) {
        int variable = variables[one];
        double pivot = pivots[one];
        double slack = slacks[one];
        variables[one] = variables[other];
        pivots[one] = pivots[other];
        slacks[one] = slacks[other];
        variables[other] = variable;
        pivots[other] = pivot;
        slacks[other] = slack;
    }

    private double fall(int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += pivots[k] * (basis.program.upper[variables[k]] - basis.program.lower[variables[k]]);
        }
        return sum;
    }

    /** A shorter step is better than a pivot that is tiny beside one already passed. */
    private int lastGoodPivot(int passed) {
        if (passed == 0) {
            return NONE;
        }
        double enough = GOOD_PIVOT * Math.min(1, pivots[largest(0, passed)]);
        int group = groupStarts.size() - 1;
        int best = largest(groupStarts.getInt(group), passed);
        for (; pivots[best] < enough; group--) {
            best = largest(groupStarts.getInt(group - 1), groupStarts.getInt(group));
        }
        flips.clear();
        flips.addElements(0, variables, 0, groupStarts.getInt(group));
        return variables[best];
    }

    private int largest(int from, int to) {
        int best = from;
        for (int k = from + 1; k < to; k++) {
            best = pivots[k] > pivots[best] ? k : best;
        }
        return best;
    }
}
