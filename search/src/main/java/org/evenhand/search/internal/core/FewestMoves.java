package org.evenhand.search.internal.core;

import java.util.Arrays;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.RankTable;

/**
 * The goal of a repair. An item's moves are the larger of holders gained and holders lost, which is the holders gained
 * plus any fall in their number: one for each new holder, and one for each leftover copy that used to be held.
 */
public final class FewestMoves extends Goal {
    private final Allocation start;
    private final int[] holdersAtStart;

    /** The moves that no allocation avoids, because the start hands out copies that cannot be held. */
    private final long surplus;

    private FewestMoves(Allocation start, int[] holdersAtStart) {
        super(start.instance());
        this.start = start;
        this.holdersAtStart = holdersAtStart;
        long unavoidable = 0;
        for (int item = 0; item < holdersAtStart.length; item++) {
            unavoidable += Math.max(0, holdersAtStart[item] - seats(item));
        }
        surplus = unavoidable;
    }

    /** Returns the goal of repairing a start among the agents of {@code instance}. What the others held must move. */
    public static FewestMoves of(Allocation start, Instance instance) {
        int[] holders = new int[instance.itemCount()];
        int[][] distinct = new int[start.instance().agentCount()][];
        for (int agent = 0; agent < distinct.length; agent++) {
            distinct[agent] = Arrays.stream(start.bundle(agent)).distinct().toArray();
            for (int item : distinct[agent]) {
                holders[item]++;
            }
        }
        int[][] bundles = new int[instance.agentCount()][];
        Arrays.setAll(bundles, agent -> distinct[start.instance().agentNumber(instance.agentName(agent))]);
        return new FewestMoves(Allocation.of(instance, bundles), holders);
    }

    @Override
    public long unavoidable() {
        return surplus;
    }

    /** Returns the start's bundles of the agents that take part, without repeats. */
    public Allocation start() {
        return start;
    }

    @Override
    public long[] costs(RankTable table, int agent) {
        long[] costs = new long[instance.itemCount()];
        Arrays.fill(costs, 1);
        for (int item : start.bundle(agent)) {
            costs[item] = 0;
        }
        return costs;
    }

    @Override
    public long maxCost() {
        return 1;
    }

    @Override
    public long leftoverCost() {
        return 1;
    }

    @Override
    public int freeLeftovers(int item) {
        return Math.max(0, seats(item) - holdersAtStart[item]);
    }

    @Override
    public long maxLeft(long cost) {
        return instance.leftovers() ? instance.totalCopies() : 0;
    }

    @Override
    public long cost(Allocation allocation) {
        int[] held = new int[instance.itemCount()];
        long cost = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item : allocation.bundle(agent)) {
                held[item]++;
                cost += start.holds(agent, item) ? 0 : 1;
            }
        }
        for (int item = 0; item < held.length; item++) {
            cost += Math.max(0, seats(item) - held[item] - freeLeftovers(item));
        }
        return cost;
    }

    @Override
    public double objective(Allocation allocation) {
        return (double) (cost(allocation) + surplus);
    }

    @Override
    public double objectiveBound(long costBound, int handedOut) {
        return (double) (costBound + surplus);
    }
}
