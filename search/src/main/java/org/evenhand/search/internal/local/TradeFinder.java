package org.evenhand.search.internal.local;

import java.util.stream.IntStream;
import org.evenhand.search.internal.core.FastRandom;
import org.evenhand.search.internal.core.Tables;
import org.evenhand.verifier.internal.EnvyTracker;
import org.evenhand.verifier.internal.PairPenalties;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.Trade;
import org.jspecify.annotations.Nullable;

/**
 * Draws trades and screens them. A seat goes to a likely taker, which may pass one of its own on, and so on; the chain
 * then ends open, if the sizes allow, or closes into a swap or cycle with any seat of its last agent. No trade breaks a
 * rule other than a limit. Most fail on their cost alone, before their envy is looked at.
 */
public final class TradeFinder {
    private static final int MAX_CLOSINGS = 12;

    /** In how many of 256 draws the first seat comes from an envious or envied agent. */
    private static final int FOCUS = 112;

    /** In how many of 256 cases a chain goes on. */
    private static final int LONGER = 56;

    private static final int MAX_TAKERS = Trade.MAX_AGENTS - 1;

    final Trade trade = new Trade();

    /** Estimated nanoseconds spent, for the caller to collect. */
    long work;

    /** What the prices of violations are multiplied by. */
    double pressure = 1;

    /** In how many of 256 draws a seat goes straight to its cheapest holder. */
    int eagerness;

    private final Position position;
    private final Tables tables;
    private final Seats seats;
    private final PairPenalties pairs;
    private final EnvyTracker tracker;
    private final FastRandom random;
    private final boolean hasLimits;
    private final boolean leftovers;
    private final int[] minSize;
    private final int[] maxSize;
    private final long deltaWork;
    private Guide guide;

    /** The most that the agents now in the trade could shed in penalties. */
    private long relief;

    public TradeFinder(Position position, Guide guide, FastRandom random) {
        this.position = position;
        this.guide = guide;
        this.random = random;
        tables = position.tables;
        seats = position.seats;
        pairs = position.pairs;
        tracker = position.tracker;
        hasLimits = !tables.instance.limits().isEmpty();
        leftovers = tables.instance.leftovers();
        minSize = IntStream.range(0, tables.agents).map(tables.quotas::minSize).toArray();
        maxSize = IntStream.range(0, tables.agents).map(tables.quotas::maxSize).toArray();
        deltaWork = position.deltaNanos;
    }

    void setGuide(Guide newGuide) {
        guide = newGuide;
    }

    /** Returns a trade whatever its effect, or null if this many draws give none. */
    public @Nullable Trade drawAny(int maxDraws) {
        for (int draw = 0; draw < maxDraws; draw++) {
            if (find(EnvyTracker.EXACT / 2.0)) {
                return trade;
            }
        }
        return null;
    }

    /** Draws one chain, and returns whether it gave a {@link #trade} that adds at most this to cost and penalties. */
    boolean find(double threshold) {
        work += 130;
        int seat = firstSeat();
        if (seat == Trade.NONE) {
            return false;
        }
        int giver = seats.holder[seat];
        int item = seats.item[seat];
        trade.clear();
        relief = 0;
        double cost;
        if (giver == seats.nobody) {
            cost = -leftoverStep(item, 0);
        } else if (tables.pinned[giver][item]) {
            return false;
        } else {
            join(giver, seat, Trade.NONE);
            cost = -held(giver, item);
            if (leftovers && random.below(8) == 0) {
                return seats.size(giver) > minSize[giver] && passes(cost + leftoverStep(item, 1), threshold);
            }
        }
        while (true) {
            int taker = eagerness > 0 && random.below(256) < eagerness
                    ? guide.cheapestTaker(item, random)
                    : guide.taker(item, random);
            if (!mayTake(taker, item) || trade.involves(taker)) {
                return false;
            }
            join(taker, Trade.NONE, seat);
            cost += guide.cost[taker][item];
            if (trade.size > MAX_TAKERS || seats.size(taker) == 0 || random.below(256) >= LONGER) {
                return end(giver, taker, cost, threshold);
            }
            seat = seats.seat(taker, random.below(seats.size(taker)));
            item = seats.item[seat];
            if (!mayGive(taker, item)) {
                return false;
            }
            trade.gives[trade.size - 1] = seat;
            cost -= held(taker, item);
        }
    }

    private int firstSeat() {
        int agent;
        if (pairs.unfairPairs() > 0 && random.below(256) < FOCUS) {
            int pair = pairs.unfairPair(random.below(pairs.unfairPairs()));
            agent = random.below(2) == 0 ? pair / tables.agents : pair % tables.agents;
        } else if (leftovers && random.below(2) == 0) {
            // Free seats may far outnumber held ones.
            agent = random.below(tables.agents);
        } else {
            return seats.item.length == 0 ? Trade.NONE : random.below(seats.item.length);
        }
        return seats.size(agent) == 0 ? Trade.NONE : seats.seat(agent, random.below(seats.size(agent)));
    }

    private boolean end(int giver, int last, double cost, double threshold) {
        boolean fromNobody = giver == seats.nobody;
        int size = seats.size(last);
        if (size < maxSize[last] && (fromNobody || seats.size(giver) > minSize[giver]) && passes(cost, threshold)) {
            return true;
        }
        int at = random.below(size);
        for (int tried = Math.min(size, MAX_CLOSINGS); tried > 0; tried--, at = at + 1 == size ? 0 : at + 1) {
            int seat = seats.seat(last, at);
            int item = seats.item[seat];
            double closed = cost - held(last, item) + (fromNobody ? leftoverStep(item, 1) : guide.cost[giver][item]);
            work += 10;
            if (closed - relief * pressure <= threshold
                    && mayGive(last, item)
                    && (fromNobody || mayTake(giver, item))) {
                trade.gives[trade.size - 1] = seat;
                if (!fromNobody) {
                    trade.takes[0] = seat;
                }
                if (passes(closed, threshold)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean passes(double cost, double threshold) {
        if (cost - relief * pressure > threshold) {
            return false;
        }
        long limit = (long) Math.floor((threshold - cost) / pressure) - (hasLimits ? position.limitDelta(trade) : 0);
        work += deltaWork;
        return tracker.delta(trade, limit) <= limit;
    }

    private void join(int agent, int gives, int takes) {
        trade.add(agent, gives, takes);
        relief += pairs.penaltyInvolving(agent);
        if (hasLimits) {
            relief += (long) position.limits.excess(agent) * position.limits.price[agent];
        }
    }

    /** A forbidden pair, which a plan may start with, must not look like a windfall to give up. */
    private double held(int agent, int item) {
        float cost = guide.cost[agent][item];
        return cost >= Guide.BARRED ? 64.0 * Guide.UNIT : cost;
    }

    private boolean mayTake(int agent, int item) {
        return guide.cost[agent][item] < Guide.BARRED && seats.held(agent, item) == 0;
    }

    /** A second seat of an item that is already in the chain would only undo a link. */
    private boolean mayGive(int agent, int item) {
        for (int p = 0; p < trade.size; p++) {
            if (position.item(trade.takes[p]) == item && (p > 0 || trade.gives[0] == Trade.NONE)) {
                return false;
            }
        }
        return !tables.pinned[agent][item];
    }

    /** Returns the cost of an item's last leftover copy, or with {@code more} 1, of its next. */
    private double leftoverStep(int item, int more) {
        return seats.held(seats.nobody, item) + more > tables.goal.freeLeftovers(item) ? guide.leftoverCost : 0;
    }
}
