package org.evenhand.search.internal.branchcut.simplex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evenhand.search.internal.budget.Rates;

/**
 * The matrix and bounds of "minimise c·x where Ax = s", with finite bounds on the columns x and the slacks s. Variables are
 * numbered columns first, then slacks. Only <em>active</em> columns are in the matrix; the others stay at 0. Each row is
 * scaled by a power of two so that its largest entry is near 1.
 */
final class LinearProgram {
    final int columnCount;
    final SparseLines rows = new SparseLines();
    final SparseLines columns = new SparseLines();
    final boolean[] isActive;
    final IntArrayList active = new IntArrayList();
    double[] lower;
    double[] upper;
    double[] scale = {};
    long work;

    private final List<SparseRow> sources = new ArrayList<>();

    LinearProgram(int columnCount) {
        this.columnCount = columnCount;
        columns.reserve(columnCount);
        isActive = new boolean[columnCount];
        lower = new double[columnCount];
        upper = new double[columnCount];
    }

    int rowCount() {
        return sources.size();
    }

    /** Returns how many rows the arrays have room for. */
    int capacity() {
        return scale.length;
    }

    void addRow(SparseRow source) {
        int row = sources.size();
        if (row == capacity()) {
            int capacity = row + row / 2 + 64;
            rows.reserve(capacity);
            scale = Arrays.copyOf(scale, capacity);
            lower = Arrays.copyOf(lower, columnCount + capacity);
            upper = Arrays.copyOf(upper, columnCount + capacity);
        }
        sources.add(source);
        long largest = 1;
        for (long coefficient : source.coefficients()) {
            largest = Math.max(largest, Math.abs(coefficient));
        }
        scale[row] = 1.0 / Long.highestOneBit(largest);
        rows.lengths[row] = 0;
        enter(row, isActive);
    }

    private void enter(int row, boolean[] chosen) {
        int[] indices = sources.get(row).columns();
        long[] coefficients = sources.get(row).coefficients();
        int before = rows.lengths[row];
        for (int k = 0; k < indices.length; k++) {
            if (chosen[indices[k]]) {
                double value = scale[row] * (double) coefficients[k];
                rows.add(row, indices[k], value);
                columns.add(indices[k], row, value);
            }
        }
        work += Rates.STEP * indices.length + Rates.SORTED * (rows.lengths[row] - before);
    }

    /** Brings inactive columns into the matrix. */
    void activate(IntArrayList added) {
        boolean[] chosen = new boolean[columnCount];
        for (int k = 0; k < added.size(); k++) {
            chosen[added.getInt(k)] = true;
            isActive[added.getInt(k)] = true;
        }
        active.addAll(added);
        for (int row = 0; row < rowCount(); row++) {
            enter(row, chosen);
        }
    }

    /** Takes active columns out of the matrix. */
    void deactivate(IntArrayList removed) {
        for (int k = 0; k < removed.size(); k++) {
            isActive[removed.getInt(k)] = false;
        }
        active.removeIf((int column) -> !isActive[column]);
        for (int row = 0; row < rowCount(); row++) {
            for (int k = rows.lengths[row] - 1; k >= 0; k--) {
                if (!isActive[rows.indices[row][k]]) {
                    rows.removeAt(row, k);
                }
            }
        }
        work += Rates.UPDATE * columns.transpose(rows, rowCount());
    }

    /** Removes rows. The others close up in their order. */
    void removeRows(boolean[] removed) {
        int kept = 0;
        for (int row = 0; row < rowCount(); row++) {
            if (!removed[row]) {
                rows.swap(kept, row);
                sources.set(kept, sources.get(row));
                scale[kept] = scale[row];
                lower[columnCount + kept] = lower[columnCount + row];
                upper[columnCount + kept] = upper[columnCount + row];
                kept++;
            }
        }
        sources.subList(kept, sources.size()).clear();
        work += Rates.UPDATE * columns.transpose(rows, kept);
    }

    /** Adds a multiple of a variable's column to a vector. */
    void addColumn(IndexedVector vector, int variable, double factor) {
        if (variable < columnCount) {
            vector.add(columns, variable, factor);
            work += Rates.LOOK_UP * columns.lengths[variable];
        } else {
            vector.add(variable - columnCount, -factor);
        }
    }

    /** Computes the product of some multipliers of the rows with every active variable's column. */
    void multiply(IndexedVector multipliers, IndexedVector product) {
        product.clear();
        long entries = 0;
        for (int k = 0; k < multipliers.count; k++) {
            entries += rows.lengths[multipliers.places[k]];
        }
        boolean dense = entries > active.size() / 2;
        for (int k = 0; k < multipliers.count; k++) {
            int row = multipliers.places[k];
            if (dense) {
                rows.addTo(product.values, row, multipliers.values[row]);
            } else {
                product.add(rows, row, multipliers.values[row]);
            }
            product.add(columnCount + row, -multipliers.values[row]);
        }
        if (dense) {
            int[] all = active.elements();
            int count = product.count;
            for (int k = 0, size = active.size(); k < size; k++) {
                product.places[count] = all[k];
                count += product.values[all[k]] == 0 ? 0 : 1;
            }
            product.count = count;
        }
        work += dense ? Rates.STEP * (entries + active.size()) : Rates.LOOK_UP * entries;
    }
}
