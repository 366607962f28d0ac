package org.evenhand.search.internal.branchcut.simplex;

import java.util.Arrays;

/** A dense vector with a list of the places that are not zero, so that a sparse one is read and cleared quickly. */
final class IndexedVector {
    /** Stands for a sum that cancelled, whose place is already in the list. */
    private static final double CANCELLED = 1e-100;

    double[] values = new double[0];
    int[] places = new int[0];
    int count;

    void reserve(int size) {
        if (size > values.length) {
            values = Arrays.copyOf(values, size);
            places = Arrays.copyOf(places, size);
        }
    }

    void clear() {
        for (int k = 0; k < count; k++) {
            values[places[k]] = 0;
        }
        count = 0;
    }

    void add(int place, double amount) {
        double before = values[place];
        if (before == 0) {
            places[count++] = place;
        }
        double after = before + amount;
        values[place] = after == 0 ? CANCELLED : after;
    }

    /** Adds a multiple of one of a matrix's lines. */
    void add(SparseLines matrix, int line, double factor) {
        int[] indices = matrix.indices[line];
        double[] entries = matrix.values[line];
        for (int k = 0, length = matrix.lengths[line]; k < length; k++) {
            add(indices[k], factor * entries[k]);
        }
    }

    void copy(IndexedVector other) {
        clear();
        count = other.count;
        for (int k = 0; k < count; k++) {
            int place = other.places[k];
            places[k] = place;
            values[place] = other.values[place];
        }
    }

    double squaredNorm() {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += values[places[k]] * values[places[k]];
        }
        return sum;
    }
}
