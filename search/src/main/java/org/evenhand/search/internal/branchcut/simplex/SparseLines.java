package org.evenhand.search.internal.branchcut.simplex;

import java.util.Arrays;

/** The rows or the columns of a sparse matrix. Each line grows by itself, and keeps its entries in no order. */
final class SparseLines {
    private static final int[] NO_INDICES = {};
    private static final double[] NO_VALUES = {};

    int[][] indices = {};
    double[][] values = {};
    int[] lengths = {};

    void reserve(int lines) {
        int before = lengths.length;
        if (lines > before) {
            indices = Arrays.copyOf(indices, lines);
            values = Arrays.copyOf(values, lines);
            lengths = Arrays.copyOf(lengths, lines);
            Arrays.fill(indices, before, lines, NO_INDICES);
            Arrays.fill(values, before, lines, NO_VALUES);
        }
    }

    void clear() {
        Arrays.fill(lengths, 0);
    }

    void add(int line, int index, double value) {
        int at = lengths[line]++;
        if (at == indices[line].length) {
            grow(line, 2 * at + 4);
        }
        indices[line][at] = index;
        values[line][at] = value;
    }

    private void grow(int line, int capacity) {
        indices[line] = Arrays.copyOf(indices[line], capacity);
        values[line] = Arrays.copyOf(values[line], capacity);
    }

    void swap(int one, int other) {
        int[] oneIndices = indices[one];
        double[] oneValues = values[one];
        int oneLength = lengths[one];
        indices[one] = indices[other];
        values[one] = values[other];
        lengths[one] = lengths[other];
        indices[other] = oneIndices;
        values[other] = oneValues;
        lengths[other] = oneLength;
    }

    /** Returns where a line has an index, which it must have. */
    int find(int line, int index) {
        int[] within = indices[line];
        int at = 0;
        while (within[at] != index) {
            at++;
        }
        return at;
    }

    /** Removes an entry by moving the line's last into its place, and returns its value. */
    double removeAt(int line, int at) {
        double value = values[line][at];
        int last = --lengths[line];
        indices[line][at] = indices[line][last];
        values[line][at] = values[line][last];
        return value;
    }

    double remove(int line, int index) {
        return removeAt(line, find(line, index));
    }

    double dot(int line, double[] dense) {
        int[] within = indices[line];
        double[] entries = values[line];
        double sum = 0;
        for (int k = 0, length = lengths[line]; k < length; k++) {
            sum += entries[k] * dense[within[k]];
        }
        return sum;
    }

    /** Adds a multiple of a line to a dense vector. */
    void addTo(double[] dense, int line, double factor) {
        int[] within = indices[line];
        double[] entries = values[line];
        for (int k = 0, length = lengths[line]; k < length; k++) {
            dense[within[k]] += factor * entries[k];
        }
    }

    /** Becomes the transpose of another's first lines, and returns the number of entries. */
    long transpose(SparseLines other, int lines) {
        clear();
        long entries = 0;
        for (int line = 0; line < lines; line++) {
            for (int k = 0; k < other.lengths[line]; k++) {
                add(other.indices[line][k], line, other.values[line][k]);
            }
            entries += other.lengths[line];
        }
        return entries;
    }

    /** Copies another's first lines, and returns the number of entries. */
    long copy(SparseLines other, int lines) {
        reserve(lines);
        long entries = 0;
        for (int line = 0; line < lines; line++) {
            int length = other.lengths[line];
            lengths[line] = length;
            if (length > 0) {
                if (length > indices[line].length) {
                    grow(line, length + length / 2);
                }
                System.arraycopy(other.indices[line], 0, indices[line], 0, length);
                System.arraycopy(other.values[line], 0, values[line], 0, length);
                entries += length;
            }
        }
        return entries;
    }
}
