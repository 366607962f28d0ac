package org.evenhand.search.internal.local;

import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Tables;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.Trade;

/** Breaks ties between repairs: passes moved items on, or swaps them, while that lowers the rank sum at no more moves. */
public final class RankPolish {
    private final Tables tables;
    private final Position position;
    private final Seats seats;
    private final Budget budget;
    private final Trade trade = new Trade();

    private RankPolish(Tables tables, Allocation fair, Budget budget) {
        this.tables = tables;
        this.budget = budget;
        position = new Position(tables, fair);
        seats = position.seats;
    }

    /** Returns an allocation that is as fair and as cheap, with a rank sum as low as a descent finds. */
    public static Allocation polish(Tables tables, Allocation fair, Budget budget) {
        RankPolish polish = new RankPolish(tables, fair, budget);
        Seats seats = polish.seats;
        for (boolean improved = true; improved; ) {
            improved = false;
            for (int seat = 0; seat < seats.item.length; seat++) {
                int holder = seats.holder[seat];
                if (holder != seats.nobody && tables.cost[holder][seats.item[seat]] > 0 && !budget.exhausted()) {
                    improved |= polish.improve(seat);
                }
            }
        }
        return seats.toAllocation();
    }

    private boolean improve(int seat) {
        int holder = seats.holder[seat];
        budget.spend(10L * (seats.item.length + tables.agents));
        for (int taker = 0; taker < tables.agents; taker++) {
            boolean fits = seats.size(holder) > tables.problem.minSize(holder)
                    && seats.size(taker) < tables.problem.maxSize(taker);
            if (fits && taker != holder && makeIfBetter(trade.transfer(seat, holder, taker, seats.nobody))) {
                return true;
            }
        }
        for (int other = 0; other < seats.item.length; other++) {
            int taker = seats.holder[other];
            if (taker != holder
                    && taker != seats.nobody
                    && makeIfBetter(trade.clear().add(holder, seat, other).add(taker, other, seat))) {
                return true;
            }
        }
        return false;
    }

    private boolean makeIfBetter(Trade candidate) {
        long cost = 0;
        long ranks = 0;
        for (int p = 0; p < candidate.size; p++) {
            int agent = candidate.agent[p];
            int given = position.item(candidate.gives[p]);
            int taken = position.item(candidate.takes[p]);
            if ((given >= 0 && tables.pinned[agent][given])
                    || (taken >= 0 && (tables.forbidden[agent][taken] || seats.held(agent, taken) > 0))) {
                return false;
            }
            cost += (taken < 0 ? 0 : tables.cost[agent][taken]) - (given < 0 ? 0 : tables.cost[agent][given]);
            ranks += (taken < 0 ? 0 : tables.ranks.rank[agent][taken])
                    - (given < 0 ? 0 : tables.ranks.rank[agent][given]);
        }
        if (cost > 0 || (cost == 0 && ranks >= 0)) {
            return false;
        }
        budget.spend(position.deltaNanos);
        if (position.limitDelta(candidate) > 0 || position.tracker.delta(candidate, 0) > 0) {
            return false;
        }
        position.apply(candidate);
        return true;
    }
}
