package org.evenhand.search.internal.flow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.Quotas;
import org.evenhand.search.internal.problem.RowGroup;

/**
 * The agents' side of the {@link Network}. Each agent has a tree whose arcs carry the counts of nested sets of items, up
 * to the whole bundle. The sets are either its top sets and bottom sets, with the quotas as bounds, or those of its own
 * rows that nest; the two kinds cross, so a tree can have only one. Rows with a minimum, or that most wishes break, come before quotas.
 */
final class AgentTrees {
    /** By agent and slot, the node of the smallest set that has the slot's items. A rest may lie in smaller ones. */
    final int[][] nodeOfSlot;

    /** By agent, the nodes of the sets with a minimum, in the order of {@link #setsWithMin}; empty for quotas. */
    final int[][] nodeOfMinSet;

    final int[] setsWithMin;
    final int[] watchedArcs;
    final int[] bundleArcs;

    private final Problem problem;

    private final ArcList arcs;
    private final LaminarFamily family;
    private final Map<TopSet, Integer> watched = new HashMap<>();
    private final boolean rowsFirst;
    private final boolean[] hasWatched;
    private final int[] allowedIn;
    private final int[] nodeOfSet;
    private final IntArrayList met = new IntArrayList();

    AgentTrees(Problem problem, PressedRows rows, List<TopSet> watchedSets, ArcList arcs, int sink) {
        this.problem = problem;
        family = rows.family();
        this.arcs = arcs;

        hasWatched = new boolean[problem.agents()];
        for (TopSet set : watchedSets) {
            watched.put(set, watched.size());
            hasWatched[set.agent()] = true;
        }
        bundleArcs = new int[problem.agents()];
        watchedArcs = new int[watchedSets.size()];
        setsWithMin = IntStream.range(0, family.size()).filter(family::hasMin).toArray();
        rowsFirst = rows.beforeQuotas() || setsWithMin.length > 0;
        allowedIn = new int[family.size()];
        nodeOfSet = new int[family.size()];
        nodeOfSlot = new int[problem.agents()][];
        nodeOfMinSet = new int[problem.agents()][];
        // Without envy there are no quotas to work out.
        boolean rowsAlone = !problem.envyMatters() && watchedSets.isEmpty();
        for (int agent = 0; agent < problem.agents(); agent++) {
            nodeOfSlot[agent] = new int[problem.pairs().rest(agent) + 1];
            nodeOfMinSet[agent] = IntArrays.EMPTY_ARRAY;
            int whole = arcs.addNode();
            bundleArcs[agent] = arcs.size();
            if (rowsAlone) {
                arcs.add(whole, sink, problem.minSize(agent), problem.maxSize(agent));
                addRows(agent, whole);
            } else {
                addAgent(agent, whole, sink);
            }
        }
    }

    private void addAgent(int agent, int whole, int sink) {
        Quotas quotas = problem.quotas();
        int[] quota = quotas.byTier(agent);
        int goodTiers = problem.instance().goodTiers(agent);
        // Without chores the last top set is the whole bundle.
        boolean allGoods = goodTiers == quota.length && goodTiers > 0;
        int least = Math.max(quotas.minSize(agent), allGoods ? quota[goodTiers - 1] : 0);
        arcs.add(whole, sink, least, quotas.maxSize(agent));
        int lastInnerTier = goodTiers - (allGoods ? 2 : 1);
        boolean quotasBind = (lastInnerTier >= 0 && quota[lastInnerTier] > 0)
                || (goodTiers < quota.length && quota[quota.length - 1] < quotas.maxSize(agent));

        if (hasWatched[agent] || (quotasBind && !rowsFirst)) {
            addQuotas(agent, whole, quota, goodTiers);
        } else {
            addRows(agent, whole);
        }
    }

    /** A top set gets a node if it is the smallest with its quota, a bottom set if it is the largest with its cap. */
    private void addQuotas(int agent, int whole, int[] quota, int goodTiers) {
        int most = problem.quotas().maxSize(agent);
        int[] nodeOfRank = new int[quota.length + 1];
        nodeOfRank[0] = whole;
        for (int tier = goodTiers - 1, node = whole; tier >= 0; tier--) {
            Integer number = hasWatched[agent] ? watched.get(new TopSet(agent, tier + 1)) : null;
            if (number != null || (quota[tier] > (tier == 0 ? 0 : quota[tier - 1]) && tier < quota.length - 1)) {
                int around = node;
                node = arcs.addNode();
                int arc = arcs.add(node, around, quota[tier], most);
                if (number != null) {
                    watchedArcs[number] = arc;
                }
            }
            nodeOfRank[tier + 1] = node;
        }
        for (int tier = goodTiers, node = whole; tier < quota.length; tier++) {
            if (quota[tier] < (tier == goodTiers ? most : quota[tier - 1])) {
                int around = node;
                node = arcs.addNode();
                arcs.add(node, around, 0, quota[tier]);
            }
            nodeOfRank[tier + 1] = node;
        }
        int[] ranks = problem.pairs().ranks(agent);
        Arrays.setAll(nodeOfSlot[agent], slot -> nodeOfRank[ranks[slot]]);
    }

    /** A set gets a node only if it has a minimum, or more of the agent's slots than its maximum. */
    private void addRows(int agent, int whole) {
        if (family.size() == 0) {
            Arrays.fill(nodeOfSlot[agent], whole);
            return;
        }
        int[] items = problem.pairs().items(agent);
        byte[] states = problem.states(agent);
        for (int slot = 0; slot < items.length; slot++) {
            if (states[slot] != Problem.FORBIDDEN) {
                count(family.innermost(items[slot]));
            }
        }
        Arrays.stream(setsWithMin).forEach(this::count);
        met.sort(null);
        for (int k = 0; k < met.size(); k++) {
            int set = met.getInt(k);
            int around = family.parent(set) == LaminarFamily.NONE ? whole : nodeOfSet[family.parent(set)];
            nodeOfSet[set] = around;
            if (family.hasMin(set) || allowedIn[set] > family.max(set, agent)) {
                nodeOfSet[set] = arcs.addNode();
                int max = family.max(set, agent);
                arcs.add(
                        nodeOfSet[set], around, family.min(set, agent), max == RowGroup.NO_MAX ? problem.items() : max);
            }
        }
        for (int slot = 0; slot < items.length; slot++) {
            int set = family.innermost(items[slot]);
            nodeOfSlot[agent][slot] = set == LaminarFamily.NONE || allowedIn[set] == 0 ? whole : nodeOfSet[set];
        }
        nodeOfSlot[agent][items.length] = whole;
        nodeOfMinSet[agent] =
                Arrays.stream(setsWithMin).map(set -> nodeOfSet[set]).toArray();
        while (!met.isEmpty()) {
            allowedIn[met.popInt()] = 0;
        }
    }

    private void count(int innermost) {
        for (int set = innermost; set != LaminarFamily.NONE; set = family.parent(set)) {
            if (allowedIn[set]++ == 0) {
                met.add(set);
            }
        }
    }
}
