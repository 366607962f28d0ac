package org.evenhand.search.internal.linear;

import java.util.HashMap;
import java.util.Map;
import org.evenhand.search.internal.linear.RankedItems.RankedView;
import org.evenhand.search.internal.linear.tree.IntegerProgram;
import org.evenhand.search.internal.linear.tree.LinearSum;
import org.evenhand.search.internal.linear.tree.Quantity;
import org.evenhand.search.internal.problem.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * How many items an agent holds of an observer's set, as a sum of columns. A set is named by a rank: the top set that ends
 * at a tier of goods, or the bottom set that starts at a tier of chores.
 */
final class SetCounts {
    private record CountKey(int holder, int observer, int rank) {}

    /** Past this many terms the counts are forgotten, and with them only their pseudo-costs. */
    private static final long MOST_TERMS = 1_000_000;

    private final PairColumns columns;
    private final RankedItems ranked;
    private final Map<CountKey, Quantity> quantities = new HashMap<>();
    private long terms;

    SetCounts(PairColumns columns, RankedItems ranked) {
        this.columns = columns;
        this.ranked = ranked;
    }

    LinearSum sum(int holder, int observer, int rank) {
        return sum(holder, observer, rank, null);
    }

    /** Returns the sum without the columns whose upper bounds are 0. */
    LinearSum sum(int holder, int observer, int rank, int @Nullable [] upper) {
        Pairs pairs = columns.problem.pairs();
        RankedView view = ranked.of(observer);
        int from = view.from(rank);
        int to = view.to(rank);
        LinearSum sum = new LinearSum();
        for (int item : columns.held[holder]) {
            int at = pairs.rank(observer, item);
            sum.addConstant(from <= at && at <= to ? 1 : 0);
        }
        for (int column = columns.first[holder]; column < columns.first[holder + 1]; column++) {
            if (upper == null || upper[column] > 0) {
                int at = pairs.rank(observer, columns.itemOf[column]);
                sum.add(column, 1, from <= at && at <= to ? 1 : 0);
            }
        }
        return sum;
    }

    /** Returns a count as something to branch on, the same object each time. */
    Quantity quantity(int holder, int observer, int rank, LinearSum sum) {
        if (terms > MOST_TERMS) {
            quantities.clear();
            terms = 0;
        }
        return quantities.computeIfAbsent(new CountKey(holder, observer, rank), key -> {
            terms += sum.size() + 20;
            return new Quantity(sum);
        });
    }

    /** Adds the free agents' quotas, each for the set where it says most. */
    void addQuotas(IntegerProgram program) {
        for (int agent = 0; agent < columns.held.length; agent++) {
            if (columns.isFree(agent)) {
                RankedView view = ranked.of(agent);
                int[] quotas = view.quotas;
                for (int rank = 1; rank <= view.goodTiers; rank++) {
                    if (quotas[rank - 1] > (rank == 1 ? 0 : quotas[rank - 2])) {
                        program.requireLazily(sum(agent, agent, rank), quotas[rank - 1], LinearSum.NO_MAX);
                    }
                }
                for (int rank = view.goodTiers + 1; rank <= view.lastRank; rank++) {
                    if (rank == view.goodTiers + 1 || quotas[rank - 1] < quotas[rank - 2]) {
                        program.requireLazily(sum(agent, agent, rank), LinearSum.NO_MIN, quotas[rank - 1]);
                    }
                }
            }
        }
    }
}
