package org.evenhand.search.internal.branchcut.simplex;

import java.util.Arrays;
import org.evenhand.search.internal.budget.Rates;

/**
 * A basis with its point and reduced costs. Every variable has two finite bounds, so any basis is dual feasible once each
 * variable outside it stands at the bound that its reduced cost asks for. There is thus no first phase.
 */
final class SimplexBasis {
    static final int OUTSIDE = -1;
    /** A value this near its bound is within it. Proofs are exact, whatever this is. */
    static final double PRIMAL_TOLERANCE = 1e-7;

    /** A reduced cost with the wrong sign is mended by shifting the cost, up to this many tolerances. */
    private static final double MOST_SHIFT = 20;

    final LinearProgram program;
    final BasisFactor factor = new BasisFactor();
    final double dualTolerance;

    /** By place in the basis: its variable, and the square of how far that is outside its bounds. */
    int[] basic = {};

    double[] infeasibility = {};

    /** By variable. The direction is 1 at the lower bound, −1 at the upper, and 0 if it is basic or fixed. */
    int[] placeOf;

    byte[] direction;
    double[] values;
    double[] costs;
    double[] reducedCosts;

    /** By basic variable, an estimate of the squared norm of its row of the inverse. */
    double[] weights;

    double objective;
    boolean factored;
    boolean priced;
    boolean placed;
    long work;

    private final double[] givenCosts;
    private final IndexedVector byRow = new IndexedVector();

    SimplexBasis(LinearProgram program, double[] costs, double dualTolerance) {
        this.program = program;
        this.dualTolerance = dualTolerance;
        givenCosts = costs;
        this.costs = costs.clone();
        placeOf = new int[costs.length];
        Arrays.fill(placeOf, OUTSIDE);
        direction = new byte[costs.length];
        values = new double[costs.length];
        reducedCosts = new double[costs.length];
        weights = new double[costs.length];
    }

    /** Puts the slack of the program's last row into the basis. */
    void addSlack() {
        if (basic.length < program.capacity()) {
            int variables = program.columnCount + program.capacity();
            basic = Arrays.copyOf(basic, program.capacity());
            infeasibility = Arrays.copyOf(infeasibility, program.capacity());
            byRow.reserve(program.capacity());
            placeOf = Arrays.copyOf(placeOf, variables);
            direction = Arrays.copyOf(direction, variables);
            values = Arrays.copyOf(values, variables);
            costs = Arrays.copyOf(costs, variables);
            reducedCosts = Arrays.copyOf(reducedCosts, variables);
            weights = Arrays.copyOf(weights, variables);
        }
        int row = program.rowCount() - 1;
        int slack = program.columnCount + row;
        basic[row] = slack;
        placeOf[slack] = row;
        direction[slack] = 0;
        costs[slack] = 0;
        reducedCosts[slack] = 0;
        weights[slack] = 1;
        factored = factored && factor.addRow(program, placeOf);
        placed = false;
    }

    /** Follows the program in removing rows, whose slacks must be basic. */
    void removeSlacks(boolean[] removed) {
        int columns = program.columnCount;
        int size = 0;
        for (int place = 0; place < removed.length; place++) {
            if (basic[place] < columns) {
                basic[size++] = basic[place];
            }
        }
        for (int row = 0, slack = columns; row < removed.length; row++) {
            if (!removed[row]) {
                if (placeOf[columns + row] != OUTSIDE) {
                    basic[size++] = slack;
                }
                placeOf[slack] = placeOf[columns + row];
                direction[slack] = direction[columns + row];
                values[slack] = values[columns + row];
                costs[slack] = costs[columns + row];
                weights[slack++] = weights[columns + row];
            }
        }
        factored = false;
    }

    /** Takes another basis, and forgets the shifts of the costs. */
    void replace(int[] variables) {
        for (int variable : variables) {
            weights[variable] = placeOf[variable] == OUTSIDE ? 1 : weights[variable];
        }
        System.arraycopy(variables, 0, basic, 0, variables.length);
        System.arraycopy(givenCosts, 0, costs, 0, givenCosts.length);
        Arrays.fill(costs, givenCosts.length, costs.length, 0);
        factored = false;
    }

