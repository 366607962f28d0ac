package org.evenhand.search.internal.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.search.internal.core.Quotas;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.RankTable;

/** A problem and its goal written out by agent and item, for the engines' loops. Shared read-only between threads. */
public final class Tables {
    public final Problem problem;
    public final Goal goal;
    public final Instance instance;
    public final int agents;
    public final int items;
    public final RankTable ranks;

    /** Valid for the fair allocations that cost no more than was given when the tables were made. */
    public final Quotas quotas;

    public final long[][] cost;
    public final boolean[][] forbidden;
    public final boolean[][] pinned;

    /** Makes the tables for a search among allocations that cost at most {@code maxCost}. */
    public Tables(Problem problem, Goal goal, long maxCost) {
        this.problem = problem;
        this.goal = goal;
        instance = problem.instance();
        agents = instance.agentCount();
        items = instance.itemCount();
        ranks = new RankTable(instance);
        int[] minSize = IntStream.range(0, agents).map(problem::minSize).toArray();
        int[] maxSize = IntStream.range(0, agents).map(problem::maxSize).toArray();
        quotas = new Quotas(instance, problem.maxEnvy(), minSize, maxSize, goal.maxLeft(maxCost));
        cost = new long[agents][];
        forbidden = new boolean[agents][items];
        pinned = new boolean[agents][items];
        for (int agent = 0; agent < agents; agent++) {
            cost[agent] = goal.costs(ranks, agent);
            if (instance.unranked() == Unranked.FORBIDDEN) {
                Arrays.fill(forbidden[agent], true);
                Ranking listed = instance.listedRanking(agent);
                for (int position = 0; position < listed.size(); position++) {
                    forbidden[agent][listed.item(position)] = false;
                }
            }
            for (int item : instance.forbidden(agent)) {
                forbidden[agent][item] = true;
            }
            for (int item : instance.pinned(agent)) {
                pinned[agent][item] = true;
            }
        }
    }

    /** Returns what each item costs to the cheapest agent that may hold it, or 0 if none may. */
    public long[] leastCosts() {
        long[] least = new long[items];
        Arrays.fill(least, Long.MAX_VALUE);
        for (int agent = 0; agent < agents; agent++) {
            for (int item = 0; item < items; item++) {
                least[item] = forbidden[agent][item] ? least[item] : Math.min(least[item], cost[agent][item]);
            }
        }
        return Arrays.stream(least)
                .map(value -> value == Long.MAX_VALUE ? 0 : value)
                .toArray();
    }

    /** Returns a cost that no allocation goes below: that of giving each copy to its cheapest holder, or to nobody. */
    public long cheapestTotal() {
        long[] least = leastCosts();
        long total = 0;
        for (int item = 0; item < items; item++) {
            long each = instance.leftovers() ? Math.min(least[item], goal.leftoverCost()) : least[item];
            total += each * (goal.seats(item) - (instance.leftovers() ? goal.freeLeftovers(item) : 0));
        }
        return total;
    }

    /** Returns the number of agent and item pairs. */
    public long cells() {
        return (long) agents * items;
    }
}
