package org.evenhand.search.internal.annealing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Subset;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.internal.Accounts;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.Trade;

/**
 * Draws the first step of a trade: a seat, and perhaps the agent that is to take it. Many are aimed at a violation, as in
 * min-conflicts search: at an envious or envied agent, or at a pair that a broken row has too many or too few of.
 */
final class Openings {
    /** In place of a taker: whoever the guide draws. */
    static final int ANYONE = -1;

    /** A draw that must lie in a row gives up after this many, as a fresh draw is then the better hope. */
    private static final int TRIES = 4;

    /** The taker of the seat last drawn, or {@link #ANYONE}. */
    int taker;

    Guide guide;

    /** In how many of 256 draws a violation is aimed at, if there is one. */
    int focus;

    private final Position position;
    private final Seats seats;
    private final RowCounts rows;
    private final FastRandom random;

    /** Whether an agent may start a trade by asking for an item. With long rankings and no free seat, offers do as well. */
    final boolean asks;

    /** Seats whose pairs were dear when last looked at. */
    private final IntArrayList dearSeats = new IntArrayList();

    Openings(Position position, Guide guide, FastRandom random) {
        this.position = position;
        this.guide = guide;
        this.random = random;
        seats = position.seats;
        rows = position.rows;
        Problem problem = position.space.problem;
        asks = !problem.pairs().full() || problem.instance().leftovers();
    }

    /** Aims half of the other draws at the seats that now seem to cost more than they need. */
    void aimAtDearSeats() {
        dearSeats.clear();
        for (int seat = 0; seat < seats.item.length; seat++) {
            if (seats.holder[seat] != seats.nobody && guide.isDear(seats.holder[seat], seats.item[seat])) {
                dearSeats.add(seat);
            }
        }
    }

    /** Returns a seat or {@link Trade#NONE}, and sets {@link #taker}. */
    int draw() {
        taker = ANYONE;
        if (position.faults() > 0 && random.below(256) < focus) {
            return atViolation();
        }
        if (!dearSeats.isEmpty() && random.below(2) == 0) {
            return dearSeats.getInt(random.below(dearSeats.size()));
        }
        if (asks && random.below(2) == 0) {
            // Free seats may far outnumber held ones.
            return byAgent(random.below(seats.nobody));
        }
        return seats.item.length == 0 ? Trade.NONE : random.below(seats.item.length);
    }

    private int atViolation() {
        Accounts accounts = position.tracker.unfairAccounts();
        // Each kind of violation gets its turn, however many there are of another.
        int kind = rows.isEmpty() && position.offenders.size() == 0 ? 2 : random.below(3);
        if (position.offenders.size() > 0 && (kind == 0 || position.offenders.size() == position.faults())) {
            int offender = any(position.offenders);
            return offender < seats.nobody ? eitherWay(offender) : seatOf(offender - seats.nobody);
        }
        if (rows.broken.size() > 0 && (kind == 1 || accounts.size() == 0)) {
            int row = any(rows.broken);
            RowGroup group = rows.groups[rows.rows.groupOf(row)];
            boolean tooMany = rows.count(row) > group.max() || (group.conditional() && random.below(2) == 0);
            return tooMany ? heldIn(row) : missingFrom(row);
        }
        int account = any(accounts);
        return random.below(2) == 0
                ? byAgent(position.tracker.observer(account))
                : byAgent(position.tracker.envied(account, (int) random.nextLong()));
    }

    private int any(Accounts set) {
        return set.get(random.below(set.size()));
    }

    private int byAgent(int agent) {
        return asks || seats.size(agent) == 0 ? eitherWay(agent) : heldBy(agent);
    }

    private int eitherWay(int agent) {
        return seats.size(agent) == 0 || random.below(2) == 0 ? askedBy(agent) : heldBy(agent);
    }

    private int heldBy(int agent) {
        return seats.seat(agent, random.below(seats.size(agent)));
    }

    /** Returns a seat of an item that an agent wants, and makes that agent the taker. */
    int askedBy(int agent) {
        taker = agent;
        return seats.item.length == 0 ? Trade.NONE : seatOf(guide.wanted(agent, random));
    }

    /** Returns one of an item's seats: mostly a free one, if there is one. */
    int seatOf(int item) {
        int count = seats.first[item + 1] - seats.first[item];
        if (count == 0) {
            return Trade.NONE;
        }
        int seat = seats.first[item] + random.below(count);
        boolean free = seats.free(item) > 0 && random.below(4) > 0;
        while (free && seats.holder[seat] != seats.nobody) {
            seat = seat + 1 == seats.first[item + 1] ? seats.first[item] : seat + 1;
        }
        return seat;
    }

    /** Returns a seat that counts in a row, or {@link Trade#NONE} if a few tries find none. */
    int heldIn(int row) {
        taker = ANYONE;
        int number = rows.rows.groupOf(row);
        RowGroup group = rows.groups[number];
        int index = row - rows.rows.firstRow(number);
        boolean byAgent = group.per() == Limit.Per.AGENT
                || (group.per() == Limit.Per.TOTAL
                        && group.agents().size() < group.items().size());
        for (int tried = 0; tried < (group.per() == Limit.Per.TOTAL ? TRIES : 1); tried++) {
            int owner = member(byAgent ? group.agents() : group.items(), group.per() == Limit.Per.TOTAL ? -1 : index);
            int count = byAgent ? seats.size(owner) : seats.first[owner + 1] - seats.first[owner];
            for (int k = 0, at = random.below(count); k < count; k++, at = at + 1 == count ? 0 : at + 1) {
                int seat = byAgent ? seats.seat(owner, at) : seats.first[owner] + at;
                if (seats.holder[seat] != seats.nobody && isOpener(group, seats.holder[seat], seats.item[seat])) {
                    return seat;
                }
            }
        }
        return Trade.NONE;
    }

    private static boolean isOpener(RowGroup group, int agent, int item) {
        return group.rowOf(agent, item) >= 0 && group.opens(group.coefficient(agent, item));
    }

    /** Returns a seat and sets a taker that would count in a row. */
    int missingFrom(int row) {
        int number = rows.rows.groupOf(row);
        RowGroup group = rows.groups[number];
        int index = row - rows.rows.firstRow(number);
        if (group.agents().size() == 0 || group.items().size() == 0) {
            return Trade.NONE;
        }
        if (group.per() == Limit.Per.AGENT) {
            taker = group.agents().get(index);
            for (int tried = 0; tried < TRIES; tried++) {
                int item = guide.wanted(taker, random);
                if (group.coefficient(taker, item) > 0) {
                    return seatOf(item);
                }
            }
            return seatOf(member(group.items(), -1));
        }
        int item = member(group.items(), group.per() == Limit.Per.ITEM ? index : -1);
        for (int tried = 0; tried < TRIES; tried++) {
            taker = guide.taker(item, random);
            if (group.coefficient(taker, item) > 0 && seats.held(taker, item) == 0) {
                return seatOf(item);
            }
        }
        taker = member(group.agents(), -1);
        return seatOf(item);
    }

    /** Returns the member at an index, or for a negative one, any. */
    private int member(Subset subset, int index) {
        return subset.get(index < 0 ? random.below(subset.size()) : index);
    }
}