    /** Computes whichever of the factors, the reduced costs and the point are out of date. */
    void refresh() {
        if (!factored) {
            factor.factor(program, basic);
            Arrays.fill(placeOf, OUTSIDE);
            for (int place = 0; place < program.rowCount(); place++) {
                placeOf[basic[place]] = place;
                direction[basic[place]] = 0;
                weights[basic[place]] = weights[basic[place]] > 0 ? weights[basic[place]] : 1;
            }
            factored = true;
            priced = false;
        }
        if (!priced) {
            price();
            priced = true;
            placed = false;
        }
        if (!placed) {
            place();
            placed = true;
        }
    }

    /** Returns the multipliers of the scaled rows, in a vector that the next call overwrites. */
    IndexedVector duals() {
        byRow.clear();
        for (int place = 0; place < program.rowCount(); place++) {
            if (costs[basic[place]] != 0) {
                byRow.add(place, costs[basic[place]]);
            }
        }
        factor.solveTransposed(byRow);
        return byRow;
    }

    private void price() {
        double[] duals = duals().values;
        for (int k = 0; k < program.active.size(); k++) {
            int column = program.active.getInt(k);
            reducedCosts[column] = placeOf[column] == OUTSIDE ? costs[column] - program.columns.dot(column, duals) : 0;
            work += Rates.STEP * program.columns.lengths[column] + Rates.UPDATE;
        }
        for (int row = 0, slack = program.columnCount; row < program.rowCount(); row++, slack++) {
            reducedCosts[slack] = placeOf[slack] == OUTSIDE ? costs[slack] + duals[row] : 0;
        }
    }

    private void place() {
        byRow.clear();
        objective = 0;
        for (int k = 0; k < program.active.size(); k++) {
            placeAtBound(program.active.getInt(k));
        }
        for (int row = 0; row < program.rowCount(); row++) {
            placeAtBound(program.columnCount + row);
        }
        factor.solve(byRow);
        for (int place = 0; place < program.rowCount(); place++) {
            values[basic[place]] = byRow.values[place];
            objective += costs[basic[place]] * byRow.values[place];
            measure(place);
        }
        work += Rates.UPDATE * program.active.size() + Rates.SORTED * program.rowCount();
    }

    private void placeAtBound(int variable) {
        if (placeOf[variable] != OUTSIDE) {
            return;
        }
        double reduced = reducedCosts[variable];
        if (program.lower[variable] == program.upper[variable]) {
            direction[variable] = 0;
        } else if (direction[variable] == 0 || direction[variable] * reduced < -MOST_SHIFT * dualTolerance) {
            direction[variable] = (byte) (reduced < 0 ? -1 : 1);
        } else if (direction[variable] * reduced < -dualTolerance) {
            shiftToZero(variable);
        }
        values[variable] = direction[variable] < 0 ? program.upper[variable] : program.lower[variable];
        if (values[variable] != 0) {
            program.addColumn(byRow, variable, -values[variable]);
            objective += costs[variable] * values[variable];
        }
    }

    void shiftToZero(int variable) {
        costs[variable] -= reducedCosts[variable];
        reducedCosts[variable] = 0;
    }

    /** Returns how far a variable is above its upper bound or, as a negative number, below its lower. */
    double excess(int variable) {
        double value = values[variable];
        if (value < program.lower[variable] - PRIMAL_TOLERANCE) {
            return value - program.lower[variable];
        }
        return value > program.upper[variable] + PRIMAL_TOLERANCE ? value - program.upper[variable] : 0;
    }

    void measure(int place) {
        double excess = excess(basic[place]);
        infeasibility[place] = excess * excess;
    }

    /** Moves the basic variables against a solved column. */
    void move(IndexedVector column, double step) {
        for (int k = 0; k < column.count; k++) {
            int place = column.places[k];
            values[basic[place]] -= step * column.values[place];
            measure(place);
        }
        work += Rates.UPDATE * column.count;
    }
}
