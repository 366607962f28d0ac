package org.evenhand.verifier.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rankings as the trackers read them. The tables that a kind of tracker needs are made on first use and shared
 * between trackers, on any threads.
 */
public final class Rankings {
    final AgentRanks[] agents;
    final int itemCount;
    final Envy envy;
    final boolean equalWeights;
    final boolean hasChores;

    private final boolean onlyChores;
    private final long listed;
    private @Nullable ItemOrders orders;
    private @Nullable ListIndex index;
    private int @Nullable [][] table;

    public Rankings(int agentCount, int itemCount, IntFunction<AgentRanks> ranksOf) {
        this.itemCount = itemCount;
        agents = new AgentRanks[agentCount];
        Arrays.setAll(agents, ranksOf);
        envy = new Envy(agentCount, agent -> agents[agent].weight, agent -> agents[agent].maxItems);
        boolean equal = true;
        long entries = 0;
        long chores = 0;
        for (AgentRanks agent : agents) {
            equal &= agent.weight == agents[0].weight;
            entries += agent.items.length;
            chores += agent.unrankedRank > agent.goodRanks ? itemCount - agent.items.length : 0;
            for (int k = 0; k < agent.items.length; k++) {
                chores += agent.ranks[k] > agent.goodRanks ? 1 : 0;
            }
        }
        equalWeights = equal;
        listed = entries;
        hasChores = chores > 0;
        onlyChores = chores == (long) agentCount * itemCount;
    }

    public int agentCount() {
        return agents.length;
    }

    public int itemCount() {
        return itemCount;
    }

    /** Returns how many ranks are written out, over all agents. */
    public long listed() {
        return listed;
    }

    /** Returns whether there are chores, and yet not every item is a chore to everyone. */
    boolean mixed() {
        return hasChores && !onlyChores;
    }

    /** Returns the rank that an agent gives each item. */
    int[] row(int agent) {
        AgentRanks view = agents[agent];
        int[] row = new int[itemCount];
        Arrays.fill(row, view.unrankedRank);
        for (int k = 0; k < view.items.length; k++) {
            row[view.items[k]] = view.ranks[k];
        }
        return row;
    }

    synchronized int[][] table() {
        if (table == null) {
            table = new int[agents.length][];
            Arrays.setAll(table, this::row);
        }
        return table;
    }

    synchronized ItemOrders orders(Runnable checkpoint) {
        if (orders == null) {
            orders = new ItemOrders(this, checkpoint);
        }
        return orders;
    }

    synchronized ListIndex index() {
        if (index == null) {
            index = new ListIndex(agents, itemCount);
        }
        return index;
    }
}
