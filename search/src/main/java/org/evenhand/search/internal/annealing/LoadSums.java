package org.evenhand.search.internal.annealing;

import org.evenhand.search.internal.goal.Loads;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.Trade;

/** Each agent's load under one cost of {@link Loads}, in a changing allocation. */
final class LoadSums {
    private final Loads cost;
    private final long[] loads;
    private long total;
    private long squares;

    LoadSums(Loads cost, int agents) {
        this.cost = cost;
        loads = new long[agents];
        for (int agent = 0; agent < agents; agent++) {
            shift(agent, cost.base(agent));
        }
    }

    /** Counts a pair in, or with a sign of -1, out. */
    void add(int agent, int item, int sign) {
        shift(agent, (long) sign * cost.amount(agent, item));
    }

    private void shift(int agent, long by) {
        squares += cost.spread == Loads.Spread.SQUARES ? by * (2 * loads[agent] + by) : 0;
        loads[agent] += by;
        total += by;
    }

    /** Returns the cost, which for a gap takes a pass over the agents. */
    long value() {
        return cost.spread == Loads.Spread.SQUARES ? squares : cost.of(loads);
    }

    /** Returns the change that a trade would make to the cost. */
    long delta(Trade trade, Seats seats) {
        long before = value();
        shiftAll(trade, seats, 1);
        long after = value();
        shiftAll(trade, seats, -1);
        return after - before;
    }

    /**
     * Returns what a walk takes for that change. Few trades move the largest or the smallest load, so in place of a gap it
     * follows the loads' distances from their mean, which every trade moves.
     */
    double guidingDelta(Trade trade, Seats seats) {
        if (cost.spread == Loads.Spread.SQUARES) {
            return (double) delta(trade, seats);
        }
        double mean = (double) total / loads.length;
        double delta = 0;
        for (int p = 0; p < trade.size; p++) {
            double away = (double) loads[trade.agent[p]] - mean;
            delta += Math.abs(away + (double) change(trade, p, seats)) - Math.abs(away);
        }
        return delta;
    }

    private void shiftAll(Trade trade, Seats seats, int sign) {
        for (int p = 0; p < trade.size; p++) {
            shift(trade.agent[p], sign * change(trade, p, seats));
        }
    }

    private long change(Trade trade, int p, Seats seats) {
        return amount(trade.agent[p], trade.takes[p], seats) - amount(trade.agent[p], trade.gives[p], seats);
    }

    private long amount(int agent, int seat, Seats seats) {
        return seat == Trade.NONE ? 0 : cost.amount(agent, seats.item[seat]);
    }
}
