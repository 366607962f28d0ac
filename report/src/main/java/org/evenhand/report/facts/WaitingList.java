package org.evenhand.report.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Occupancy;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Priorities;
import org.evenhand.verifier.Ranking;

/**
 * A full item under priorities: who got its last place, and who would take a place that fell free.
 *
 * @param cutoff the priority of its lowest holder, pins aside, counted as {@link Priorities#position} does
 * @param waiting those who listed the item and would rather have it, or have room for it; in tiers of equal priority
 */
public record WaitingList(int item, int cutoff, List<List<Integer>> waiting) {
    /** Returns the lists of the full items, in the instance's order. There are none without priorities, or for chores. */
    public static List<WaitingList> of(Allocation allocation) {
        Instance instance = allocation.instance();
        Priorities priorities = instance.priorities();
        List<WaitingList> lists = new ArrayList<>();
        if (!priorities.exist()) {
            return lists;
        }
        List<List<Integer>> wanting = wanting(allocation);
        for (Occupancy full : Occupancy.of(allocation)) {
            int item = full.item();
            Comparator<Integer> order = Comparator.comparingInt(agent -> priorities.standing(agent, item));
            full.holders().stream()
                    .filter(agent -> full.free() == 0 && !instance.isChore(agent, item))
                    .filter(agent -> Arrays.binarySearch(instance.pinned(agent), item) < 0)
                    .max(order)
                    .ifPresent(last -> lists.add(
                            new WaitingList(item, priorities.position(last, item), tiers(wanting.get(item), order))));
        }
        return lists;
    }

    private static List<List<Integer>> wanting(Allocation allocation) {
        Instance instance = allocation.instance();
        List<List<Integer>> wanting = new ArrayList<>();
        instance.items().forEach(item -> wanting.add(new ArrayList<>()));
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            Ranking ranking = instance.explicitRanking(agent);
            int[] own = allocation.ranks(agent);
            boolean mayChange = instance.pinned(agent).length < instance.maxItems(agent);
            for (int tier = 0; mayChange && tier < ranking.tierCount(); tier++) {
                int rank = instance.explicitRank(agent, tier);
                if (rank > instance.goodTiers(agent)
                        || IntStream.of(own)
                                        .filter(held -> held > 0 && held <= rank)
                                        .count()
                                >= instance.maxItems(agent)) {
                    break;
                }
                for (int item : ranking.tier(tier)) {
                    if (!allocation.holds(agent, item)) {
                        wanting.get(item).add(agent);
                    }
                }
            }
        }
        return wanting;
    }

    private static List<List<Integer>> tiers(List<Integer> agents, Comparator<Integer> order) {
        agents.sort(order);
        List<List<Integer>> tiers = new ArrayList<>();
        for (int from = 0, to = 1; from < agents.size(); to++) {
            if (to == agents.size() || order.compare(agents.get(from), agents.get(to)) != 0) {
                tiers.add(agents.subList(from, to));
                from = to;
            }
        }
        return tiers;
    }
}
