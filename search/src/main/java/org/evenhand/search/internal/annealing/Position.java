package org.evenhand.search.internal.annealing;

import java.util.List;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.Loads;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.internal.EnvyTracker;
import org.evenhand.verifier.internal.IndexedSet;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.Trade;
import org.jspecify.annotations.Nullable;

/** A changing allocation with its costs, its envy and its broken rules, all kept by one symmetric insert and retract. */
public final class Position {
    public final Seats seats;
    public final EnvyTracker tracker;

    final SearchSpace space;
    final RowCounts rows;

    /** The agents with a wrong size or a wrong pair, and then, after the agents' numbers, the items with wrong holders. */
    final IndexedSet offenders;

    /** The value of each cost. Read-only for others. */
    final long[] values;

    private final Problem problem;
    private final Cost[] costs;

    /** By cost, its loads if it has any. */
    final @Nullable LoadSums[] loads;

    final boolean hasLoads;
    private final boolean sizesCost;

    private final Trade transfer = new Trade();

    /** By agent, the seats that it may not hold: forbidden ones, and second ones of an item. */
    private final int[] wrongSeats;

    /** How far sizes and holders are from their bounds, plus the wrong seats and the missing pins. */
    private long brokenBounds;

    /** Makes the position in which each of the space's seats has this holder. */
    public Position(SearchSpace space, List<Cost> costs, int[] holders) {
        this(space, costs, holders, () -> {});
    }

    Position(SearchSpace space, List<Cost> costs, int[] holders, Runnable checkpoint) {
        this.space = space;
        this.costs = costs.toArray(Cost[]::new);
        problem = space.problem;
        tracker = space.track(holders, Prices.BASE, checkpoint);
        seats = tracker.seats;
        rows = new RowCounts(problem.rows(), Prices.BASE);
        offenders = new IndexedSet(problem.agents() + problem.items());
        values = new long[this.costs.length];
        loads = new LoadSums[values.length];
        for (int index = 0; index < loads.length; index++) {
            Loads own = this.costs[index].loads();
            loads[index] = own == null ? null : new LoadSums(own, problem.agents());
        }
        hasLoads = costs.stream().anyMatch(cost -> cost.loads() != null);
        sizesCost = costs.stream().anyMatch(Cost::hasSizeCosts);
        wrongSeats = new int[problem.agents()];
        brokenBounds = space.pins;
        for (int item = 0; item < problem.items(); item++) {
            countItem(item, 1);
        }
        int[] held = new int[problem.items()];
        for (int agent = 0; agent < problem.agents(); agent++) {
            checkpoint.run();
            for (int k = 0; k < seats.size(agent); k++) {
                int item = seats.item[seats.seat(agent, k)];
                countPair(agent, item, held[item]++, 1);
            }
            for (int k = 0; k < seats.size(agent); k++) {
                held[seats.item[seats.seat(agent, k)]] = 0;
            }
            countAgent(agent, 1);
        }
        readLoads();
    }

    /** A cost of loads has no other term. */
    private void readLoads() {
        for (int index = 0; hasLoads && index < loads.length; index++) {
            LoadSums sums = loads[index];
            values[index] = sums == null ? values[index] : sums.value();
        }
    }

    /** Returns the value of one of the costs. */
    public long value(int cost) {
        return values[cost];
    }

    /** Returns the violations of fairness and rules together: 0 exactly when the allocation is fair. */
    public long violations() {
        return tracker.violations() + rows.violations() + brokenBounds;
    }

    /** Returns how many accounts of envy, rows, agents and items have a violation. */
    int faults() {
        return tracker.unfairAccounts().size() + rows.broken.size() + offenders.size();
    }

    /** Returns the priced violations of envy and rows. */
    double penalty() {
        return tracker.penalty() + rows.penalty();
    }

    /** Gives a seat to an agent, or to {@link Seats#nobody}. */
    public void assign(int seat, int agent) {
        if (seats.holder[seat] != agent) {
            apply(transfer.transfer(seat, seats.holder[seat], agent, seats.nobody));
        }
    }

    /** Makes a trade in which no item comes up twice, unless as one seat. */
    void apply(Trade trade) {
        for (int p = 0; p < trade.size; p++) {
            countAgent(trade.agent[p], -1);
            countSeat(trade.agent[p], trade.gives[p], -1);
        }
        countItems(trade, -1);
        tracker.apply(trade);
        countItems(trade, 1);
        for (int p = 0; p < trade.size; p++) {
            countSeat(trade.agent[p], trade.takes[p], 1);
            countAgent(trade.agent[p], 1);
        }
        readLoads();
    }

