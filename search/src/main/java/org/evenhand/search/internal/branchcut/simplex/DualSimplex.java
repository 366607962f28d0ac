package org.evenhand.search.internal.branchcut.simplex;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;

/**
 * Minimises a linear cost over bounded columns and ranged rows by the revised dual simplex (Koberstein, "The dual simplex
 * method, techniques for a fast and stable implementation", 2005). Bounds may change, and rows and columns come and go,
 * between solves; each starts from the last basis. An iteration costs about the entries of the rows and factors it meets.
 *
 * <p>A column starts inactive, which keeps it at 0 and out of the matrix. The caller perturbs the costs against
 * degeneracy, by well more than the dual tolerance. Everything here is rounded, so nothing that it returns is a proof.
 */
public final class DualSimplex {
    /** Why a solve ended. */
    public enum SimplexEnding {
        OPTIMAL,
        /** No point is within the bounds, as {@link #ray} suggests. */
        INFEASIBLE,
        /** The objective has passed the limit. */
        ABOVE_LIMIT,
        /** The iterations or the budget ran out. Another solve goes on from here. */
        PAUSED,
        /** Rounding errors left no usable pivot. */
        FAILED
    }

    /** Reading the clock takes as long as a small iteration. */
    private static final int ITERATIONS_PER_LOOK = 8;

    private final LinearProgram program;
    private final SimplexBasis basis;
    private final DualPivoting pivoting;
    private long iterations;
    private long reported;

    /** Starts with these columns' costs and no rows. */
    public DualSimplex(double[] costs, double dualTolerance) {
        program = new LinearProgram(costs.length);
        basis = new SimplexBasis(program, costs, dualTolerance);
        pivoting = new DualPivoting(basis);
    }

    public int rowCount() {
        return program.rowCount();
    }

    public long iterations() {
        return iterations;
    }

    /** Adds a row after the others. */
    public void addRow(SparseRow row, double lower, double upper) {
        program.addRow(row);
        basis.addSlack();
        setRowBounds(rowCount() - 1, lower, upper);
    }

    /** Removes rows that are not tight. The others close up in their order. */
    public void removeRows(boolean[] removed) {
        basis.removeSlacks(removed);
        program.removeRows(removed);
    }

    public void setRowBounds(int row, double lower, double upper) {
        setBounds(program.columnCount + row, lower * program.scale[row], upper * program.scale[row]);
    }

    /** Sets a column's bounds, which count only while it is active. */
    public void setBounds(int column, double lower, double upper) {
        if (program.lower[column] != lower || program.upper[column] != upper) {
            program.lower[column] = lower;
            program.upper[column] = upper;
            basis.placed = false;
        }
    }

    public boolean isActive(int column) {
        return program.isActive[column];
    }

    /** Returns the active columns. The list must not be changed. */
    public IntArrayList activeColumns() {
        return program.active;
    }

    public void activate(IntArrayList columns) {
        if (!columns.isEmpty()) {
            program.activate(columns);
            basis.priced = false;
        }
    }

    /** Makes columns inactive. They must be outside the basis. */
    public void deactivate(IntArrayList columns) {
        program.deactivate(columns);
        for (int k = 0; k < columns.size(); k++) {
            basis.values[columns.getInt(k)] = 0;
            basis.direction[columns.getInt(k)] = 0;
        }
        basis.placed = false;
    }

    public boolean isBasic(int column) {
        return basis.placeOf[column] != SimplexBasis.OUTSIDE;
    }

    public int[] basicColumns() {
        int[] columns = new int[rowCount()];
        int count = 0;
        for (int place = 0; place < columns.length; place++) {
            columns[count] = basis.basic[place];
            count += basis.basic[place] < program.columnCount ? 1 : 0;
        }
        return Arrays.copyOf(columns, count);
    }

    /** Returns whether a row's slack is outside the basis, and so at one of its bounds. */
    public boolean isTight(int row) {
        return !isBasic(program.columnCount + row);
    }

    /** Starts the next solve from the basis of these active columns and as many tight rows. */
    public void setBasis(int[] columns, boolean[] tight) {
        int[] variables = Arrays.copyOf(columns, rowCount());
        for (int row = 0, size = columns.length; row < rowCount(); row++) {
            if (!tight[row]) {
                variables[size++] = program.columnCount + row;
            }
        }
        basis.replace(variables);
        basis.refresh();
    }

    /** Iterates until the optimum, or until the objective, which only rises, passes a limit. */
    public SimplexEnding solve(double limit, long mostIterations, Budget budget) {
        pivoting.reserve();
        SimplexEnding ending = null;
        for (long done = 0; ending == null; done++) {
            basis.refresh();
            if (basis.objective > limit) {
                ending = SimplexEnding.ABOVE_LIMIT;
            } else if (done == mostIterations || ((done + 1) % ITERATIONS_PER_LOOK == 0 && spend(budget))) {
                ending = SimplexEnding.PAUSED;
            } else {
                ending = pivoting.iterate();
                iterations++;
            }
        }
        spend(budget);
        return ending;
    }

    private boolean spend(Budget budget) {
        long work = program.work + basis.work + basis.factor.work();
        budget.spend(work - reported);
        reported = work;
        return budget.exhausted();
    }

    public double objective() {
        return basis.objective;
    }

    /** Returns the point, by column. The array is the solver's own, and may be longer. */
    public double[] values() {
        return basis.values;
    }

    public double rowValue(int row) {
        return basis.values[program.columnCount + row] / program.scale[row];
    }

    /** Returns the rows' multipliers y, for which the reduced costs are c − yA. */
    public double[] duals() {
        return unscaled(basis.duals(), 1);
    }

    /** After an infeasible solve, returns multipliers along which the dual objective rises without end. */
    public double[] ray() {
        return unscaled(pivoting.inverseRow, pivoting.wasAbove ? 1 : -1);
    }

    /** Returns the multipliers of the rows that express a basic column by the variables outside the basis. */
    public double[] tableauMultipliers(int column) {
        basis.factor.solveLeaving(basis.placeOf[column], pivoting.inverseRow);
        return unscaled(pivoting.inverseRow, 1);
    }

    private double[] unscaled(IndexedVector multipliers, double sign) {
        double[] dense = new double[rowCount()];
        for (int k = 0; k < multipliers.count; k++) {
            int row = multipliers.places[k];
            dense[row] = sign * multipliers.values[row] * program.scale[row];
        }
        return dense;
    }

    /** Returns an action that brings back the present basis, as often as needed while no row or column comes or goes. */
    public Runnable checkpoint() {
        basis.refresh();
        basis.factor.save();
        int[] basic = basis.basic.clone();
        int[] placeOf = basis.placeOf.clone();
        byte[] direction = basis.direction.clone();
        double[] costs = basis.costs.clone();
        double[] reducedCosts = basis.reducedCosts.clone();
        double[] weights = basis.weights.clone();
        return () -> {
            System.arraycopy(basic, 0, basis.basic, 0, basic.length);
            System.arraycopy(placeOf, 0, basis.placeOf, 0, placeOf.length);
            System.arraycopy(direction, 0, basis.direction, 0, direction.length);
            System.arraycopy(costs, 0, basis.costs, 0, costs.length);
            System.arraycopy(reducedCosts, 0, basis.reducedCosts, 0, costs.length);
            System.arraycopy(weights, 0, basis.weights, 0, weights.length);
            basis.work += Rates.STEP * costs.length;
            basis.factored = basis.factor.restore();
            basis.placed = false;
        };
    }
}
