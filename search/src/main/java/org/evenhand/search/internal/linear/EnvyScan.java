package org.evenhand.search.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.linear.RankedItems.RankedView;
import org.evenhand.search.internal.linear.tree.IntegerRow;

/**
 * Finds the rows of envy that a fractional allocation violates. As in the full check, each observer walks down its goods
 * and up its chores and counts everyone's shares. Two agents of whom neither is free are not compared. An observer costs
 * the shares of the items that it lists, plus the agents that it is compared with.
 */
final class EnvyScan {
    private record Violation(int observer, int other, int rank, double merit) {}

    private static final double TOLERANCE = 1e-3;
    private static final int MOST_PER_OBSERVER = 3;
    private static final int MOST_ROWS = 150;

    /** A violation counts for less by this power of its set's size: short rows cut deeper and cost less. */
    private static final double EXPONENT = 0.25;

    private final PairColumns columns;
    private final RankedItems ranked;
    private final EnvyRows rows;
    private final PointShares shares;
    private final int[] everyone;
    private final int[] free;
    private final boolean equalWeights;

    /** By other agent: its count of the present set, its shares of the observer's slots, and its worst set so far. */
    private final double[] count;

    private final double[] inSlots;
    private final double[] worst;
    private final int[] worstRank;
    private double[] ownByRank = {};
    private double[] point = {};

    /** A lead in the counts of at most this is no envy for the present observer, whoever the other is. */
    private double harmlessLead;

    private double largestSize;
    private long work;

    EnvyScan(PairColumns columns, RankedItems ranked, EnvyRows rows) {
        this.columns = columns;
        this.ranked = ranked;
        this.rows = rows;
        shares = new PointShares(columns);
        everyone = IntStream.range(0, columns.held.length).toArray();
        free = IntStream.of(everyone).filter(columns::isFree).toArray();
        equalWeights = columns.problem.instance().hasEqualWeights();
        count = new double[everyone.length];
        inSlots = new double[everyone.length];
        worst = new double[everyone.length];
        worstRank = new int[everyone.length];
    }

    /** Returns the rows that are violated most, a few for each observer. */
    List<IntegerRow> violatedRows(double[] values, int[] upper, Budget budget) {
        point = values;
        shares.load(point);
        largestSize = Arrays.stream(shares.size).max().orElse(0);
        work = 3L * columns.count() + 10L * everyone.length;
        List<Violation> violations = new ArrayList<>();
        for (int observer : everyone) {
            scan(observer, violations);
        }
        violations.sort(Comparator.comparingDouble(Violation::merit).reversed());
        List<IntegerRow> found = new ArrayList<>();
        for (int k = 0; k < violations.size() && found.size() < MOST_ROWS; k++) {
            Violation violation = violations.get(k);
            found.addAll(rows.row(violation.observer, violation.other, violation.rank, point, upper, TOLERANCE));
            work += 500 + 30L * columns.count() / Math.max(1, free.length);
        }
        budget.spend(2 * work);
        return found;
    }

    private void scan(int observer, List<Violation> violations) {
        RankedView view = ranked.of(observer);
        int[] others = columns.isFree(observer) ? everyone : free;
        countOwn(observer, view);
        harmlessLead =
                !equalWeights ? Double.NEGATIVE_INFINITY : (view.isMixed() ? 0 : columns.problem.maxEnvy()) + TOLERANCE;
        for (int other : others) {
            worst[other] = TOLERANCE;
            worstRank[other] = 0;
            inSlots[other] = 0;
        }
        if (view.restRank > 0) {
            add(inSlots, observer, view, 0, view.items.length);
        }
        scanGoods(observer, view, others);
        if (view.goodTiers < view.lastRank) {
            scanChores(observer, view, others);
        }
        int before = violations.size();
        for (int other : others) {
            if (worstRank[other] > 0) {
                double merit = worst[other] / Math.pow(view.size(worstRank[other]), EXPONENT);
                violations.add(new Violation(observer, other, worstRank[other], merit));
            }
        }
        work += 6L * others.length + 100L * (violations.size() - before);
        if (violations.size() > before + MOST_PER_OBSERVER) {
            violations
                    .subList(before, violations.size())
                    .sort(Comparator.comparingDouble(Violation::merit).reversed());
            violations.subList(before + MOST_PER_OBSERVER, violations.size()).clear();
        }
    }

    private void countOwn(int observer, RankedView view) {
        if (ownByRank.length <= view.lastRank) {
            ownByRank = new double[2 * view.lastRank + 1];
        }
        Arrays.fill(ownByRank, 0, view.lastRank + 1, 0);
        for (int item : columns.held[observer]) {
            ownByRank[columns.problem.pairs().rank(observer, item)]++;
        }
        for (int column = columns.first[observer]; column < columns.first[observer + 1]; column++) {
            if (point[column] > 0) {
                ownByRank[columns.problem.pairs().rank(observer, columns.itemOf[column])] += point[column];
            }
        }
    }

    private void scanGoods(int observer, RankedView view, int[] others) {
        clear(others);
        int[] ends = columns.isFree(observer) ? shares.first : shares.endOfFree;
        int offset = columns.isFree(observer) ? 1 : 0;
        double own = 0;
        for (int rank = 1; rank <= view.goodTiers; rank++) {
            own += ownByRank[rank];
            if (largestSize - own <= harmlessLead) {
                return;
            }
            addTier(observer, view, rank, others);
            if (rank == view.restRank || view.starts[rank + 1] - view.starts[rank] > others.length / 4) {
                for (int other : others) {
                    compare(observer, view, other, rank, own);
                }
                continue;
            }
            for (int at = view.starts[rank]; at < view.starts[rank + 1]; at++) {
                for (int entry = shares.first[view.items[at]]; entry < ends[view.items[at] + offset]; entry++) {
                    compare(observer, view, shares.holder[entry], rank, own);
                }
            }
        }
    }

    private void scanChores(int observer, RankedView view, int[] others) {
        clear(others);
        double own = 0;
        for (int rank = view.lastRank; rank > view.goodTiers; rank--) {
            own += ownByRank[rank];
            addTier(observer, view, rank, others);
            for (int k = 0; ownByRank[rank] > 0 && k < others.length; k++) {
                compare(observer, view, others[k], rank, own);
            }
        }
    }

    private void clear(int[] others) {
        for (int other : others) {
            count[other] = 0;
        }
    }

    private void addTier(int observer, RankedView view, int rank, int[] others) {
        add(count, observer, view, view.starts[rank], view.starts[rank + 1]);
        for (int k = 0; rank == view.restRank && k < others.length; k++) {
            count[others[k]] += shares.size[others[k]] - inSlots[others[k]];
        }
    }

    /** Adds up the shares of a stretch of the observer's items, for the agents that it is compared with. */
    private void add(double[] sums, int observer, RankedView view, int from, int to) {
        boolean all = columns.isFree(observer);
        for (int at = from; at < to; at++) {
            int item = view.items[at];
            int end = all ? shares.first[item + 1] : shares.endOfFree[item];
            for (int entry = shares.first[item]; entry < end; entry++) {
                sums[shares.holder[entry]] += shares.share[entry];
            }
            work += 6 + 2L * (end - shares.first[item]);
        }
    }

    private void compare(int observer, RankedView view, int other, int rank, double own) {
        work += 2;
        if (other != observer && (view.isGood(rank) ? count[other] - own : own - count[other]) > harmlessLead) {
            work += 30;
            double excess = rows.excess(observer, view, other, rank, own, count[other], point);
            if (excess > worst[other] + 1e-9) {
                worst[other] = excess;
                worstRank[other] = rank;
            }
        }
    }
}
