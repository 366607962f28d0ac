package org.evenhand.search.internal.choco.filter;

import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.verifier.Limit.Per;
import org.evenhand.verifier.PartialAllocation;

/**
 * Keeps each of a problem's {@link Rows}: min ≤ Σ size · holds ≤ max, or for a conditional row, that or no opening pair held. With H
 * the sizes held and O the sizes still open, it is the usual bounds reasoning on a linear inequality:
 *
 * <ul>
 *   <li>a pair larger than max − H is ruled out;
 *   <li>once the minimum applies, a pair larger than H + O − min is held;
 *   <li>a conditional row opens when an opening pair is held, and closes when H + O &lt; min, which rules those out.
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

    /** By row, how many of its opening pairs are held, and how many have been ruled out. */
    private final int[] heldOpeners;

    private final int[] lostOpeners;
    private final long[] openers;

    /** A group's agents and items. */
    private static final class Members {
        final RowGroup group;
        final int firstRow;
        final int[] agents;
        final int[] items;

        final int largestSize;

        Members(RowGroup group, int firstRow) {
            this.group = group;
            this.firstRow = firstRow;
            agents = group.agents().members();
            items = group.items().members();
            largestSize = group.coefficients().largest();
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
        heldOpeners = new int[rows.count()];
        lostOpeners = new int[rows.count()];
        openers = new long[rows.count()];
        for (int number = 0; number < rows.groups().size(); number++) {
            Members members = new Members(rows.groups().get(number), rows.firstRow(number));
            for (int row = members.firstRow; row < rows.firstRow(number + 1); row++) {
                membersOf[row] = members;
                addUp(row);
            }
        }
        deductions.spend(Rates.UPDATE * rows.count());
    }

    private void addUp(int row) {
        RowGroup group = membersOf[row].group;
        if (group.countsCopies()) {
            open[row] = openers[row] = group.largestCount();
        } else {
            forEachPair(row, (agent, item, size) -> {
                open[row] += size;
                openers[row]++;
            });
        }
    }

    @Override
    public void decided(int agent, int item, boolean isHeld) {
        int found = lookup.find(agent, item);
        deductions.spend(Rates.UPDATE + Rates.SORTED * found);
        for (int at = 0; at < found; at++) {
            open[lookup.row[at]] -= lookup.size[at];
            held[lookup.row[at]] += isHeld ? lookup.size[at] : 0;
            (isHeld ? heldOpeners : lostOpeners)[lookup.row[at]]++;
            changed.add(lookup.row[at]);
        }
    }

    @Override
    public void undone(int agent, int item, boolean isHeld) {
        for (int at = lookup.find(agent, item) - 1; at >= 0; at--) {
            open[lookup.row[at]] += lookup.size[at];
            held[lookup.row[at]] -= isHeld ? lookup.size[at] : 0;
            (isHeld ? heldOpeners : lostOpeners)[lookup.row[at]]--;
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
        if (!group.conditional() || openings.isOpen(row)) {
            return atLeast(row, group.min());
        }
        if (openings.isClosed(row)) {
            return countNothing(row);
        }
        if (heldOpeners[row] > 0) {
            forEachPair(row, (agent, item, size) -> {
                if (view.holds(agent, item) && !openings.isOpen(row)) {
                    deductions.open(row, agent, item);
                }
            });
        } else if (open[row] < group.min()) {
            if (deductions.begin()) {
                premises(row, false);
            }
            deductions.close(row);
            ruleOut(row);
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
            if (membersOf[row].group.conditional()) {
                deductions.premiseRow(row);
            }
        }
        return concludeAbove(row, spare, true);
    }

    private boolean countNothing(int row) {
        if (lostOpeners[row] == openers[row]) {
            return true;
        }
        if (deductions.begin()) {
            deductions.premiseRow(row);
            premises(row, true);
        }
        if (heldOpeners[row] == 0) {
            ruleOut(row);
        }
        return heldOpeners[row] == 0;
    }

    private void ruleOut(int row) {
        forEachPair(row, (agent, item, size) -> deductions.conclude(agent, item, false));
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

    /** Visits the pairs that a row counts or is opened by. */
    private void forEachPair(int row, PairAction action) {
        Members members = membersOf[row];
        int index = row - members.firstRow;
        boolean oneAgent = members.group.per() == Per.AGENT;
        boolean oneItem = members.group.per() == Per.ITEM;
        int agentEnd = oneAgent ? index + 1 : members.agents.length;
        int itemStart = oneItem ? index : 0;
        int itemEnd = oneItem ? index + 1 : members.items.length;
        for (int agent = oneAgent ? index : 0; agent < agentEnd; agent++) {
            deductions.spend(Rates.LOOK_UP * (itemEnd - itemStart));
            for (int item = itemStart; item < itemEnd; item++) {
                int size = members.group.coefficients().of(agent, item);
                if (members.group.opens(size)) {
                    action.apply(members.agents[agent], members.items[item], size);
                }
            }
        }
    }
}
