package org.evenhand.search.internal.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Ranking;

/**
 * Sets of items, nested or disjoint, with bounds on how many of each one agent holds. A group comes right after the
 * groups within it, and the last is the whole bundle.
 */
final class Groups {
    /** Each item's smallest group. */
    final int[] groupOf;

    /** For each group, the first of those within it; itself if there are none. */
    final int[] first;

    final int[] min;
    final int[] max;

    private Groups(Demands demands, int agent, int[] groupOf, IntArrayList bounds) {
        int whole = bounds.size() / 3;
        bounds.addAll(IntArrayList.of(0, demands.minSize[agent], demands.maxSize[agent]));
        this.groupOf = groupOf;
        for (int item = 0; item < groupOf.length; item++) {
            groupOf[item] = groupOf[item] < 0 ? whole : groupOf[item];
        }
        first = new int[whole + 1];
        min = new int[whole + 1];
        max = new int[whole + 1];
        for (int group = 0; group <= whole; group++) {
            first[group] = bounds.getInt(3 * group);
            min[group] = bounds.getInt(3 * group + 1);
            max[group] = bounds.getInt(3 * group + 2);
        }
    }

    /** Returns the top sets and bottom sets at which an agent's quota changes. */
    static Groups ofQuotas(Demands demands, BiFunction<Integer, Ranking, int[]> quotas, int agent) {
        int itemCount = demands.instance.itemCount();
        Ranking ranking = demands.instance.ranking(agent);
        int goodTiers = demands.instance.goodTiers(agent);
        int[] quota = quotas.apply(agent, ranking);
        int[] groupOf = ungrouped(itemCount);
        IntArrayList bounds = new IntArrayList();
        for (int tier = 0, from = 0; tier < goodTiers; tier++) {
            if (quota[tier] > (tier == 0 ? 0 : quota[tier - 1])) {
                assign(groupOf, ranking, from, ranking.tierEnd(tier), bounds.size() / 3);
                bounds.addAll(IntArrayList.of(0, quota[tier], Math.max(quota[tier], itemCount)));
                from = ranking.tierEnd(tier);
            }
        }
        int firstChores = bounds.size() / 3;
        for (int tier = quota.length - 1, to = ranking.size(); tier >= goodTiers; tier--) {
            if (quota[tier] < (tier == goodTiers ? demands.maxSize[agent] : quota[tier - 1])) {
                assign(groupOf, ranking, ranking.tierStart(tier), to, bounds.size() / 3);
                bounds.addAll(IntArrayList.of(firstChores, 0, quota[tier]));
                to = ranking.tierStart(tier);
            }
        }
        return new Groups(demands, agent, groupOf, bounds);
    }

    /** Returns the limits as groups. Where they overlap, an item counts for the first only, which asks less. */
    static Groups ofLimits(Demands demands, int agent) {
        int[] groupOf = ungrouped(demands.instance.itemCount());
        IntArrayList bounds = new IntArrayList();
        for (Limit limit : demands.limits) {
            int group = bounds.size() / 3;
            boolean any = false;
            for (int item : limit.items()) {
                if (groupOf[item] < 0) {
                    groupOf[item] = group;
                    any = true;
                }
            }
            if (any) {
                bounds.addAll(IntArrayList.of(group, 0, limit.max()));
            }
        }
        return new Groups(demands, agent, groupOf, bounds);
    }

    private static int[] ungrouped(int itemCount) {
        int[] groupOf = new int[itemCount];
        Arrays.fill(groupOf, -1);
        return groupOf;
    }

    private static void assign(int[] groupOf, Ranking ranking, int from, int to, int group) {
        for (int position = from; position < to; position++) {
            groupOf[ranking.item(position)] = group;
        }
    }

    int whole() {
        return first.length - 1;
    }

    /** Returns the smallest group around one that is not the whole. */
    int parent(int group) {
        return first[group + 1] <= group ? group + 1 : whole();
    }

    boolean contains(int group, int item) {
        return first[group] <= groupOf[item] && groupOf[item] <= group;
    }
}
