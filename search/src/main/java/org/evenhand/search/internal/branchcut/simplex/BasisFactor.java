package org.evenhand.search.internal.branchcut.simplex;

import org.evenhand.search.internal.budget.Rates;

/**
 * Solves systems with the basis and its transpose. The basis is factored once, and then each exchange of a column replaces
 * one column of the upper triangle and records one row operation (Forrest and Tomlin, "Updated triangular factors of the
 * basis", 1972). A solve costs the entries of the factors that it meets.
 */
final class BasisFactor {
    /**
     * Rounding errors grow with the updates, so the basis is factored afresh after the most, and never before the
     * fewest.
     */
    private static final int MOST_UPDATES = 250;

    private static final int FEWEST_UPDATES = 20;

    private final Triangle lower = new Triangle(false);
    private final Triangle upper = new Triangle(true);
    private final Triangle savedUpper = new Triangle(true);
    private final MarkowitzElimination elimination = new MarkowitzElimination(lower, upper);
    private final SparseLines operations = new SparseLines();
    private final int[] operatedRow = new int[MOST_UPDATES];

    /** The entering column before the upper triangle, and the leaving row after it: what an update needs. */
    private final IndexedVector spike = new IndexedVector();

    private final IndexedVector partialRow = new IndexedVector();
    private int size;
    private int capacity;
    private int updates;
    private int savedUpdates = -1;
    private long ownWork;
    private long factoringWork;
    private long addedEntries;
    private long workOnAdded;

    BasisFactor() {
        operations.reserve(MOST_UPDATES);
    }

    /** Factors a basis afresh, which reorders it and may replace dependent columns by slacks. */
    void factor(LinearProgram program, int[] basic) {
        size = program.rowCount();
        capacity = basic.length;
        lower.reset(capacity, 0);
        upper.reset(capacity, MOST_UPDATES);
        spike.reserve(capacity);
        partialRow.reserve(capacity);
        operations.clear();
        long before = elimination.work;
        elimination.factor(program, basic);
        factoringWork = elimination.work - before;
        updates = 0;
        savedUpdates = -1;
        addedEntries = 0;
        workOnAdded = 0;
    }

    /** Returns whether the updates have by now slowed the solves by more than factoring costs. */
    boolean worn() {
        return updates == MOST_UPDATES || (updates >= FEWEST_UPDATES && workOnAdded > 2 * factoringWork);
    }

    boolean fresh() {
        return updates == 0;
    }

    long work() {
        return ownWork + lower.work + upper.work + savedUpper.work + elimination.work;
    }

    /** Takes in the program's last row with its slack in the basis, and returns false if there is no room for it. */
    boolean addRow(LinearProgram program, int[] placeOf) {
        if (size == capacity) {
            return false;
        }
        int row = size++;
        lower.append(row, 1);
        upper.prepend(row, -1);
        for (int k = 0; k < program.rows.lengths[row]; k++) {
            int place = placeOf[program.rows.indices[row][k]];
            if (place >= 0) {
                upper.add(row, place, program.rows.values[row][k]);
            }
        }
        savedUpdates = -1;
        return true;
    }

    void solve(IndexedVector vector) {
        solveLower(vector);
        upper.solve(vector);
    }

    /** Solves for a column that is about to enter the basis. */
    void solveEntering(IndexedVector column) {
        solveLower(column);
        spike.copy(column);
        upper.solve(column);
    }

    private void solveLower(IndexedVector vector) {
        lower.solve(vector);
        for (int update = 0; update < updates; update++) {
            double sum = operations.dot(update, vector.values);
            if (sum != 0) {
                vector.add(operatedRow[update], sum);
            }
            ownWork += Rates.STEP * operations.lengths[update] + Rates.LOOK_UP;
        }
    }

    void solveTransposed(IndexedVector vector) {
        upper.solveTransposed(vector);
        solveLowerTransposed(vector);
    }

    /** Computes the row of the inverse at a place whose variable may be about to leave. */
    void solveLeaving(int place, IndexedVector row) {
        row.clear();
        row.add(place, 1);
        upper.solveTransposed(row);
        partialRow.copy(row);
        solveLowerTransposed(row);
    }

    private void solveLowerTransposed(IndexedVector vector) {
        for (int update = updates - 1; update >= 0; update--) {
            double value = vector.values[operatedRow[update]];
            if (Math.abs(value) > Triangle.NEGLIGIBLE) {
                vector.add(operations, update, value);
                ownWork += Rates.LOOK_UP * operations.lengths[update];
            }
        }
        lower.solveTransposed(vector);
    }

    /** Exchanges the columns last solved for as entering and leaving, which meet in this pivot. */
    void update(int place, double pivot) {
        double diagonal = upper.diagonal[place];
        operations.lengths[updates] = 0;
        for (int k = 0; k < partialRow.count; k++) {
            int row = partialRow.places[k];
            if (row != place) {
                operations.add(updates, row, diagonal * partialRow.values[row]);
            }
        }
        addedEntries += partialRow.count + spike.count - upper.columns.lengths[place];
        workOnAdded += Rates.LOOK_UP * Math.max(0, addedEntries);
        operatedRow[updates++] = place;
        upper.remove(place);
        for (int k = 0; k < spike.count; k++) {
            int row = spike.places[k];
            if (row != place && Math.abs(spike.values[row]) > Triangle.NEGLIGIBLE) {
                upper.add(row, place, spike.values[row]);
            }
        }
        upper.append(place, diagonal * pivot);
        ownWork += Rates.UPDATE * (spike.count + partialRow.count);
    }

    void save() {
        savedUpper.copy(upper, size);
        savedUpdates = updates;
    }

    /** Returns to the saved factors, or returns false if they have been factored afresh since. */
    boolean restore() {
        if (savedUpdates < 0) {
            return false;
        }
        upper.copy(savedUpper, size);
        updates = savedUpdates;
        addedEntries = 0;
        workOnAdded = 0;
        return true;
    }
}
