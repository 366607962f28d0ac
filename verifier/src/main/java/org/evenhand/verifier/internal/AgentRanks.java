package org.evenhand.verifier.internal;

/** All that one agent's envy depends on, with the unranked items left implicit. A rank of 0 is a forbidden good. */
public final class AgentRanks {
    final int[] items;
    final int[] ranks;
    final int unrankedRank;
    final int goodRanks;
    final int weight;
    final int maxItems;

    /**
     * Shares the two arrays, which must not change.
     *
     * @param items the items that have a rank of their own, in any order
     * @param ranks the rank of each of those; any further entries are ignored
     * @param unrankedRank the rank of every other item
     * @param goodRanks the ranks up to this one hold goods, and the later ones chores
     */
    public AgentRanks(int[] items, int[] ranks, int unrankedRank, int goodRanks, int weight, int maxItems) {
        this.items = items;
        this.ranks = ranks;
        this.unrankedRank = unrankedRank;
        this.goodRanks = goodRanks;
        this.weight = weight;
        this.maxItems = maxItems;
    }
}
