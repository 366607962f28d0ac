package org.evenhand.search.internal.branchcut.tree;

import java.util.Arrays;
import java.util.List;
import org.evenhand.search.internal.branchcut.simplex.SparseRow;

/** A sum of columns with whole coefficients, kept within two finite bounds that a branch may narrow. */
public final class IntegerRow implements SparseRow {
    static final int NOT_LOADED = -1;

    /** The bounds at the root. */
    final long min;

    final long max;

    /** No sum of some of the terms and a bound is larger than this in size. */
    final double magnitude;

    /** The number of terms before any was dropped. */
    final int firstLength;

    /** How many waiting nodes have it in their bases. */
    int savedBases;

    /** The bounds at the present node. */
    long lower;

    long upper;

    /** The row's number in the simplex. */
    int place = NOT_LOADED;

    /** For how many solves on end it has not been tight. */
    int idle;

    /** Whether it never leaves the simplex. */
    boolean resident;

    /** The counts that are worth a branch while this row is tight. */
    List<Quantity> counts = List.of();

    private int[] columns;
    private long[] coefficients;

    IntegerRow(int[] columns, long[] coefficients, long min, long max, double magnitude) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.min = min;
        this.max = max;
        this.magnitude = magnitude;
        firstLength = columns.length;
        lower = min;
        upper = max;
    }

    @Override
    public int[] columns() {
        return columns;
    }

    @Override
    public long[] coefficients() {
        return coefficients;
    }

    /** Names the counts that are worth a branch while this row is tight, and returns it. */
    public IntegerRow comparing(List<Quantity> compared) {
        counts = compared;
        return this;
    }

    public double valueAt(double[] point) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += (double) coefficients[k] * point[columns[k]];
        }
        return sum;
    }

    /** Returns how far a point is outside the bounds, or a negative number. */
    public double violationAt(double[] point) {
        double value = valueAt(point);
        return Math.max((double) lower - value, value - (double) upper);
    }

    boolean narrowed() {
        return lower != min || upper != max;
    }

    /** Drops the terms whose columns can only be 0. */
    void dropZeros(int[] upperBounds) {
        int kept = 0;
        for (int k = 0; k < columns.length; k++) {
            if (upperBounds[columns[k]] > 0) {
                columns[kept] = columns[k];
                coefficients[kept++] = coefficients[k];
            }
        }
        if (kept < columns.length) {
            columns = Arrays.copyOf(columns, kept);
            coefficients = Arrays.copyOf(coefficients, kept);
        }
    }
}
