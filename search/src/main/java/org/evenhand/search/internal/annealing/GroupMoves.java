package org.evenhand.search.internal.annealing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.Trade;

/**
 * Compound moves across the gap of a conditional row, which is closed or has its minimum. Single trades cross it only
 * through a run of violations, so this empties or fills such a row in one step, by a greedy series of trades. For a row
 * of an item's holders that closes or opens the item; for a row of a few agents on one item it carries the group there.
 * Rows that the series leaves in their gaps are then filled or emptied too, so that one item can open as another closes.
 */
final class GroupMoves {
    /** Each trade of a series is the best of this many, or if none of those works, the first of a few times as many. */
    private static final int CANDIDATES = 12;

    private static final int MOST_CANDIDATES = 48;
    /** A longer series is almost never accepted. */
    private static final int MOST_TRADES = 200;
    /** Enough for one item to open as another closes, and one more. */
    private static final int MOST_FOLLOW_UPS = 2;

    private static final double ANY_CHANGE = 1e15;

    private final Position position;
    private final Seats seats;
    private final RowCounts rows;
    private final TradeFinder finder;
    private final FastRandom random;
    private final Rows.Lookup lookup;
    private final Trade best = new Trade();
    private final Trade undo = new Trade();
    private final IntArrayList brokenBefore = new IntArrayList();
    private double energyChange;

    GroupMoves(Position position, TradeFinder finder, FastRandom random) {
        this.position = position;
        this.finder = finder;
        this.random = random;
        seats = position.seats;
        rows = position.rows;
        lookup = rows.rows.lookup();
    }

    /** Returns whether a problem has a row with a gap. */
    static boolean suit(Problem problem) {
        return problem.seats() > 0 && problem.rows().groups().stream().anyMatch(RowGroup::conditional);
    }

    /**
     * Tries one move, and returns whether it adds at most the threshold to energy and penalties. Its trades are then in the
     * proposal. The position is left as it was.
     */
    boolean find(double threshold, Proposal proposal) {
        int row = drawRow();
        if (row < 0) {
            return false;
        }
        proposal.clear();
        energyChange = 0;
        double penalty = position.penalty();
        long[] values = Arrays.copyOf(position.values, finder.guarded);
        brokenBefore.clear();
        for (int k = 0; k < Math.min(rows.broken.size(), MOST_TRADES); k++) {
            brokenBefore.add(rows.broken.get(k));
        }
        double pressure = finder.pressure;
        double cap = finder.cap;
        // The series passes through violations and higher costs, whatever the walk allows.
        finder.pressure = Math.min(pressure, Cooling.LAST_PRESSURE);
        finder.cap = Double.POSITIVE_INFINITY;
        finder.guarded = 0;
        long count = rows.count(row);
        boolean crossed = cross(row, !rows.isOpen(row) || (count < group(row).min() && random.below(2) == 0), proposal);
        for (int more = 0; crossed && more < MOST_FOLLOW_UPS && (row = newlyInGap()) >= 0; more++) {
            cross(row, random.below(group(row).min()) < rows.count(row), proposal);
        }
        finder.pressure = pressure;
        finder.cap = cap;
        finder.guarded = values.length;
        boolean passes = crossed
                && energyChange <= cap
                && energyChange + pressure * (position.penalty() - penalty) <= threshold
                && Arrays.compare(position.values, 0, values.length, values, 0, values.length) <= 0;
        for (int k = proposal.size() - 1; k >= 0; k--) {
            undo.reverse(proposal.get(k));
            position.apply(undo);
        }
        finder.work += 2L * proposal.size() * position.space.applyNanos;
        return passes && proposal.size() > 0;
    }

    /** Returns a row with a gap that counts a held or a likely pair, or -1. Rows far above their gap are left alone. */
    private int drawRow() {
        finder.work += Rates.DRAW;
        int seat = finder.openings.draw();
        if (seat == Trade.NONE) {
            return -1;
        }
        int item = seats.item[seat];
        int agent = finder.openings.taker == Openings.ANYONE ? seats.holder[seat] : finder.openings.taker;
        int found = lookup.find(agent == seats.nobody ? finder.openings.guide.taker(item, random) : agent, item);
        for (int k = 0, at = random.below(found); k < found; k++, at = (at + 1) % found) {
            RowGroup group = rows.groups[lookup.group[at]];
            long count = rows.count(lookup.row[at]);
            if (group.conditional() && (count <= group.min() || random.unit() * (double) (count - group.min()) < 0.5)) {
                return lookup.row[at];
            }
        }
        return -1;
    }

    private int newlyInGap() {
        for (int k = rows.broken.size() - 1; k >= Math.max(0, rows.broken.size() - MOST_TRADES); k--) {
            int row = rows.broken.get(k);
            if (group(row).conditional() && rows.count(row) < group(row).min() && !brokenBefore.contains(row)) {
                brokenBefore.add(row);
                return row;
            }
        }
        return -1;
    }

    /** Fills a row to its minimum or empties it, each time by the best of a few trades. Returns whether it got there. */
    private boolean cross(int row, boolean fills, Proposal proposal) {
        RowGroup group = group(row);
        int index = row - rows.rows.firstRow(rows.rows.groupOf(row));
        boolean mayDrop = position.space.problem.instance().leftovers();
        while (fills ? (rows.count(row) < group.min()) : rows.isOpen(row)) {
            double least = ANY_CHANGE;
            double leastEnergy = 0;
            for (int tried = 0; tried < (least < ANY_CHANGE ? CANDIDATES : MOST_CANDIDATES); tried++) {
                int seat = fills ? finder.openings.missingFrom(row) : finder.openings.heldIn(row);
                boolean found = (fills || !mayDrop || random.below(4) == 0)
                        ? finder.findFrom(seat, finder.openings.taker, least)
                        : finder.findDrop(seat, least);
                if (found && finder.totalChange < least && progress(group, index, fills) > 0) {
                    least = finder.totalChange;
                    leastEnergy = finder.energyChange;
                    best.copy(finder.trade);
                }
            }
            if (least >= ANY_CHANGE || proposal.size() == MOST_TRADES) {
                return false;
            }
            energyChange += leastEnergy;
            proposal.add(best);
            position.apply(best);
        }
        return true;
    }

    /** Returns how much the trade in hand adds to a row's count, or else how many of its opening pairs it takes away. */
    private long progress(RowGroup group, int index, boolean fills) {
        Trade trade = finder.trade;
        long change = 0;
        for (int p = 0; p < trade.size; p++) {
            change += size(group, index, trade.agent[p], trade.takes[p], fills)
                    - size(group, index, trade.agent[p], trade.gives[p], fills);
        }
        return fills ? change : -change;
    }

    private long size(RowGroup group, int index, int agent, int seat, boolean counting) {
        if (seat == Trade.NONE || group.rowOf(agent, seats.item[seat]) != index) {
            return 0;
        }
        int coefficient = group.coefficient(agent, seats.item[seat]);
        return counting ? coefficient : group.opens(coefficient) ? 1 : 0;
    }

    private RowGroup group(int row) {
        return rows.groups[rows.rows.groupOf(row)];
    }
}
