package org.evenhand.search.internal.branchcut.tree;

import org.jspecify.annotations.Nullable;

/**
 * A whole number to branch on, either a column or a row's sum, with its pseudo-costs: by how much the objective has risen
 * for each unit that it was pushed down or up.
 */
public final class Quantity {
    final int column;
    final @Nullable IntegerRow row;

    /** Scratch for choosing among counts: the multipliers of the tight rows that name this one. */
    double interest;

    private final double[] gains = new double[2];
    private final int[] trials = new int[2];

    Quantity(int column) {
        this.column = column;
        row = null;
    }

    /** Makes the quantity of a sum of columns. */
    public Quantity(LinearSum sum) {
        column = -1;
        row = sum.between(LinearSum.NO_MIN, LinearSum.NO_MAX);
    }

    double valueAt(double[] point) {
        return row == null ? point[column] : row.valueAt(point);
    }

    void observe(boolean up, double gainPerUnit) {
        gains[up ? 1 : 0] += gainPerUnit;
        trials[up ? 1 : 0]++;
    }

    /** Returns the mean gain for a unit, or the given figure if there has been no trial. */
    double pseudoCost(boolean up, double otherwise) {
        int side = up ? 1 : 0;
        return trials[side] == 0 ? otherwise : gains[side] / trials[side];
    }

    int trials() {
        return Math.min(trials[0], trials[1]);
    }
}