    /** Returns the change that a trade would make to one of the costs. */
    long costDelta(Trade trade, int index) {
        Cost cost = costs[index];
        Pairs pairs = problem.pairs();
        LoadSums sums = loads[index];
        long delta = sums == null ? 0 : sums.delta(trade, seats);
        for (int p = 0; p < trade.size; p++) {
            int agent = trade.agent[p];
            if (sizesCost) {
                int size = seats.size(agent);
                delta += cost.ofCount(problem.items() + agent, size + growth(trade, p))
                        - cost.ofCount(problem.items() + agent, size);
            }
            if (trade.gives[p] != Trade.NONE) {
                int item = seats.item[trade.gives[p]];
                delta -= cost.ofSlot(agent, pairs.slot(agent, item)) + cost.ofStep(item, seats.holders(item));
            }
            if (trade.takes[p] != Trade.NONE) {
                int item = seats.item[trade.takes[p]];
                int holders = seats.holders(item) + (seats.holder[trade.takes[p]] == seats.nobody ? 1 : 0);
                delta += cost.ofSlot(agent, pairs.slot(agent, item)) + cost.ofStep(item, holders);
            }
        }
        return delta;
    }

    /** Returns by how much a trader's bundle grows: -1, 0 or 1. */
    static int growth(Trade trade, int p) {
        return (trade.takes[p] == Trade.NONE ? 0 : 1) - (trade.gives[p] == Trade.NONE ? 0 : 1);
    }

    private void countSeat(int agent, int seat, int sign) {
        if (seat != Trade.NONE) {
            countPair(agent, seats.item[seat], seats.held(agent, seats.item[seat]) - 1, sign);
        }
    }

    /** Counts one seat, beside so many others of its item in the same bundle. */
    private void countPair(int agent, int item, int others, int sign) {
        int slot = problem.pairs().slot(agent, item);
        for (int index = 0; index < costs.length; index++) {
            values[index] += sign * costs[index].ofSlot(agent, slot);
            LoadSums sums = loads[index];
            if (sums != null) {
                sums.add(agent, item, sign);
            }
        }
        byte state = problem.states(agent)[slot];
        if (others > 0 || state == Problem.FORBIDDEN) {
            wrongSeats[agent] += sign;
        } else if (state == Problem.PINNED) {
            brokenBounds -= sign;
        }
        if (!rows.isEmpty()) {
            rows.add(agent, item, sign);
        }
    }

    private void countAgent(int agent, int sign) {
        for (int index = 0; sizesCost && index < costs.length; index++) {
            values[index] += sign * costs[index].ofCount(problem.items() + agent, seats.size(agent));
        }
        long faults = wrongSeats[agent] + outside(seats.size(agent), problem.minSize(agent), problem.maxSize(agent));
        brokenBounds += sign * faults;
        offenders.set(agent, faults > 0);
    }

    /** Counts the items whose number of holders a trade changes. */
    private void countItems(Trade trade, int sign) {
        for (int p = 0; p < trade.size; p++) {
            if (trade.gives[p] != Trade.NONE && !contains(trade.takes, trade.size, trade.gives[p])) {
                countItem(seats.item[trade.gives[p]], sign);
            }
            if (trade.takes[p] != Trade.NONE && !contains(trade.gives, trade.size, trade.takes[p])) {
                countItem(seats.item[trade.takes[p]], sign);
            }
        }
    }

    private static boolean contains(int[] list, int size, int seat) {
        for (int p = 0; p < size; p++) {
            if (list[p] == seat) {
                return true;
            }
        }
        return false;
    }

    private void countItem(int item, int sign) {
        int holders = seats.holders(item);
        for (int index = 0; index < costs.length; index++) {
            values[index] += sign * costs[index].ofCount(item, holders);
        }
        long faults = outside(holders, problem.minHolders(item), problem.maxHolders(item));
        brokenBounds += sign * faults;
        offenders.set(problem.agents() + item, faults > 0);
    }

    private static long outside(long count, int min, int max) {
        return Math.max(0, min - count) + Math.max(0, count - max);
    }
}
