package org.evenhand.search.internal.choco.filter;

import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.verifier.Limit.Per;
import org.evenhand.verifier.PartialAllocation;

/**
 * Keeps each of a problem's {@link Rows}: min ≤ Σ size · holds ≤ max, or for an "or none" row, that or a sum of 0. With H
 * the sizes held and O the sizes still open, it is the usual bounds reasoning on a linear inequality:
 *
 * <ul>
 *   <li>a pair larger than max − H is ruled out;
 *   <li>once the minimum applies, a pair larger than H + O − min is held;
 *   <li>an "or none" row opens when H &gt; 0 and closes when H + O &lt; min, and a closed row's pairs are ruled out.
 * </ul>
 *
 * H and O are kept up to date, so a row costs constant time unless it is within one size of a bound.
 */
final class RowFilter implements Filter {
    private final Rows.Lookup lookup;
    private final Deductions deductions;
    private final PartialAllocation view;
    private final RowStates openings;
    private final Worklist changed;
    private final Members[] membersOf;
    private final long[] held;
    private final long[] open;

    /** A group's agents and items, with each item's size. */
    private static final class Members {
        final RowGroup group;
        final int firstRow;
        final int[] agents;
        final int[] items;
        final int[] sizes;
        final int largestSize;

        Members(RowGroup group, int firstRow) {
            this.group = group;
            this.firstRow = firstRow;
            agents = group.agents().members();
            items = group.items().members();
            sizes = IntStream.of(items).map(group::size).toArray();
            largestSize = IntStream.of(sizes).max().orElse(0);
        }
    }

    @FunctionalInterface
    private interface PairAction {
        void apply(int agent, int item, int size);
    }

    RowFilter(Rows rows, Deductions deductions) {
        this.deductions = deductions;
        lookup = rows.lookup();
        view = deductions.view();
        openings = deductions.openings();
        changed = new Worklist(rows.count());
        membersOf = new Members[rows.count()];
        held = new long[rows.count()];
        open = new long[rows.count()];
        for (int number = 0; number < rows.groups().size(); number++) {
            Members members = new Members(rows.groups().get(number), rows.firstRow(number));
            long allSizes = IntStream.of(members.sizes).asLongStream().sum();
            for (int index = 0; index < members.group.rowCount(); index++) {
                membersOf[members.firstRow + index] = members;
                open[members.firstRow + index] = switch (members.group.per()) {
                    case AGENT -> allSizes;
                    case ITEM -> (long) members.agents.length * members.sizes[index];
                    case TOTAL -> members.agents.length * allSizes;
                };
            }
        }
        deductions.spend(10L * rows.count());
    }

    @Override
    public void decided(int agent, int item, boolean isHeld) {
        int found = lookup.find(agent, item);
        deductions.spend(15 + 25L * found);
        for (int at = 0; at < found; at++) {
            open[lookup.row[at]] -= lookup.size[at];
            held[lookup.row[at]] += isHeld ? lookup.size[at] : 0;
            changed.add(lookup.row[at]);
        }
    }

    @Override
    public void undone(int agent, int item, boolean isHeld) {
        for (int at = lookup.find(agent, item) - 1; at >= 0; at--) {
            open[lookup.row[at]] += lookup.size[at];
            held[lookup.row[at]] -= isHeld ? lookup.size[at] : 0;
        }
    }

    @Override
    public void settled(int row, boolean isOpen) {
        changed.add(row);
    }

    @Override
    public boolean hasWork() {
        return !changed.isEmpty();
    }

    @Override
    public boolean step() {
        int row = changed.take();
        RowGroup group = membersOf[row].group;
        if (group.max() != RowGroup.NO_MAX && !atMost(row, group.max())) {
            return false;
        }
        // Pairs that were just ruled out still count as open. That only prunes less, and brings the row back here.
        if (!group.orNone() || openings.isOpen(row)) {
            return atLeast(row, group.min());
        }
        if (openings.isClosed(row)) {
            return countNothing(row);
        }
        if (held[row] > 0) {
            forEachPair(row, (agent, item, size) -> {
                if (size > 0 && view.holds(agent, item) && !openings.isOpen(row)) {
                    deductions.open(row, agent, item);
                }
            });
        } else if (open[row] < group.min()) {
            if (deductions.begin()) {
                premises(row, false);
            }
            deductions.close(row);
            concludeAbove(row, 0, false);
        }
        return true;
    }

    private boolean atMost(int row, long max) {
        long room = max - held[row];
        if (room >= Math.min(open[row], membersOf[row].largestSize)) {
            return true;
        }
        if (deductions.begin()) {
            premises(row, true);
        }
        return concludeAbove(row, room, false);
    }

    private boolean atLeast(int row, long min) {
        long spare = held[row] + open[row] - min;
        if (spare >= Math.min(open[row], membersOf[row].largestSize)) {
            return true;
        }
        if (deductions.begin()) {
            premises(row, false);
            if (membersOf[row].group.orNone()) {
                deductions.premiseRow(row);
            }
        }
        return concludeAbove(row, spare, true);
    }

    private boolean countNothing(int row) {
        if (held[row] + open[row] == 0) {
            return true;
        }
        if (deductions.begin()) {
            deductions.premiseRow(row);
            premises(row, true);
        }
        return concludeAbove(row, -held[row], false);
    }

    /** Decides the open pairs that are larger than the slack. Returns false if there is less than none. */
    private boolean concludeAbove(int row, long slack, boolean isHeld) {
        if (slack >= 0) {
            forEachPair(row, (agent, item, size) -> {
                if (size > slack) {
                    deductions.conclude(agent, item, isHeld);
                }
            });
        }
        return slack >= 0;
    }

    private void premises(int row, boolean isHeld) {
        forEachPair(row, (agent, item, size) -> deductions.premise(agent, item, isHeld));
    }

    private void forEachPair(int row, PairAction action) {
        Members members = membersOf[row];
        int index = row - members.firstRow;
        boolean oneAgent = members.group.per() == Per.AGENT;
        boolean oneItem = members.group.per() == Per.ITEM;
        int agentEnd = oneAgent ? index + 1 : members.agents.length;
        int itemStart = oneItem ? index : 0;
        int itemEnd = oneItem ? index + 1 : members.items.length;
        for (int agent = oneAgent ? index : 0; agent < agentEnd; agent++) {
            deductions.spend(4L * (itemEnd - itemStart));
            for (int item = itemStart; item < itemEnd; item++) {
                action.apply(members.agents[agent], members.items[item], members.sizes[item]);
            }
        }
    }
}
