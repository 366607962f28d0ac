package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An agent's ranking in force, in memory that grows with what the agent named. The items that it did not name are
 * implicit and share one rank, which may lie anywhere and may be that of an explicit tier:
 *
 * <pre>
 * rank       1      2       3            1      2           3
 * explicit   [a b]          [c]          [a b]  [d]         [c]
 * implicit          others                      others
 * </pre>
 *
 * Forbidden goods have no rank. Chores that were named but not ranked are explicit.
 */
final class SparseRanking {
    final Ranking explicit;

    /** The rank of the implicit items; 0 if there are none, or if they are forbidden goods. */
    final int implicitRank;

    /** Whether no explicit tier has {@link #implicitRank}, so that the tiers after it skip a rank. */
    final boolean implicitAlone;

    /** How many ranks hold goods; the later ones hold chores. */
    final int goodRanks;

    /** The chores that the input named and left unranked, ascending. */
    final int[] unlistedChores;

    private final IntUnaryOperator gradeOfRank;
    private volatile @Nullable IntUnaryOperator rankLookup;

    SparseRanking(
            Ranking explicit,
            int implicitRank,
            boolean implicitAlone,
            int goodRanks,
            int[] unlistedChores,
            IntUnaryOperator gradeOfRank) {
        this.explicit = explicit;
        this.implicitRank = implicitRank;
        this.implicitAlone = implicitAlone;
        this.goodRanks = goodRanks;
        this.unlistedChores = unlistedChores;
        this.gradeOfRank = gradeOfRank;
    }

    int rankCount() {
        return explicit.tierCount() + (implicitAlone ? 1 : 0);
    }

    /** Returns the rank of an explicit tier. */
    int rankOf(int tier) {
        return implicitAlone && tier + 1 >= implicitRank ? tier + 2 : tier + 1;
    }

    /** Returns how many explicit items have this rank or a better one. They come first in {@link #explicit}. */
    int explicitUpTo(int rank) {
        return explicit.tierStart(implicitAlone && rank >= implicitRank ? rank - 1 : rank);
    }

    int grade(int rank) {
        return gradeOfRank.applyAsInt(rank);
    }

    boolean hasChores() {
        return goodRanks < rankCount();
    }

    boolean implicitGoods() {
        return implicitRank > 0 && implicitRank <= goodRanks;
    }

    /** Returns whether the implicit items, if any have a rank, form a last tier of their own. */
    boolean implicitLast() {
        return implicitRank == 0 || (implicitAlone && implicitRank == rankCount());
    }

    boolean isUnlistedChore(int item) {
        return Arrays.binarySearch(unlistedChores, item) >= 0;
    }

    /** Returns an explicit item's rank, or 0. The table is built on first use and costs what it holds. */
    int explicitRank(int item, int itemCount) {
        IntUnaryOperator lookup = rankLookup;
        if (lookup == null) {
            lookup = explicit.size() < itemCount / 4 ? sparseLookup() : denseLookup(itemCount);
            rankLookup = lookup;
        }
        return lookup.applyAsInt(item);
    }

    private IntUnaryOperator denseLookup(int itemCount) {
        int[] ranks = new int[itemCount];
        for (int tier = 0, position = 0; tier < explicit.tierCount(); tier++) {
            for (int rank = rankOf(tier); position < explicit.tierEnd(tier); position++) {
                ranks[explicit.order[position]] = rank;
            }
        }
        return item -> ranks[item];
    }

    private IntUnaryOperator sparseLookup() {
        Int2IntOpenHashMap ranks = new Int2IntOpenHashMap(explicit.size());
        for (int tier = 0, position = 0; tier < explicit.tierCount(); tier++) {
            for (int rank = rankOf(tier); position < explicit.tierEnd(tier); position++) {
                ranks.put(explicit.order[position], rank);
            }
        }
        return ranks::get;
    }
}
