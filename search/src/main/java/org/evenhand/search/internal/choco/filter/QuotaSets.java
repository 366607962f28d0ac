package org.evenhand.search.internal.choco.filter;

import org.evenhand.search.internal.problem.Quotas;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;

/**
 * The top sets and bottom sets at which one agent's quota changes, each with its quota. They form two chains within the
 * bundle. Set 0 is the bundle; then come the top sets and then the bottom sets, each chain from its largest set inwards.
 */
final class QuotaSets {
    final NestedBounds tree;

    /** The number of the smallest top set, or 0 if there is none. */
    private final int lastTopSet;

    /** Makes the sets from quotas as {@link Quotas#byTier} gives them. */
    QuotaSets(Instance instance, int agent, Ranking ranking, int[] quotas, int minSize, int maxSize) {
        tree = new NestedBounds(instance.itemCount(), minSize, maxSize);
        int goodTiers = instance.goodTiers(agent);
        int set = NestedBounds.WHOLE;
        for (int tier = goodTiers - 1; tier >= 0; tier--) {
            if (quotas[tier] > (tier == 0 ? 0 : quotas[tier - 1])) {
                set = tree.add(
                        new NestedBounds.BoundedSet(set, quotas[tier], NestedBounds.UNBOUNDED, NestedBounds.ALWAYS));
            }
            place(ranking, tier, set);
        }
        lastTopSet = set;
        set = NestedBounds.WHOLE;
        for (int tier = goodTiers; tier < quotas.length; tier++) {
            if (quotas[tier] < (tier == goodTiers ? maxSize : quotas[tier - 1])) {
                set = tree.add(new NestedBounds.BoundedSet(set, 0, quotas[tier], NestedBounds.ALWAYS));
            }
            place(ranking, tier, set);
        }
    }

    private void place(Ranking ranking, int tier, int set) {
        for (int at = ranking.tierStart(tier); set != NestedBounds.WHOLE && at < ranking.tierEnd(tier); at++) {
            tree.place(ranking.item(at), set);
        }
    }

    /** Returns the number of the smallest set in the same chain as a set. */
    int innermostIn(int set) {
        return set <= lastTopSet ? lastTopSet : tree.size() - 1;
    }

    /** Returns whether a top set or a bottom set has an item. */
    boolean contains(int set, int item) {
        return set <= tree.setOf(item) && tree.setOf(item) <= innermostIn(set);
    }
}
