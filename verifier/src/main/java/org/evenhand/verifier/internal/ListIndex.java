package org.evenhand.verifier.internal;

import java.util.Arrays;

/** The ranks that are written out, as a sparse matrix stored both by agent and by item. */
final class ListIndex {
    /** An agent's entries run from its start to the next agent's, ascending by item. */
    final int[] agentStart;

    final int[] item;
    final int[] rank;

    /** For each entry, its place in {@link #lister}. */
    final int[] listing;

    /** The agents that list an item run from its start to the next item's. */
    final int[] itemStart;

    final int[] lister;

    private final int[] unrankedRank;

    ListIndex(AgentRanks[] agents, int itemCount) {
        agentStart = new int[agents.length + 1];
        itemStart = new int[itemCount + 1];
        unrankedRank = new int[agents.length];
        for (int agent = 0; agent < agents.length; agent++) {
            agentStart[agent + 1] = Math.addExact(agentStart[agent], agents[agent].items.length);
            unrankedRank[agent] = agents[agent].unrankedRank;
            for (int listed : agents[agent].items) {
                itemStart[listed + 1]++;
            }
        }
        for (int listed = 0; listed < itemCount; listed++) {
            itemStart[listed + 1] += itemStart[listed];
        }
        lister = new int[agentStart[agents.length]];
        int[] listerRank = new int[lister.length];
        int[] next = itemStart.clone();
        for (int agent = 0; agent < agents.length; agent++) {
            for (int k = 0; k < agents[agent].items.length; k++) {
                int at = next[agents[agent].items[k]]++;
                lister[at] = agent;
                listerRank[at] = agents[agent].ranks[k];
            }
        }
        item = new int[lister.length];
        rank = new int[lister.length];
        listing = new int[lister.length];
        next = agentStart.clone();
        for (int listed = 0; listed < itemCount; listed++) {
            for (int at = itemStart[listed]; at < itemStart[listed + 1]; at++) {
                int entry = next[lister[at]]++;
                item[entry] = listed;
                rank[entry] = listerRank[at];
                listing[entry] = at;
            }
        }
    }

    /** Returns the rank that an agent gives an item, or 0 for a forbidden good. */
    int rank(int agent, int wanted) {
        int entry = Arrays.binarySearch(item, agentStart[agent], agentStart[agent + 1], wanted);
        return entry >= 0 ? rank[entry] : unrankedRank[agent];
    }
}
