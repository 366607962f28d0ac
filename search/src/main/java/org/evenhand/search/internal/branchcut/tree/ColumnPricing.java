package org.evenhand.search.internal.branchcut.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.evenhand.search.internal.branchcut.simplex.DualSimplex;
import org.evenhand.search.internal.budget.Rates;

/** Keeps the simplex to the columns that matter: one enters when its reduced cost is negative, and leaves when it is large. */
final class ColumnPricing {
    /** A program with no more columns than this has them all in the simplex. */
    private static final int FEW_COLUMNS = 1_500;

    /** Pricing costs a pass over all columns, so each pass brings in at least this many. */
    private static final int FEWEST_ENTERING = 100;
    /** A basis has a column for each row, and as many again are worth keeping at hand. */
    private static final int KEPT_PER_ROW = 2;

    private final DualSimplex simplex;
    private final ColumnDomains domains;
    private final SafeBound prices;

    ColumnPricing(IntegerProgram program, DualSimplex simplex, ColumnDomains domains, SafeBound prices) {
        this.simplex = simplex;
        this.domains = domains;
        this.prices = prices;
        IntStream helping = IntStream.range(0, program.columnCount())
                .filter(column -> program.columnCount() <= FEW_COLUMNS
                        || program.roles.get(column) != IntegerProgram.VariableRole.DECISION);
        simplex.activate(IntArrayList.toList(
                IntStream.concat(helping, program.promising.intStream()).distinct()));
    }

    /** Gives the simplex the columns' present bounds, and the columns that cannot be 0. */
    void copyBounds() {
        IntArrayList forced = new IntArrayList();
        int[] live = domains.live.elements();
        for (int k = 0, count = domains.live.size(); k < count; k++) {
            int column = live[k];
            if (simplex.isActive(column)) {
                simplex.setBounds(column, domains.lower[column], domains.upper[column]);
            } else if (domains.lower[column] > 0) {
                forced.add(column);
            }
        }
        activate(forced);
    }

    /** Brings in the columns whose last reduced costs are furthest below a negative threshold. Returns whether any were. */
    boolean bringIn(double threshold) {
        IntArrayList entering = new IntArrayList();
        int[] live = domains.live.elements();
        for (int k = 0, count = domains.live.size(); k < count; k++) {
            int column = live[k];
            if (domains.upper[column] > 0 && !simplex.isActive(column) && prices.reducedCost(column) < threshold) {
                entering.add(column);
            }
        }
        int most = FEWEST_ENTERING + simplex.rowCount() / 2;
        if (entering.size() > most) {
            sortByReducedCost(entering);
            entering.size(most);
        }
        activate(entering);
        return !entering.isEmpty();
    }

    private void activate(IntArrayList columns) {
        for (int k = 0; k < columns.size(); k++) {
            int column = columns.getInt(k);
            simplex.setBounds(column, domains.lower[column], domains.upper[column]);
        }
        simplex.activate(columns);
    }

    /** Sends away the dearest columns at 0 if there are many more than rows. */
    void sendAway() {
        int kept = FEW_COLUMNS + KEPT_PER_ROW * simplex.rowCount();
        if (simplex.activeColumns().size() > kept + kept / 2) {
            IntArrayList idle = IntArrayList.toList(simplex.activeColumns()
                    .intStream()
                    .filter(column ->
                            !simplex.isBasic(column) && domains.lower[column] == 0 && prices.reducedCost(column) > 0));
            sortByReducedCost(idle);
            idle.removeElements(0, Math.min(kept, idle.size()));
            simplex.deactivate(idle);
        }
    }

    /** Forgets the columns that can only be 0, but for those in the basis. */
    void dropZeros() {
        domains.live.removeIf((int column) -> domains.rootUpper[column] == 0);
        IntArrayList dead = new IntArrayList();
        for (int k = 0; k < simplex.activeColumns().size(); k++) {
            int column = simplex.activeColumns().getInt(k);
            if (domains.rootUpper[column] == 0) {
                simplex.setBounds(column, 0, 0);
                if (!simplex.isBasic(column)) {
                    dead.add(column);
                }
            }
        }
        simplex.deactivate(dead);
    }

    private void sortByReducedCost(IntArrayList columns) {
        columns.sort((int one, int other) -> Double.compare(prices.reducedCost(one), prices.reducedCost(other)));
        prices.work += Rates.DRAW * columns.size();
    }
}
