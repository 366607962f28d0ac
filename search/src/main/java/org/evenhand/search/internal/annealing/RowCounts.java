package org.evenhand.search.internal.annealing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.verifier.internal.IndexedSet;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.Trade;

/** The count of each of a problem's general {@link Rows} in a changing allocation, and a price on each row's violation. */
final class RowCounts {
    final Rows rows;
    final RowGroup[] groups;
    final IndexedSet broken;

    private final Rows.Lookup lookup;
    private final long[] counts;

    /** By row, how many of its opening pairs are held. The look-up finds no others. */
    private final int[] openers;

    private final int[] prices;

    /** By group, what a copy counts for on average. */
    private final double[] meanSize;

    /** For {@link #delta}: each row that it has changed, followed by the changes in its count and its openers. */
    private final IntArrayList tried = new IntArrayList();

    private long violations;
    private double penalty;

    RowCounts(Rows rows, int price) {
        this.rows = rows;
        groups = rows.groups().toArray(RowGroup[]::new);
        lookup = rows.lookup();
        counts = new long[rows.count()];
        openers = new int[counts.length];
        prices = new int[counts.length];
        Arrays.fill(prices, price);
        broken = new IndexedSet(counts.length);
        meanSize = new double[groups.length];
        for (int group = 0; group < groups.length; group++) {
            meanSize[group] = groups[group].coefficients().typical();
            long empty = groups[group].sureMin();
            for (int row = rows.firstRow(group); empty > 0 && row < rows.firstRow(group + 1); row++) {
                broken.set(row, true);
                violations += empty;
                penalty += price * inCopies(group, empty);
            }
        }
    }

    boolean isEmpty() {
        return counts.length == 0;
    }

    long count(int row) {
        return counts[row];
    }

    boolean isOpen(int row) {
        return openers[row] > 0;
    }

    /** Returns how far the counts are from allowed ones, in all. */
    long violations() {
        return violations;
    }

    /** Returns the violations, each measured in copies and at its row's price. */
    double penalty() {
        return violations == 0 ? 0 : penalty;
    }

    /** The least violation weighs as much as a copy, however large the sizes are. */
    private double inCopies(int group, long violation) {
        return violation == 0 ? 0 : 1 + (violation - 1) / meanSize[group];
    }

    /** Counts a pair in, or with a sign of -1, out. */
    void add(int agent, int item, int sign) {
        penalty += step(agent, item, sign, true);
    }

    /** Returns the change in the penalty that a trade would make. */
    double delta(Trade trade, Seats seats) {
        tried.clear();
        double delta = 0;
        for (int p = 0; p < trade.size; p++) {
            delta += trade.gives[p] == Trade.NONE ? 0 : step(trade.agent[p], seats.item[trade.gives[p]], -1, false);
            delta += trade.takes[p] == Trade.NONE ? 0 : step(trade.agent[p], seats.item[trade.takes[p]], 1, false);
        }
        for (int k = 0; k < tried.size(); k += 3) {
            counts[tried.getInt(k)] -= tried.getInt(k + 1);
            openers[tried.getInt(k)] -= tried.getInt(k + 2);
        }
        // Changes that cancel must leave nothing, as a walk among fair states multiplies this by a huge number.
        return Math.abs(delta) < 1e-6 ? 0 : delta;
    }

    /** Counts a pair, for good or only to try it, and returns the change in the penalty. */
    private double step(int agent, int item, int sign, boolean forGood) {
        double delta = 0;
        for (int k = 0, found = lookup.find(agent, item); k < found; k++) {
            int row = lookup.row[k];
            int group = lookup.group[k];
            long before = groups[group].violation(counts[row], openers[row]);
            counts[row] += (long) sign * lookup.size[k];
            openers[row] += sign;
            long after = groups[group].violation(counts[row], openers[row]);
            if (after != before) {
                delta += prices[row] * (inCopies(group, after) - inCopies(group, before));
            }
            if (forGood) {
                broken.set(row, after > 0);
                violations += after - before;
            } else {
                tried.add(row);
                tried.add(sign * lookup.size[k]);
                tried.add(sign);
            }
        }
        return delta;
    }

    int price(int row) {
        return prices[row];
    }

    void setPrice(int row, int price) {
        int group = rows.groupOf(row);
        penalty += (price - prices[row]) * inCopies(group, groups[group].violation(counts[row], openers[row]));
        prices[row] = price;
    }
}
