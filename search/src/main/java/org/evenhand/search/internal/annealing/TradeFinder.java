package org.evenhand.search.internal.annealing;

import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.Quotas;
import org.evenhand.verifier.internal.EnvyTracker;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.Trade;

/**
 * Draws trades as ejection chains, and screens them. A seat goes to a likely taker, which may pass one of its own on, and
 * so on; its giver may in turn ask for a replacement. The chain then ends open, if the sizes allow, or closes into a swap
 * or cycle with any seat of its last agent. No trade takes a size, an item's holders or a pair further from what is
 * allowed. Most fail on their energy alone, before rows and envy are looked at.
 */
final class TradeFinder {
    /** A chain tries to close with no more of a large bundle's seats, so that a draw takes constant time. */
    private static final int MAX_CLOSINGS = 12;

    /** In how many of 256 cases a chain goes on from its last agent. */
    private static final int LONGER = 56;

    /** In how many of 256 cases a chain goes back from its first giver, where agents ask for items. */
    private static final int BACK = 112;

    /** Freeing a seat seldom gains, but makes room for what does. */
    private static final int DROP_ONE_IN = 8;

    /** What mending a size, an item's holders or a forbidden pair is worth: more than any chain costs. */
    private static final double MENDED = 1e12;

    final Trade trade = new Trade();
    final Openings openings;

    /** Estimated nanoseconds spent, for the caller to collect. */
    long work;

    /** What the prices of violations are multiplied by. */
    double pressure = 1;

    /** The most energy that a trade may add, whatever it mends. */
    double cap = Double.POSITIVE_INFINITY;

    /** In how many of 256 draws a seat goes straight to its cheapest holder. */
    int eagerness;

    /** So many of the position's costs, compared from left to right, must not rise. */
    int guarded;

    /** The change in energy of the trade last found, and that with the change in the penalties added. */
    double energyChange;

    double totalChange;

    private final Position position;
    private final Problem problem;
    private final Seats seats;
    private final EnvyTracker tracker;
    private final Energy energy;
    private final FastRandom random;
    private final int[] minSize;
    private final int[] maxSize;
    private final boolean leftovers;
    /** With short lists, a draw also searches for its slots. */
    private final long workPerDraw;

    /** The most that the agents now in the trade could shed in penalties. */
    private double relief;

    /** The place in the trade of the agent that gives and does not yet take, or -1 if the chain starts at a free seat. */
    private int head;

    private boolean proposing;

    TradeFinder(Position position, Energy energy, Guide guide, FastRandom random) {
        this.position = position;
        this.energy = energy;
        this.random = random;
        problem = position.space.problem;
        seats = position.seats;
        tracker = position.tracker;
        openings = new Openings(position, guide, random);
        Quotas quotas = problem.quotas();
        minSize = IntStream.range(0, problem.agents()).map(quotas::minSize).toArray();
        maxSize = IntStream.range(0, problem.agents()).map(quotas::maxSize).toArray();
        leftovers = problem.instance().leftovers();
        workPerDraw = problem.pairs().full() ? Rates.DRAW : 3 * Rates.DRAW;
    }

    /** Draws one chain, and returns whether it gave a {@link #trade} that adds at most this to energy and penalties. */
    boolean find(double threshold) {
        int seat = openings.draw();
        return findFrom(seat, openings.taker, threshold);
    }

    /**
     * Draws one chain for a solver that judges it itself. Rows and envy are not looked at. The chain is dropped only if
     * its energy is above {@code reach} even once it has mended every violation that it could.
     */
    boolean propose(double reach) {
        proposing = true;
        boolean found = find(reach);
        proposing = false;
        return found;
    }

    /** Does the same as {@link #find} for a chain that passes this seat to this taker, or to {@link Openings#ANYONE}. */
    boolean findFrom(int seat, int taker, double threshold) {
        boolean held = seat != Trade.NONE && seats.holder[seat] != seats.nobody;
        if (leftovers && held && taker == Openings.ANYONE && random.below(DROP_ONE_IN) == 0) {
            return findDrop(seat, threshold);
        }
        double change = begin(seat);
        if (change >= Energy.FORBIDDEN) {
            return false;
        }
        int last = trade.size;
        change += passOn(seat, taker);
        while (change < Energy.FORBIDDEN / 2 && trade.size < Trade.MAX_AGENTS && random.below(256) < LONGER) {
            int agent = trade.agent[last];
            if (seats.size(agent) == 0) {
                break;
            }
            int next = seats.seat(agent, random.below(seats.size(agent)));
            if (!mayGive(agent, seats.item[next])) {
                return false;
            }
            trade.gives[last++] = next;
            change += passOn(next, Openings.ANYONE) - held(agent, seats.item[next]);
        }
        while (openings.asks
                && change < Energy.FORBIDDEN / 2
                && head >= 0
                && trade.size < Trade.MAX_AGENTS
                && random.below(256) < BACK) {
            change += replace();
        }
        return change < Energy.FORBIDDEN / 2 && end(last, change, threshold);
    }

    /** Does the same for a chain that frees this held seat. Its holder mostly asks for another item. */
    boolean findDrop(int seat, double threshold) {
        double change = begin(seat);
        if (change < Energy.FORBIDDEN) {
            change += holdersStep(seats.item[seat], -1) + (random.below(4) == 0 ? 0 : replace());
        }
        return change < Energy.FORBIDDEN / 2
                && passes(change + (head < 0 ? 0 : sizeStep(trade.agent[head], -1)), threshold);
    }

    private double begin(int seat) {
        work += workPerDraw;
        trade.clear();
        head = -1;
        relief = position.rows.penalty();
        return seat == Trade.NONE ? Energy.FORBIDDEN : release(seat);
    }

