package org.evenhand.search.internal.choco.model;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.Arrays;
import java.util.Comparator;
import org.chocosolver.solver.variables.BoolVar;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.jspecify.annotations.Nullable;

/**
 * Settles which conditional rows are open before any single pair is decided. One such decision gives the flow a minimum or
 * takes a whole item out of it, where a pair hardly tells it anything. Rows on items that many rank high go first. A run
 * that follows a restart begins with the rows that led to dead ends, and tries some of them the other way.
 */
final class OpeningBranching {

    /** Below a half, so that a restart tries a new set of open rows near the last. */
    private static final double CHANCE_TO_TURN = 0.3;

    private final Opening[] order;
    private @Nullable Opening last;

    private static final class Opening {
        final BoolVar variable;
        final double appeal;
        double blame;
        boolean tryOpen;

        Opening(BoolVar variable, double appeal, boolean tryOpen) {
            this.variable = variable;
            this.appeal = appeal;
            this.tryOpen = tryOpen;
        }
    }

    /** Makes the branching, which at first tries to open every row, or else to close every one. */
    OpeningBranching(Problem problem, Int2ObjectMap<BoolVar> opens, boolean tryOpen) {
        order = opens.int2ObjectEntrySet().stream()
                .map(row -> new Opening(
                        row.getValue(), appeal(problem, problem.rows().row(row.getIntKey())), tryOpen))
                .sorted(Comparator.comparingDouble(opening -> -opening.appeal))
                .toArray(Opening[]::new);
    }

    private static double appeal(Problem problem, RowGroup row) {
        double sum = 0;
        int[] items = row.items().members();
        for (int agent : row.agents().members()) {
            for (int item : items) {
                int rank = problem.pairs().rank(agent, item);
                sum += rank == 0 ? 0 : 1.0 / rank;
            }
        }
        return sum / row.min();
    }

    int size() {
        return order.length;
    }

    /** Returns the next row's variable, or null once all are settled. */
    @Nullable
    BoolVar next() {
        last = null;
        for (Opening opening : order) {
            if (!opening.variable.isInstantiated()) {
                last = opening;
                return opening.variable;
            }
        }
        return null;
    }

    /** Returns the value to try first for the variable last returned. */
    int value() {
        return last != null && last.tryOpen ? 1 : 0;
    }

    /** Blames a dead end on the row last returned, if there was one. */
    void blameLast() {
        if (last != null) {
            last.blame++;
        }
    }

    void restart(FastRandom random) {
        Arrays.sort(order, Comparator.comparingDouble(opening -> -opening.blame));
        for (Opening opening : order) {
            opening.blame /= 2;
            opening.tryOpen ^= random.unit() < CHANCE_TO_TURN;
        }
    }
}
