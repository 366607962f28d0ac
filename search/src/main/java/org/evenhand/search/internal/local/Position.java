package org.evenhand.search.internal.local;

import org.evenhand.search.internal.core.Tables;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.internal.EnvyTracker;
import org.evenhand.verifier.internal.PairPenalties;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.Trade;

/** A changing allocation with its cost, its envy and its broken rules, each kept by one symmetric insert and retract. */
public final class Position {
    public final Seats seats;

    final Tables tables;
    final EnvyTracker tracker;
    final PairPenalties pairs;
    final LimitUse limits;
    final long deltaNanos;
    final long applyNanos;

    private final Trade transfer = new Trade();
    private long cost;
    private long brokenRules;

    public Position(Tables tables, Allocation start) {
        this(tables, new Seats(start));
    }

    private Position(Tables tables, Seats seats) {
        this.tables = tables;
        this.seats = seats;
        tracker = EnvyTracker.of(tables.ranks, seats, tables.problem.maxEnvy());
        pairs = tracker.pairs;
        deltaNanos = EnvyTracker.deltaNanos(tables.ranks);
        applyNanos = EnvyTracker.applyNanos(tables.ranks);
        limits = new LimitUse(tables.instance);
        for (int item = 0; item < tables.items; item++) {
            countItem(item, 1);
        }
        for (int agent = 0; agent < tables.agents; agent++) {
            countSize(agent, 1);
            for (int item = 0; item < tables.items; item++) {
                countPair(agent, item, 1);
            }
            for (int k = 0; k < seats.size(agent); k++) {
                limits.exchange(agent, -1, seats.item[seats.seat(agent, k)]);
            }
        }
    }

    /** Makes the position in which each seat has this holder, seats being numbered as in an empty allocation. */
    public Position(Tables tables, int[] holders) {
        this(tables, new Seats(tables.instance, holders));
    }

    /** Returns the goal's cost. */
    public long cost() {
        return cost;
    }

    /** Returns the violations of fairness and rules together: 0 exactly when the allocation is fair. */
    public long violations() {
        return pairs.violations() + limits.total() + brokenRules;
    }

    /** Gives a seat to an agent, or to {@link Seats#nobody}. */
    public void assign(int seat, int agent) {
        if (seats.holder[seat] != agent) {
            apply(transfer.transfer(seat, seats.holder[seat], agent, seats.nobody));
        }
    }

    /** Makes a trade in which no item comes up twice, unless as one seat. */
    void apply(Trade trade) {
        count(trade, -1);
        tracker.apply(trade);
        count(trade, 1);
        for (int p = 0; p < trade.size; p++) {
            limits.exchange(trade.agent[p], item(trade.gives[p]), item(trade.takes[p]));
        }
    }

    /** Returns the priced change in the excess over limits that a trade would make. */
    long limitDelta(Trade trade) {
        long delta = 0;
        for (int p = 0; p < trade.size; p++) {
            delta += limits.delta(trade.agent[p], item(trade.gives[p]), item(trade.takes[p]));
        }
        return delta;
    }

    /** Returns a seat's item, or -1 for no seat. */
    int item(int seat) {
        return seat == Trade.NONE ? -1 : seats.item[seat];
    }

    private void count(Trade trade, int sign) {
        for (int p = 0; p < trade.size; p++) {
            int agent = trade.agent[p];
            countSize(agent, sign);
            if (trade.gives[p] != Trade.NONE) {
                countPair(agent, item(trade.gives[p]), sign);
                countItem(item(trade.gives[p]), sign);
            }
            if (trade.takes[p] != Trade.NONE) {
                countPair(agent, item(trade.takes[p]), sign);
                // A seat that changes hands is counted twice, but then its item has not changed.
                countItem(item(trade.takes[p]), sign);
            }
        }
    }

    private void countSize(int agent, int sign) {
        int size = seats.size(agent);
        brokenRules += sign
                * (Math.max(0L, tables.problem.minSize(agent) - size)
                        + Math.max(0, size - tables.problem.maxSize(agent)));
    }

    private void countPair(int agent, int item, int sign) {
        int held = seats.held(agent, item);
        cost += sign * tables.cost[agent][item] * held;
        if (held == 0) {
            brokenRules += tables.pinned[agent][item] ? sign : 0;
        } else {
            brokenRules += (long) sign * (tables.forbidden[agent][item] ? held : held - 1);
        }
    }

    private void countItem(int item, int sign) {
        int holders = seats.first[item + 1] - seats.first[item] - seats.held(seats.nobody, item);
        int missing = tables.instance.copies(item) - holders;
        brokenRules += (long) sign * (tables.instance.leftovers() ? Math.max(0, -missing) : Math.abs(missing));
        cost += sign
                * tables.goal.leftoverCost()
                * Math.max(0, tables.goal.seats(item) - holders - tables.goal.freeLeftovers(item));
    }
}
