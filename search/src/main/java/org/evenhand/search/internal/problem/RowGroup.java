package org.evenhand.search.internal.problem;

import java.util.Arrays;
import org.evenhand.verifier.Limit.Per;
import org.jspecify.annotations.Nullable;

/**
 * Rows of one shape. A row counts the copies of some items that some agents hold, each at its item's size, and keeps the
 * count from {@code min} to {@code max}, or at 0 if {@code orNone}. Every rule compiles to these.
 *
 * @param per whether there is a row for each of the agents, a row for each of the items, or one in all
 * @param sizes by an item's index in {@code items}; null if all are 1
 */
@SuppressWarnings("ArrayRecordComponent") // The sizes are shared and never changed, and groups are not compared.
public record RowGroup(
        RowOrigin origin,
        Subset agents,
        Subset items,
        Per per,
        int min,
        int max,
        boolean orNone,
        int @Nullable [] sizes) {
    /** In place of a maximum. */
    public static final int NO_MAX = Integer.MAX_VALUE;

    /** Every count is 0 or at least 1, so "or none" with a minimum of 1 is stored as no minimum. */
    public RowGroup {
        if (orNone && (min <= 1 || min > max)) {
            max = min > max ? 0 : max;
            min = 0;
            orNone = false;
        }
        if (sizes != null && Arrays.stream(sizes).allMatch(size -> size == 1)) {
            sizes = null;
        }
    }

    /** Makes rows that count each copy once, and have no "or none". */
    public RowGroup(RowOrigin origin, Subset agents, Subset items, Per per, int min, int max) {
        this(origin, agents, items, per, min, max, false, null);
    }

    public int rowCount() {
        return switch (per) {
            case AGENT -> agents.size();
            case ITEM -> items.size();
            case TOTAL -> 1;
        };
    }

    /** Returns which of the rows counts a pair, or -1 if none does. */
    public int rowOf(int agent, int item) {
        int agentIndex = agents.indexOf(agent);
        int itemIndex = items.indexOf(item);
        if (agentIndex < 0 || itemIndex < 0) {
            return -1;
        }
        return switch (per) {
            case AGENT -> agentIndex;
            case ITEM -> itemIndex;
            case TOTAL -> 0;
        };
    }

    /** Returns what a copy of one of the items counts for. */
    public int size(int item) {
        return sizes == null ? 1 : sizes[items.indexOf(item)];
    }

    /** Returns how far a count is from the nearest one that is allowed. */
    public long violation(long count) {
        long below = orNone ? Math.min(count, min - count) : min - count;
        return Math.max(0, Math.max(below, max == NO_MAX ? 0 : count - max));
    }

    /** Returns a count that no row can exceed. */
    public long largestCount() {
        long holders = per == Per.AGENT ? 1 : agents.size();
        if (per == Per.ITEM) {
            return holders * (sizes == null ? 1 : Arrays.stream(sizes).max().orElse(0));
        }
        return holders
                * (sizes == null
                        ? items.size()
                        : Arrays.stream(sizes).asLongStream().sum());
    }

    /** Returns whether every allocation meets these rows. */
    public boolean asksNothing() {
        return rowCount() == 0
                || ((min == 0 || (orNone && largestCount() == 0)) && (max == NO_MAX || max >= largestCount()));
    }

    /** Returns one of the rows as a group of its own. */
    public RowGroup row(int index) {
        return switch (per) {
            case AGENT -> new RowGroup(origin, agents.only(index), items, per, min, max, orNone, sizes);
            case ITEM ->
                new RowGroup(
                        origin,
                        agents,
                        items.only(index),
                        per,
                        min,
                        max,
                        orNone,
                        sizes == null ? null : new int[] {sizes[index]});
            case TOTAL -> this;
        };
    }
}
