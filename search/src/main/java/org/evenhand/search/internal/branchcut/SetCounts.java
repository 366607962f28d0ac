package org.evenhand.search.internal.branchcut;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.search.internal.branchcut.tree.IntegerProgram;
import org.evenhand.search.internal.branchcut.tree.LinearSum;
import org.evenhand.search.internal.branchcut.tree.Quantity;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.RankedItems;
import org.evenhand.search.internal.problem.RankedItems.RankedView;
import org.jspecify.annotations.Nullable;

/**
 * How many items an agent holds of an observer's set, as a sum of columns. A set is named by a rank: the top set that ends
 * at a tier of goods, or the bottom set that starts at a tier of chores.
 */
final class SetCounts {
    private record CountKey(int holder, int observer, int rank) {}

    /** Past this many terms the counts are forgotten, and with them only their pseudo-costs. */
    private static final long MOST_TERMS = 300_000;

    /** Writing out sets in advance may take this many steps in all, and so many for each column: a few milliseconds. */
    private static final double MOST_STEPS = 1.5e6;

    private static final double MOST_STEPS_PER_COLUMN = 150;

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
        return sum(holder, observer, rank, upper, item -> true);
    }

    /** Returns that sum over only some of the set's items. */
    LinearSum sum(int holder, int observer, int rank, int @Nullable [] upper, IntPredicate counted) {
        Pairs pairs = columns.problem.pairs();
        RankedView view = ranked.of(observer);
        int from = view.from(rank);
        int to = view.to(rank);
        LinearSum sum = new LinearSum();
        for (int item : columns.held[holder]) {
            int at = pairs.rank(observer, item);
            sum.addConstant(from <= at && at <= to && counted.test(item) ? 1 : 0);
        }
        for (int column = columns.first[holder]; column < columns.first[holder + 1]; column++) {
            if (upper == null || upper[column] > 0) {
                int at = pairs.rank(observer, columns.itemOf[column]);
                sum.add(column, 1, from <= at && at <= to && counted.test(columns.itemOf[column]) ? 1 : 0);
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

    /** Returns how many sets of one agent may be written out in advance, since each costs a pass over its pairs. */
    long affordableSets(int agent) {
        int ownColumns = columns.first[agent + 1] - columns.first[agent];
        double perColumn = Math.min(MOST_STEPS_PER_COLUMN, MOST_STEPS / Math.max(1, columns.count()));
        return 1 + (long) (perColumn * (double) ownColumns / Math.max(1, columns.pairsOf(agent)));
    }

    /** Adds the free agents' quotas, each for the set where it says most. Of too many, an even selection is added. */
    void addQuotas(IntegerProgram program) {
        for (int agent = 0; agent < columns.held.length; agent++) {
            if (columns.isFree(agent)) {
                RankedView view = ranked.of(agent);
                int[] ranks = IntStream.rangeClosed(1, view.lastRank)
                        .filter(rank -> saysMost(view, rank))
                        .toArray();
                int stride = (int) (1 + Math.max(0, ranks.length - 1) / affordableSets(agent));
                for (int at = 0; at < ranks.length; at += stride) {
                    int quota = view.quotas[ranks[at] - 1];
                    boolean good = view.isGood(ranks[at]);
                    program.requireLazily(
                            sum(agent, agent, ranks[at]),
                            good ? quota : LinearSum.NO_MIN,
                            good ? LinearSum.NO_MAX : quota);
                }
            }
        }
    }

    /** Returns whether a set is the smallest top set, or the largest bottom set, with its quota. */
    private static boolean saysMost(RankedView view, int rank) {
        if (view.isGood(rank)) {
            return view.quotas[rank - 1] > (rank == 1 ? 0 : view.quotas[rank - 2]);
        }
        return rank == view.goodTiers + 1 || view.quotas[rank - 1] < view.quotas[rank - 2];
    }
}
