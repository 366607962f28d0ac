package org.evenhand.search.internal.branchcut.simplex;

import org.evenhand.search.internal.budget.Rates;

/**
 * A triangular matrix whose rows and columns are permuted alike, held both ways so that either solve skips zeros. A
 * sparse solve keeps the places still to visit in a bit set, and so costs little more than the entries that it meets.
 */
final class Triangle {
    /** Smaller entries are taken for rounding errors. */
    static final double NEGLIGIBLE = 1e-13;

    private static final int NOBODY = -1;
    /**
     * A vector with no more than this part of its places filled is solved by following its entries, not by a pass over
     * all.
     */
    private static final double SPARSE = 0.1;

    final SparseLines columns = new SparseLines();
    final SparseLines rows = new SparseLines();
    double[] diagonal = {};
    long work;

    private final boolean upper;

    /** The lines from {@code first} to {@code end}, with gaps where one has moved to the end. */
    private int[] order = {};

    private int[] placeOf = {};
    private long[] pending = {};
    private int first;
    private int end;
    private double columnDensity;
    private double rowDensity;

    Triangle(boolean upper) {
        this.upper = upper;
    }

    /** Empties the matrix, with room for so many lines in all and for as many again at either end of the order. */
    void reset(int capacity, int moves) {
        columns.reserve(capacity);
        rows.reserve(capacity);
        columns.clear();
        rows.clear();
        if (diagonal.length < capacity) {
            diagonal = new double[capacity];
            placeOf = new int[capacity];
            order = new int[2 * capacity + moves];
            pending = new long[order.length / Long.SIZE + 1];
        }
        first = capacity;
        end = capacity;
    }

    void append(int line, double pivot) {
        diagonal[line] = pivot;
        placeOf[line] = end;
        order[end++] = line;
    }

    void prepend(int line, double pivot) {
        diagonal[line] = pivot;
        placeOf[line] = --first;
        order[first] = line;
    }

    void add(int row, int column, double value) {
        rows.add(row, column, value);
        columns.add(column, row, value);
    }

    /** Empties a line's row and column and takes it out of the order. */
    void remove(int line) {
        for (int k = 0; k < columns.lengths[line]; k++) {
            work += Rates.STREAM * rows.lengths[columns.indices[line][k]];
            rows.remove(columns.indices[line][k], line);
        }
        for (int k = 0; k < rows.lengths[line]; k++) {
            work += Rates.STREAM * columns.lengths[rows.indices[line][k]];
            columns.remove(rows.indices[line][k], line);
        }
        columns.lengths[line] = 0;
        rows.lengths[line] = 0;
        order[placeOf[line]] = NOBODY;
    }

    void copy(Triangle other, int lines) {
        work += Rates.UPDATE * lines
                + Rates.STEP * columns.copy(other.columns, lines)
                + Rates.STEP * rows.copy(other.rows, lines);
        diagonal = other.diagonal.clone();
        order = other.order.clone();
        placeOf = other.placeOf.clone();
        first = other.first;
        end = other.end;
    }

    /** Replaces a vector by the inverse times it. */
    void solve(IndexedVector vector) {
        columnDensity = substitute(vector, columns, !upper, columnDensity);
    }

    /** Replaces a vector by the transpose's inverse times it. */
    void solveTransposed(IndexedVector vector) {
        rowDensity = substitute(vector, rows, upper, rowDensity);
    }

    private double substitute(IndexedVector vector, SparseLines lines, boolean forwards, double density) {
        if (density < SPARSE && vector.count < SPARSE * (end - first)) {
            substituteSparse(vector, lines, forwards);
        } else {
            substituteDense(vector, lines, forwards);
        }
        return 0.9 * density + 0.1 * vector.count / Math.max(1, end - first);
    }

    private void substituteDense(IndexedVector vector, SparseLines lines, boolean forwards) {
        double[] values = vector.values;
        int count = 0;
        long entries = (long) end - first;
        int step = forwards ? 1 : -1;
        for (int left = end - first, at = forwards ? first : end - 1; left > 0; left--, at += step) {
            int line = order[at];
            if (line == NOBODY || values[line] == 0) {
                continue;
            }
            if (Math.abs(values[line]) < NEGLIGIBLE) {
                values[line] = 0;
                continue;
            }
            double value = values[line] / diagonal[line];
            values[line] = value;
            vector.places[count++] = line;
            lines.addTo(values, line, -value);
            entries += lines.lengths[line] + 6;
        }
        vector.count = count;
        work += Rates.STEP * entries;
    }

    private void substituteSparse(IndexedVector vector, SparseLines lines, boolean forwards) {
        double[] values = vector.values;
        for (int k = 0; k < vector.count; k++) {
            int at = placeOf[vector.places[k]];
            pending[at >> 6] |= 1L << at;
        }
        vector.count = 0;
        int step = forwards ? 1 : -1;
        int words = (end >> 6) - (first >> 6) + 1;
        for (int word = (forwards ? first : end) >> 6; words > 0; words--, word += step) {
            while (pending[word] != 0) {
                int bit = forwards
                        ? Long.numberOfTrailingZeros(pending[word])
                        : Long.SIZE - 1 - Long.numberOfLeadingZeros(pending[word]);
                pending[word] ^= 1L << bit;
                int line = order[(word << 6) + bit];
                if (Math.abs(values[line]) < NEGLIGIBLE) {
                    values[line] = 0;
                } else {
                    values[line] /= diagonal[line];
                    vector.places[vector.count++] = line;
                    spread(values, lines, line);
                }
            }
        }
    }

    private void spread(double[] values, SparseLines lines, int line) {
        int[] indices = lines.indices[line];
        double[] entries = lines.values[line];
        double value = values[line];
        int length = lines.lengths[line];
        for (int k = 0; k < length; k++) {
            values[indices[k]] -= value * entries[k];
            int at = placeOf[indices[k]];
            pending[at >> 6] |= 1L << at;
        }
        work += Rates.LOOK_UP * length + Rates.SORTED;
    }
}
