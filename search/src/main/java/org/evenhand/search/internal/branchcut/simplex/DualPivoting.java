package org.evenhand.search.internal.branchcut.simplex;

import org.evenhand.search.internal.branchcut.simplex.DualSimplex.SimplexEnding;
import org.evenhand.search.internal.budget.Rates;
import org.jspecify.annotations.Nullable;

/**
 * One iteration of the dual simplex. The leaving row is chosen by dual steepest edge (Forrest and Goldfarb,
 * "Steepest-edge simplex algorithms for linear programming", 1992).
 */
final class DualPivoting {
    /** Keeps a steepest-edge weight that rounding has worn down from making its row look the best. */
    private static final double LEAST_WEIGHT = 1e-4;

    /** A row whose true weight is this many times its estimate was chosen in error. */
    private static final double UNDERESTIMATE = 4;

    /** The pivot is computed twice, from its row and from its column. More disagreement calls for fresh factors. */
    private static final double DISAGREEMENT = 1e-7;

    /** The row of the inverse that was last chosen. Where it found no entering variable, it is a Farkas ray. */
    final IndexedVector inverseRow = new IndexedVector();

    /** Whether the last row's variable was above its bounds. */
    boolean wasAbove;

    private final SimplexBasis basis;
    private final LinearProgram program;
    private final RatioTest ratioTest;
    private final IndexedVector row = new IndexedVector();
    private final IndexedVector column = new IndexedVector();
    private final IndexedVector scratch = new IndexedVector();

    DualPivoting(SimplexBasis basis) {
        this.basis = basis;
        program = basis.program;
        ratioTest = new RatioTest(basis);
    }

    void reserve() {
        inverseRow.reserve(program.capacity());
        column.reserve(program.capacity());
        scratch.reserve(program.capacity());
        row.reserve(program.columnCount + program.capacity() + 1);
    }

    /** Makes an iteration, or returns why there is none to make. */
    @Nullable
    SimplexEnding iterate() {
        int place = chooseLeaving();
        if (place < 0) {
            return SimplexEnding.OPTIMAL;
        }
        double excess = basis.excess(basis.basic[place]);
        wasAbove = excess > 0;
        program.multiply(inverseRow, row);
        int entering = ratioTest.choose(row, excess);
        if (entering == RatioTest.NONE) {
            return SimplexEnding.INFEASIBLE;
        }
        column.clear();
        program.addColumn(column, entering, 1);
        basis.factor.solveEntering(column);
        double pivot = column.values[place];
        if (!(Math.abs(pivot - row.values[entering]) <= DISAGREEMENT * Math.abs(pivot))) {
            if (!basis.factor.fresh()) {
                basis.factored = false;
                return null;
            }
            if (!(pivot / row.values[entering] > 0.5)) {
                return SimplexEnding.FAILED;
            }
        }
        flip();
        updateWeights(place, entering, pivot);
        exchange(place, entering, pivot);
        basis.factor.update(place, pivot);
        basis.factored = !basis.factor.worn();
        return null;
    }

    private int chooseLeaving() {
        while (true) {
            double[] infeasibility = basis.infeasibility;
            int best = -1;
            double merit = 0;
            for (int place = 0, size = program.rowCount(); place < size; place++) {
                if (infeasibility[place] > 0 && infeasibility[place] > merit * basis.weights[basis.basic[place]]) {
                    merit = infeasibility[place] / basis.weights[basis.basic[place]];
                    best = place;
                }
            }
            basis.work += Rates.STEP * program.rowCount();
            if (best < 0) {
                return best;
            }
            basis.factor.solveLeaving(best, inverseRow);
            double estimate = basis.weights[basis.basic[best]];
            double weight = Math.max(LEAST_WEIGHT, inverseRow.squaredNorm());
            basis.weights[basis.basic[best]] = weight;
            if (!(weight > UNDERESTIMATE * estimate)) {
                return best;
            }
        }
    }

    private void flip() {
        if (ratioTest.flips.isEmpty()) {
            return;
        }
        scratch.clear();
        for (int k = 0; k < ratioTest.flips.size(); k++) {
            int variable = ratioTest.flips.getInt(k);
            double target = basis.direction[variable] > 0 ? program.upper[variable] : program.lower[variable];
            double change = target - basis.values[variable];
            basis.values[variable] = target;
            basis.direction[variable] = (byte) -basis.direction[variable];
            basis.objective += change * basis.reducedCosts[variable];
            program.addColumn(scratch, variable, change);
        }
        basis.factor.solve(scratch);
        basis.move(scratch, 1);
    }

    private void updateWeights(int place, int entering, double pivot) {
        scratch.copy(inverseRow);
        basis.factor.solve(scratch);
        double[] weights = basis.weights;
        double weight = weights[basis.basic[place]] / (pivot * pivot);
        double factor = -2 / pivot;
        for (int k = 0; k < column.count; k++) {
            int other = column.places[k];
            double entry = column.values[other];
            double updated = weights[basis.basic[other]] + entry * (entry * weight + factor * scratch.values[other]);
            weights[basis.basic[other]] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
        }
        weights[entering] = Math.max(LEAST_WEIGHT, weight);
        basis.work += Rates.UPDATE * column.count;
    }

    private void exchange(int place, int entering, double pivot) {
        int leaving = basis.basic[place];
        double[] reducedCosts = basis.reducedCosts;
        if (basis.direction[entering] * reducedCosts[entering] < 0) {
            basis.shiftToZero(entering);
        }
        double bound = wasAbove ? program.upper[leaving] : program.lower[leaving];
        double step = (basis.values[leaving] - bound) / pivot;
        basis.objective += step * reducedCosts[entering];
        double dualStep = reducedCosts[entering] / row.values[entering];
        for (int k = 0; k < row.count; k++) {
            reducedCosts[row.places[k]] -= dualStep * row.values[row.places[k]];
        }
        basis.work += Rates.LOOK_UP * row.count;
        reducedCosts[entering] = 0;
        reducedCosts[leaving] = -dualStep;
        basis.move(column, step);
        basis.values[leaving] = bound;
        basis.values[entering] += step;
        basis.direction[leaving] = (byte) (program.lower[leaving] == program.upper[leaving] ? 0 : wasAbove ? -1 : 1);
        basis.direction[entering] = 0;
        basis.placeOf[leaving] = SimplexBasis.OUTSIDE;
        basis.placeOf[entering] = place;
        basis.basic[place] = entering;
        basis.measure(place);
    }
}
