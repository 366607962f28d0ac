package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One agent's part of an instance: what the input declared, and the ranking that follows from it. */
final class Agent {
    /** What the items missing from {@link #ranked} are to this agent. */
    enum Rest {
        /** There are none, or they are forbidden goods and so have no rank. */
        NONE,
        /** Those not forbidden form a last tier of goods. */
        GOODS,
        /** They form a last tier of chores. */
        CHORES
    }

    final Ranking listed;
    final int[] forbidden;
    final int[] pinned;
    final int[] chores;
    final Scores scores;
    final int weight;
    final int minItems;

    /** Negative when the input sets none. */
    final int maxItems;

    /** The ranking in force, less its implicit last tier: forbidden goods are gone, named chores are in. */
    final Ranking ranked;

    /** How many tiers of {@link #ranked} hold goods; the others hold chores. */
    final int goodTiers;

    final Rest rest;

    /** Whether the last tier of {@link #ranked} holds named chores that the input left unranked. */
    final boolean endsWithUnlistedChores;

    private volatile @Nullable IntUnaryOperator rankLookup;

    Agent(AgentDraft draft, Ranking ranked, int goodTiers, Rest rest, boolean endsWithUnlistedChores) {
        this.listed = draft.listed;
        this.forbidden = draft.forbidden.sorted();
        this.pinned = draft.pinned.sorted();
        this.chores = draft.chores.sorted();
        this.scores = draft.scores;
        this.weight = draft.weight;
        this.minItems = draft.minItems;
        this.maxItems = draft.maxItems;
        this.ranked = ranked;
        this.goodTiers = goodTiers;
        this.rest = rest;
        this.endsWithUnlistedChores = endsWithUnlistedChores;
    }

    boolean hasChores() {
        return rest == Rest.CHORES || goodTiers < ranked.tierCount();
    }

    boolean declaresForbidden(int item) {
        return Arrays.binarySearch(forbidden, item) >= 0;
    }

    /** Returns the rank of an item that {@link #ranked} lacks, or 0 if it has none. */
    int restRank(int item) {
        boolean hasRank = rest == Rest.CHORES || (rest == Rest.GOODS && !declaresForbidden(item));
        return hasRank ? ranked.tierCount() + 1 : 0;
    }

    /** Returns the item's rank in {@link #ranked}, or 0. The table is built on first use and costs what it holds. */
    int explicitRank(int item, int itemCount) {
        IntUnaryOperator lookup = rankLookup;
        if (lookup == null) {
            lookup = ranked.size() < itemCount / 4 ? sparseLookup() : denseLookup(itemCount);
            rankLookup = lookup;
        }
        return lookup.applyAsInt(item);
    }

    private IntUnaryOperator denseLookup(int itemCount) {
        int[] ranks = new int[itemCount];
        for (int tier = 0, position = 0; tier < ranked.tierCount(); tier++) {
            for (; position < ranked.tierEnd(tier); position++) {
                ranks[ranked.order[position]] = tier + 1;
            }
        }
        return item -> ranks[item];
    }

    private IntUnaryOperator sparseLookup() {
        Int2IntOpenHashMap ranks = new Int2IntOpenHashMap(ranked.size());
        for (int tier = 0, position = 0; tier < ranked.tierCount(); tier++) {
            for (; position < ranked.tierEnd(tier); position++) {
                ranks.put(ranked.order[position], tier + 1);
            }
        }
        return ranks::get;
    }
}
