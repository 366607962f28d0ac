package org.evenhand.search.internal.branchcut.simplex;

import java.util.Arrays;
import org.evenhand.search.internal.budget.Rates;

/**
 * Factors a sparse basis into a lower and an upper triangle by Gaussian elimination. Each pivot is the entry, among a few
 * of the shortest rows and columns, that can cause the least fill and is not much smaller than the rest of its column
 * (Suhl and Suhl, "Computing sparse LU factorizations for large-scale linear programming bases", 1990). The cost is about
 * the arithmetic done, and so linear where the basis is nearly triangular.
 */
final class MarkowitzElimination {
    private static final int NONE = CountBuckets.NONE;
    /** A pivot is at least this part of the largest entry beside it: the usual trade of fill for stability. */
    private static final double THRESHOLD = 0.1;
    /** A smaller entry counts as 0, and its column as dependent. */
    private static final double SMALLEST_PIVOT = 1e-9;
    /** Looking at more of the shortest lines seldom finds a sparser pivot. */
    private static final int LINES_SEARCHED = 4;

    long work;

    private final Triangle lower;
    private final Triangle upper;

    /** What is left to eliminate, by the columns' places in the basis. Its rows hold the pattern alone. */
    private final SparseLines columns = new SparseLines();

    private final SparseLines rows = new SparseLines();
    private CountBuckets columnsByCount = new CountBuckets(0);
    private CountBuckets rowsByCount = new CountBuckets(0);
    private double[] multipliers = {};
    private double[] largest = {};
    private int[] metAt = {};
    private int visit;
    private int pivotRow;
    private int pivotColumn;
    private long leastFill;

    MarkowitzElimination(Triangle lower, Triangle upper) {
        this.lower = lower;
        this.upper = upper;
    }

    /**
     * Fills the two empty triangles, and reorders the basis so that each variable stands at the row of its pivot. Columns
     * that depend on the others give way to slacks.
     */
    void factor(LinearProgram program, int[] basic) {
        int size = program.rowCount();
        int[] variableAt = new int[size];
        int[] rowOf = new int[size];
        Arrays.fill(variableAt, NONE);
        Arrays.fill(rowOf, NONE);
        for (int place = 0; place < size; place++) {
            if (basic[place] >= program.columnCount) {
                takeSlack(program, basic[place] - program.columnCount, variableAt);
            }
        }
        int left = load(program, basic, variableAt);
        for (; left > 0 && findPivot(left); left--) {
            variableAt[pivotRow] = basic[pivotColumn];
            rowOf[pivotColumn] = pivotRow;
            eliminate();
        }
        for (int row = 0; row < size; row++) {
            if (variableAt[row] == NONE) {
                takeSlack(program, row, variableAt);
            }
            for (int k = upper.rows.lengths[row] - 1; k >= 0; k--) {
                upper.rows.indices[row][k] = rowOf[upper.rows.indices[row][k]];
                if (upper.rows.indices[row][k] == NONE) {
                    upper.rows.removeAt(row, k);
                }
            }
        }
        System.arraycopy(variableAt, 0, basic, 0, size);
        work += Rates.BUILT * size
                + Rates.UPDATE
                        * (upper.columns.transpose(upper.rows, size) + lower.rows.transpose(lower.columns, size));
    }

    private void takeSlack(LinearProgram program, int row, int[] variableAt) {
        variableAt[row] = program.columnCount + row;
        lower.append(row, 1);
        upper.append(row, -1);
    }

    /** Takes in the columns that are not slacks, and returns their number. */
    private int load(LinearProgram program, int[] basic, int[] variableAt) {
        int size = variableAt.length;
        columns.reserve(size);
        rows.reserve(size);
        columns.clear();
        rows.clear();
        columnsByCount = new CountBuckets(size);
        rowsByCount = new CountBuckets(size);
        multipliers = new double[size];
        largest = new double[size];
        metAt = new int[size];
        visit = 0;
        int loaded = 0;
        for (int place = 0; place < size; place++) {
            int variable = basic[place];
            if (variable < program.columnCount) {
                for (int k = 0; k < program.columns.lengths[variable]; k++) {
                    int row = program.columns.indices[variable][k];
                    double value = program.columns.values[variable][k];
                    if (variableAt[row] == NONE) {
                        columns.add(place, row, value);
                        rows.add(row, place, 0);
                    } else {
                        upper.rows.add(row, place, value);
                    }
                }
                work += Rates.UPDATE * program.columns.lengths[variable];
                columnsByCount.put(place, columns.lengths[place]);
                loaded++;
            }
        }
        for (int row = 0; row < size; row++) {
            if (variableAt[row] == NONE) {
                rowsByCount.put(row, rows.lengths[row]);
            }
        }
        return loaded;
    }

