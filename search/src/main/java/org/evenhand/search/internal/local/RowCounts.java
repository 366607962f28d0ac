package org.evenhand.search.internal.local;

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
    private final int[] prices;

    /** By group, what a copy counts for on average. */
    private final double[] meanSize;

    /** For {@link #delta}: each row whose count it has changed, followed by the change. */
    private final IntArrayList touchedRows = new IntArrayList();

    private long violations;
    private double penalty;

    RowCounts(Rows rows, int price) {
        this.rows = rows;
        groups = rows.groups().toArray(RowGroup[]::new);
        lookup = rows.lookup();
        counts = new long[rows.count()];
        prices = new int[counts.length];
        Arrays.fill(prices, price);
        broken = new IndexedSet(counts.length);
        meanSize = new double[groups.length];
        for (int group = 0; group < groups.length; group++) {
            int[] sizes = groups[group].sizes();
            meanSize[group] = sizes == null
                    ? 1
                    : Math.max(1, Arrays.stream(sizes).average().orElse(1));
            long empty = groups[group].violation(0);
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
        for (int k = 0, found = lookup.find(agent, item); k < found; k++) {
            int row = lookup.row[k];
            int group = lookup.group[k];
            long before = groups[group].violation(counts[row]);
            counts[row] += (long) sign * lookup.size[k];
            long after = groups[group].violation(counts[row]);
            if (after != before) {
                broken.set(row, after > 0);
                violations += after - before;
                penalty += prices[row] * (inCopies(group, after) - inCopies(group, before));
            }
        }
    }

    /** Returns the change in the penalty that a trade would make. */
    double delta(Trade trade, Seats seats) {
        touchedRows.clear();
        double delta = 0;
        for (int p = 0; p < trade.size; p++) {
            delta += trade.gives[p] == Trade.NONE ? 0 : tryPair(trade.agent[p], seats.item[trade.gives[p]], -1);
            delta += trade.takes[p] == Trade.NONE ? 0 : tryPair(trade.agent[p], seats.item[trade.takes[p]], 1);
        }
        for (int k = 0; k < touchedRows.size(); k += 2) {
            counts[touchedRows.getInt(k)] -= touchedRows.getInt(k + 1);
        }
        // Changes that cancel must leave nothing, as a walk among fair states multiplies this by a huge number.
        return Math.abs(delta) < 1e-6 ? 0 : delta;
    }

    private double tryPair(int agent, int item, int sign) {
        double delta = 0;
        for (int k = 0, found = lookup.find(agent, item); k < found; k++) {
            int row = lookup.row[k];
            int group = lookup.group[k];
            long before = groups[group].violation(counts[row]);
            counts[row] += (long) sign * lookup.size[k];
            long after = groups[group].violation(counts[row]);
            touchedRows.add(row);
            touchedRows.add(sign * lookup.size[k]);
            if (after != before) {
                delta += prices[row] * (inCopies(group, after) - inCopies(group, before));
            }
        }
        return delta;
    }

    int price(int row) {
        return prices[row];
    }

    void setPrice(int row, int price) {
        int group = rows.groupOf(row);
        penalty += (price - prices[row]) * inCopies(group, groups[group].violation(counts[row]));
        prices[row] = price;
    }
}
