package org.evenhand.search.internal.choco.filter;

import java.util.Arrays;
import org.evenhand.verifier.Ranking;

/** One agent's top sets or bottom sets, smallest first. Each is a prefix of {@link #order}, and is named by its size. */
final class NestedSets {
    /** The items: goods from the best, or chores from the worst. */
    final int[] order;

    /** The sets' sizes, ascending. */
    final int[] ends;

    /** Each item's place in {@link #order}, or the largest int. */
    final int[] place;

    private NestedSets(Ranking ranking, int firstTier, int step, int tiers, int size, int itemCount) {
        order = new int[size];
        ends = new int[tiers];
        place = new int[itemCount];
        Arrays.fill(place, Integer.MAX_VALUE);
        for (int set = 0, at = 0; set < tiers; set++) {
            int tier = firstTier + step * set;
            for (int position = ranking.tierStart(tier); position < ranking.tierEnd(tier); position++) {
                order[at] = ranking.item(position);
                place[ranking.item(position)] = at++;
            }
            ends[set] = at;
        }
    }

    static NestedSets top(Ranking ranking, int goodTiers, int itemCount) {
        return new NestedSets(ranking, 0, 1, goodTiers, ranking.tierStart(goodTiers), itemCount);
    }

    static NestedSets bottom(Ranking ranking, int goodTiers, int itemCount) {
        int tiers = ranking.tierCount();
        int size = ranking.size() - ranking.tierStart(goodTiers);
        return new NestedSets(ranking, tiers - 1, -1, tiers - goodTiers, size, itemCount);
    }
}