    private boolean findPivot(int left) {
        leastFill = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 1; count <= left; count++) {
            long unbeatable = (long) (count - 1) * (count - 1);
            for (int column = columnsByCount.first(count); column != NONE; column = columnsByCount.next(column)) {
                for (int k = 0; k < count; k++) {
                    int row = columns.indices[column][k];
                    if ((long) (count - 1) * (rows.lengths[row] - 1) < leastFill) {
                        consider(row, column, columns.values[column][k]);
                    }
                }
                if (leastFill <= unbeatable || (++searched >= LINES_SEARCHED && leastFill < Long.MAX_VALUE)) {
                    return true;
                }
            }
            for (int row = rowsByCount.first(count); row != NONE; row = rowsByCount.next(row)) {
                for (int k = 0; k < count; k++) {
                    int column = rows.indices[row][k];
                    if ((long) (count - 1) * (columns.lengths[column] - 1) < leastFill) {
                        consider(row, column, columns.values[column][columns.find(column, row)]);
                    }
                }
                if (leastFill <= unbeatable || (++searched >= LINES_SEARCHED && leastFill < Long.MAX_VALUE)) {
                    return true;
                }
            }
        }
        return leastFill < Long.MAX_VALUE;
    }

    private void consider(int row, int column, double value) {
        long fill = (long) (rows.lengths[row] - 1) * (columns.lengths[column] - 1);
        work += Rates.STEP * columns.lengths[column] + Rates.SORTED;
        // Without fill nothing is subtracted, so no error can grow.
        if (Math.abs(value) >= SMALLEST_PIVOT && (fill == 0 || Math.abs(value) >= THRESHOLD * largestIn(column))) {
            leastFill = fill;
            pivotRow = row;
            pivotColumn = column;
        }
    }

    private double largestIn(int column) {
        if (largest[column] == 0) {
            double most = 0;
            for (int k = 0; k < columns.lengths[column]; k++) {
                double size = Math.abs(columns.values[column][k]);
                most = size > most ? size : most;
            }
            largest[column] = most;
        }
        return largest[column];
    }

    private void eliminate() {
        double pivot = columns.remove(pivotColumn, pivotRow);
        rows.remove(pivotRow, pivotColumn);
        columnsByCount.remove(pivotColumn);
        rowsByCount.remove(pivotRow);
        lower.append(pivotRow, 1);
        upper.append(pivotRow, pivot);
        int[] below = columns.indices[pivotColumn];
        int height = columns.lengths[pivotColumn];
        for (int k = 0; k < height; k++) {
            multipliers[below[k]] = columns.values[pivotColumn][k] / pivot;
            lower.columns.add(pivotRow, below[k], multipliers[below[k]]);
            work += Rates.STREAM * rows.lengths[below[k]] + Rates.SORTED;
            rows.remove(below[k], pivotColumn);
        }
        for (int k = 0; k < rows.lengths[pivotRow]; k++) {
            int column = rows.indices[pivotRow][k];
            double value = columns.remove(column, pivotRow);
            upper.rows.add(pivotRow, column, value);
            if (height > 0) {
                subtract(column, value, below, height);
            }
            largest[column] = 0;
            columnsByCount.put(column, columns.lengths[column]);
            work += Rates.LOOK_UP * (columns.lengths[column] + height) + Rates.SORTED;
        }
        for (int k = 0; k < height; k++) {
            multipliers[below[k]] = 0;
            rowsByCount.put(below[k], rows.lengths[below[k]]);
        }
    }

    /** Takes a multiple of the pivot's column from another. */
    private void subtract(int column, double factor, int[] below, int height) {
        int[] indices = columns.indices[column];
        double[] values = columns.values[column];
        int met = 0;
        visit++;
        for (int k = columns.lengths[column] - 1; k >= 0; k--) {
            int row = indices[k];
            if (multipliers[row] != 0) {
                metAt[row] = visit;
                met++;
                values[k] -= factor * multipliers[row];
                if (Math.abs(values[k]) < Triangle.NEGLIGIBLE) {
                    columns.removeAt(column, k);
                    rows.remove(row, column);
                }
            }
        }
        for (int k = 0; met < height && k < height; k++) {
            int row = below[k];
            if (metAt[row] != visit) {
                columns.add(column, row, -factor * multipliers[row]);
                rows.add(row, column, 0);
                met++;
            }
        }
    }
}
