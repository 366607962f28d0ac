package org.evenhand.benchmarks.ortools;

import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;

/**
 * The yardstick for a large venue: OR-Tools' min-cost flow, which ignores envy.
 *
 * <pre>
 * agent --(a slot's max)--&gt; agent's slot --(1, at its cost)--&gt; listed item
 *                                \--(at the unranked cost)--&gt; slot's hub --&gt; every item of the slot
 * </pre>
 *
 * Loads differ by one at most, or with leftovers are {@code maxItems} at most. The slots are the limits, if these are
 * disjoint caps on each bundle; other limits, pins and weights are ignored. The hubs keep the network as small as the
 * lists, at the price of forgetting which unranked items are forbidden or held already. So with one item each and no
 * other rule the cost is the optimum, and elsewhere it is near a lower bound on the allocations with such loads.
 *
 * @param copies how many copies it hands out
 * @param cost their total cost
 */
public record EqualLoadFlow(long copies, long cost) {
    /** Solves for the cost that each agent has for each rank. {@link CpSat#load} must have been called. */
    public static EqualLoadFlow solve(Instance instance, IntBinaryOperator costOfRank) {
        MinCostFlow flow = new FlowLayout(instance, costOfRank).build();
        try {
            MinCostFlowBase.Status status = flow.solveMaxFlowWithMinCost();
            if (status != MinCostFlowBase.Status.OPTIMAL) {
                throw new IllegalStateException("The flow ended as " + status + ".");
            }
            return new EqualLoadFlow(flow.getMaximumFlow(), flow.getOptimalCost());
        } finally {
            flow.delete();
        }
    }

    /** Nodes are the items, then a hub for each slot and one for the items in none, then a source, then the agents'. */
    private static final class FlowLayout {
        private final MinCostFlow flow = new MinCostFlow();
        private final Instance instance;
        private final IntBinaryOperator costOfRank;
        private final List<Limit> slots;
        private final int[] slotOf;
        private final int source;
        private int nodes;

        FlowLayout(Instance instance, IntBinaryOperator costOfRank) {
            this.instance = instance;
            this.costOfRank = costOfRank;
            List<Limit> limits = instance.limits();
            List<Integer> limited =
                    limits.stream().flatMap(limit -> limit.items().stream()).toList();
            boolean disjoint = limited.stream().distinct().count() == limited.size();
            slots = disjoint && limits.stream().allMatch(Limit::isSimple) ? limits : List.of();
            slotOf = new int[instance.itemCount()];
            Arrays.fill(slotOf, slots.size());
            for (int slot = 0; slot < slots.size(); slot++) {
                for (int item : slots.get(slot).items()) {
                    slotOf[item] = slot;
                }
            }
            source = hub(slots.size()) + 1;
            nodes = source + 1;
        }

        MinCostFlow build() {
            for (int item = 0; item < instance.itemCount(); item++) {
                flow.setNodeSupply(item, -instance.copies(item));
                flow.addArcWithCapacityAndUnitCost(hub(slotOf[item]), item, instance.copies(item), 0);
            }
            long share = instance.totalCopies() / instance.agentCount();
            flow.setNodeSupply(source, instance.leftovers() ? 0 : instance.totalCopies() % instance.agentCount());
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                int node = nodes++;
                flow.setNodeSupply(node, instance.leftovers() ? instance.maxItems(agent) : share);
                if (!instance.leftovers()) {
                    flow.addArcWithCapacityAndUnitCost(source, node, 1, 0);
                }
                addChoices(agent, node);
            }
            return flow;
        }

        private void addChoices(int agent, int node) {
            int[] through = new int[slots.size() + 1];
            Arrays.fill(through, node);
            Ranking ranking = instance.explicitRanking(agent);
            for (int tier = 0; tier < ranking.tierCount(); tier++) {
                int cost = costOfRank.applyAsInt(agent, instance.explicitRank(agent, tier));
                for (int item : ranking.tier(tier)) {
                    int slot = slotOf[item];
                    if (slot < slots.size() && through[slot] == node) {
                        through[slot] = nodes++;
                        flow.addArcWithCapacityAndUnitCost(
                                node, through[slot], slots.get(slot).max(), 0);
                    }
                    flow.addArcWithCapacityAndUnitCost(through[slot], item, 1, cost);
                }
            }
            if (instance.unrankedRank(agent) > 0 && instance.unranked() == Unranked.LAST) {
                int cost = costOfRank.applyAsInt(agent, instance.unrankedRank(agent));
                for (int slot = 0; slot < through.length; slot++) {
                    int most = slot < slots.size() ? slots.get(slot).max() : instance.maxItems(agent);
                    flow.addArcWithCapacityAndUnitCost(through[slot], hub(slot), most, cost);
                }
            }
        }

        private int hub(int slot) {
            return instance.itemCount() + slot;
        }
    }
}
