package org.evenhand.verifier;

import java.util.Arrays;

/** One agent's part of an instance: what the input declared, and the ranking that follows from it. */
final class Agent {
    final Ranking listed;

    /** The grade of each listed tier; none where there is no scale. */
    final int[] listedGrades;

    final int[] forbidden;

    /** Those of {@link #forbidden} that have no rank. */
    final int[] forbiddenGoods;

    final int[] pinned;
    final int[] chores;
    final AgentScores scores;
    final SparseRanking ranking;

    Agent(AgentDraft draft, int[] listedGrades, int[] forbiddenGoods, SparseRanking ranking) {
        this.listed = draft.listed;
        this.listedGrades = listedGrades;
        this.forbidden = draft.forbidden;
        this.forbiddenGoods = forbiddenGoods.length == forbidden.length ? forbidden : forbiddenGoods;
        this.pinned = draft.pinned;
        this.chores = draft.chores;
        this.scores = draft.scores;
        this.ranking = ranking;
    }

    boolean declaresForbidden(int item) {
        return Arrays.binarySearch(forbidden, item) >= 0;
    }

    /** Returns the rank of an item that the explicit tiers lack, or 0 if it has none. */
    int implicitRank(int item) {
        return ranking.implicitGoods() && declaresForbidden(item) ? 0 : ranking.implicitRank;
    }

    /** Returns the ranking in force with the implicit items written out. */
    Ranking wholeRanking(int itemCount) {
        if (ranking.implicitRank == 0) {
            return ranking.explicit;
        }
        boolean[] named = new boolean[itemCount];
        for (int item : ranking.explicit.order) {
            named[item] = true;
        }
        for (int item : forbiddenGoods) {
            named[item] = true;
        }
        int[] implicit = new int[itemCount - ranking.explicit.size() - forbiddenGoods.length];
        for (int item = 0, size = 0; item < itemCount; item++) {
            if (!named[item]) {
                implicit[size++] = item;
            }
        }
        return ranking.explicit.with(implicit, ranking.implicitRank - 1, !ranking.implicitAlone);
    }

    /** Returns the ranks of a sorted bundle, ascending, without its forbidden goods. */
    int[] sortedRanks(int[] bundle) {
        int[] ranks = ranks(bundle);
        Arrays.sort(ranks);
        int first = 0;
        while (first < ranks.length && ranks[first] == 0) {
            first++;
        }
        return first == 0 ? ranks : Arrays.copyOfRange(ranks, first, ranks.length);
    }

    /** Returns the ranks of a sorted bundle, 0 for a forbidden good. It builds no table. */
    int[] ranks(int[] bundle) {
        int[] ranks = ranking.explicit.tiersOf(bundle);
        for (int k = 0; k < ranks.length; k++) {
            ranks[k] = ranks[k] < 0 ? implicitRank(bundle[k]) : ranking.rankOf(ranks[k]);
        }
        return ranks;
    }
}