    /** Takes a seat from its holder, which becomes the head. Like the other steps, it returns the change in energy. */
    private double release(int seat) {
        int giver = seats.holder[seat];
        int item = seats.item[seat];
        if (giver == seats.nobody) {
            boolean twice = inTrade(item);
            head = -1;
            return twice ? Energy.FORBIDDEN : holdersStep(item, 1);
        }
        if (trade.involves(giver) || !mayGive(giver, item)) {
            return Energy.FORBIDDEN;
        }
        head = trade.size;
        join(giver, seat, Trade.NONE);
        return -held(giver, item);
    }

    /** Lets the head ask for an item in place of the one that it gives. */
    private double replace() {
        int asker = head;
        int seat = openings.askedBy(trade.agent[asker]);
        double taken = seat == Trade.NONE ? Energy.FORBIDDEN : taken(trade.agent[asker], seats.item[seat]);
        if (taken >= Energy.FORBIDDEN) {
            return taken;
        }
        work += workPerDraw / 2;
        double change = taken + release(seat);
        trade.takes[asker] = seat;
        return change;
    }

    private double passOn(int seat, int chosen) {
        int item = seats.item[seat];
        int taker = chosen;
        if (taker == Openings.ANYONE) {
            boolean eager = eagerness > 0 && random.below(256) < eagerness;
            taker = eager ? openings.guide.cheapestTaker(item, random) : openings.guide.taker(item, random);
        }
        double change = trade.involves(taker) ? Energy.FORBIDDEN : taken(taker, item);
        if (change < Energy.FORBIDDEN) {
            join(taker, Trade.NONE, seat);
        }
        return change;
    }

    /** Ends the chain: its last agent keeps the extra seat, or gives one to the head, or if there is none, frees one. */
    private boolean end(int last, double change, double threshold) {
        int agent = trade.agent[last];
        if (passes(change + sizeStep(agent, 1) + (head < 0 ? 0 : sizeStep(trade.agent[head], -1)), threshold)) {
            return true;
        }
        int size = seats.size(agent);
        int at = random.below(size);
        for (int tried = Math.min(size, MAX_CLOSINGS); tried > 0; tried--, at = at + 1 == size ? 0 : at + 1) {
            int seat = seats.seat(agent, at);
            int item = seats.item[seat];
            double closed = change
                    - held(agent, item)
                    + (head < 0 ? holdersStep(item, -1) : energy.ofPair(trade.agent[head], item));
            work += problem.pairs().full() ? Rates.UPDATE : Rates.SORTED;
            if ((position.hasLoads || mayPass(closed, threshold))
                    && mayGive(agent, item)
                    && (head < 0 || seats.held(trade.agent[head], item) == 0)) {
                trade.gives[last] = seat;
                if (head >= 0) {
                    trade.takes[head] = seat;
                }
                if (passes(closed, threshold)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean mayPass(double change, double threshold) {
        return change < Energy.FORBIDDEN / 2 && change <= cap && change - relief * pressure <= threshold;
    }

    private boolean passes(double ofPairsAndCounts, double threshold) {
        double change = ofPairsAndCounts + (position.hasLoads ? energy.ofLoads(trade, position) : 0);
        boolean mayPass = mayPass(change, threshold);
        if (!mayPass || proposing) {
            return mayPass;
        }
        double rows = 0;
        if (!position.rows.isEmpty()) {
            work += Rates.BUILT * trade.size;
            rows = position.rows.delta(trade, seats);
        }
        double room = (threshold - change) / pressure - rows;
        if (room < position.rows.penalty() - relief || raisesGuardedCosts()) {
            return false;
        }
        work += position.space.deltaNanos;
        long limit = (long) Math.min((double) EnvyTracker.EXACT, Math.floor(room));
        long envy = tracker.delta(trade, limit);
        energyChange = change;
        totalChange = change + pressure * (rows + (double) envy);
        return envy <= limit;
    }

    private boolean raisesGuardedCosts() {
        long delta = 0;
        for (int level = 0; level < guarded && delta == 0; level++) {
            work += Rates.SORTED * trade.size;
            delta = position.costDelta(trade, level);
        }
        return delta > 0;
    }

    private void join(int agent, int gives, int takes) {
        trade.add(agent, gives, takes);
        relief += (double) tracker.penaltyInvolving(agent);
    }

    private double taken(int agent, int item) {
        return seats.held(agent, item) > 0 ? Energy.FORBIDDEN : energy.ofPair(agent, item);
    }

    /** A start may hold a forbidden pair. */
    private double held(int agent, int item) {
        return Math.min(MENDED, energy.ofPair(agent, item));
    }

    private boolean mayGive(int agent, int item) {
        return !inTrade(item) && (position.space.pins == 0 || problem.state(agent, item) != Problem.PINNED);
    }

    /** A second seat of an item that is already in the chain would only undo a link. The closing in hand is no link yet. */
    private boolean inTrade(int item) {
        for (int p = 0; p < trade.size; p++) {
            int seat = p == head ? trade.gives[p] : trade.takes[p];
            if (seat != Trade.NONE && seats.item[seat] == item) {
                return true;
            }
        }
        return false;
    }

    private double sizeStep(int agent, int step) {
        return countStep(problem.items() + agent, seats.size(agent), step, minSize[agent], maxSize[agent]);
    }

    private double holdersStep(int item, int step) {
        return countStep(item, seats.holders(item), step, problem.minHolders(item), problem.maxHolders(item));
    }

    private double countStep(int subject, int count, int step, int min, int max) {
        if (step > 0 ? count >= max : count <= min) {
            return Energy.FORBIDDEN;
        }
        double mended = (step > 0 ? count < min : count > max) ? -MENDED : 0;
        return mended + step * energy.ofStep(subject, step > 0 ? count + 1 : count);
    }
}
