package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evenhand.verifier.internal.LimitIndex;

/**
 * Who would give up what for what. The first nodes are the items and "nothing", which ranks between goods and chores.
 * A path from one of these to the next is a step: through an agent's offers, or straight for the leftovers. An agent's
 * offers form a chain from its worst to its best, so that each item of its ranking needs one arc only.
 */
final class TradeGraph {
    static final int LEFTOVERS = -1;

    /** One party's exchange, in item numbers; {@code withinLimit} if it takes an item of a limit that it has filled. */
    record Step(int agent, int gives, int takes, boolean withinLimit) {}

    private final Allocation allocation;
    private final Instance instance;
    private final int nothing;
    private final GainGraph graph = new GainGraph();

    /** For each node: the agent whose offer it is, its complement for an offer within a limit, or the least int. */
    private final IntArrayList owners = new IntArrayList();

    private final int[][] limitsByItem;
    private final IntArrayList emptyLimits = new IntArrayList();

    /** Where the nodes of a segment tree over the items start, once an unranked tier has needed one. */
    private int tree = -1;

    TradeGraph(Allocation allocation) {
        this.allocation = allocation;
        instance = allocation.instance();
        nothing = instance.itemCount();
        for (int item = 0; item <= nothing; item++) {
            node(Integer.MIN_VALUE);
        }
        limitsByItem = LimitIndex.byItem(instance.limits(), instance.itemCount());
        findEmptyLimits();
        boolean anySpare = addLeftovers();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            // Nobody takes without giving unless something comes free.
            boolean hasRoom = (anySpare || instance.hasChores()) && allocation.size(agent) < instance.maxItems(agent);
            if (hasRoom || allocation.size(agent) > 0) {
                addAgent(agent, hasRoom);
            }
        }
    }

    private int node(int owner) {
        owners.add(owner);
        return graph.addNode();
    }

    private void findEmptyLimits() {
        for (int limit = 0; limit < instance.limits().size(); limit++) {
            if (instance.limits().get(limit).max() == 0) {
                emptyLimits.add(limit);
            }
        }
    }

    private boolean addLeftovers() {
        Holders holders = new Holders(allocation);
        boolean anySpare = false;
        for (int item = 0; item < nothing; item++) {
            if (holders.start[item + 1] - holders.start[item] < instance.copies(item)) {
                graph.addArc(item, nothing, false);
                anySpare = true;
            }
            if (instance.leftovers()) {
                graph.addArc(nothing, item, false);
            }
        }
        return anySpare;
    }

    private void addAgent(int agent, boolean hasRoom) {
        Agent view = instance.agent(agent);
        int[] bundle = allocation.bundles[agent];
        int[] ranks = view.ranks(bundle);
        int[] filled = filledLimits(bundle);
        ItemSet barred = new ItemSet();
        barred.add(bundle);
        barred.add(view.forbidden);
        for (int limit : filled) {
            barred.add(new IntArrayList(instance.limits().get(limit).items()).toIntArray());
        }
        // An offer is its level, twice its rank or odd for nothing, and then its item.
        long[] offers = new long[bundle.length + 1];
        int count = 0;
        for (int k = 0; k < bundle.length; k++) {
            if (ranks[k] > 0 && Arrays.binarySearch(view.pinned, bundle[k]) < 0) {
                offers[count++] = ((2L * ranks[k]) << 32) | bundle[k];
            }
        }
        int[] unavailable = barred.sorted();
        if (filled.length > 0) {
            addWithinLimits(agent, Arrays.copyOf(offers, count), filled, unavailable);
        }
        if (hasRoom) {
            offers[count++] = (2L * instance.goodTiers(agent) + 1) << 32 | nothing;
        }
        Arrays.sort(offers, 0, count);
        addChain(agent, Arrays.copyOf(offers, count), unavailable);
    }

    private void addChain(int agent, long[] offers, int[] barred) {
        Agent view = instance.agent(agent);
        int tiers = allowedTiers(view);
        int neutral = 2 * instance.goodTiers(agent) + 1;
        int previous = -1;
        int previousLevel = 0;
        for (long offer : offers) {
            int level = (int) (offer >> 32);
            int node = node(agent);
            graph.addArc((int) offer, node, false);
            if (previous >= 0) {
                graph.addArc(node, previous, previousLevel < level);
            }
            int from = view.ranking.explicit.tierStart(Math.min(previousLevel / 2, tiers));
            int gainsTo = view.ranking.explicit.tierStart(Math.min((level - 1) / 2, tiers));
            int to = view.ranking.explicit.tierStart(Math.min(level / 2, tiers));
            graph.setRun(node, new GainGraph.Run(view.ranking.explicit.order, from, gainsTo, to, barred));
            if (level > neutral && previousLevel <= neutral && allocation.size(agent) > view.minItems) {
                graph.addArc(node, nothing, true);
            }
            int unranked = 2 * view.ranking.explicit.tierCount() + 2;
            if (level >= unranked && instance.unranked() == Unranked.LAST && level > previousLevel) {
                addAllBut(node, barred, level > unranked);
            }
            previous = node;
            previousLevel = level;
        }
    }

    /** Returns how many of the explicit tiers hold items that the agent may take. */
    private int allowedTiers(Agent view) {
        boolean lastIsForbidden = view.ranking.unlistedChores.length > 0 && instance.unranked() == Unranked.FORBIDDEN;
        return view.ranking.explicit.tierCount() - (lastIsForbidden ? 1 : 0);
    }

    /** Links a node to every item that is not barred, in a logarithmic number of arcs for each one that is. */
    private void addAllBut(int node, int[] barred, boolean gain) {
        if (tree < 0) {
            tree = owners.size();
            for (int inner = 0; inner < nothing; inner++) {
                node(Integer.MIN_VALUE);
            }
            for (int child = 2; child < 2 * nothing; child++) {
                graph.addArc(treeNode(child / 2), treeNode(child), false);
            }
        }
        for (int gap = 0; gap <= barred.length; gap++) {
            int low = nothing + (gap == 0 ? 0 : barred[gap - 1] + 1);
            int high = nothing + (gap == barred.length ? nothing : barred[gap]);
            for (; low < high; low /= 2, high /= 2) {
                if (low % 2 == 1) {
                    graph.addArc(node, treeNode(low++), gain);
                }
                if (high % 2 == 1) {
                    graph.addArc(node, treeNode(--high), gain);
                }
            }
        }
    }

    private int treeNode(int index) {
        return index < nothing ? tree + index : index - nothing;
    }

    private int[] filledLimits(int[] bundle) {
        if (instance.limits().isEmpty()) {
            return new int[0];
        }
        IntArrayList filled = new IntArrayList(emptyLimits);
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        for (int item : bundle) {
            for (int limit : limitsByItem[item]) {
                if (counts.addTo(limit, 1) + 1 == instance.limits().get(limit).max()) {
                    filled.add(limit);
                }
            }
        }
        filled.sort(null);
        return filled.toIntArray();
    }

    /** Offers each item of a filled limit for that limit's other items, where no count would rise. */
    private void addWithinLimits(int agent, long[] offers, int[] filled, int[] barred) {
        Agent view = instance.agent(agent);
        int[] ranks = view.ranks(barred);
        int worstRank = instance.unranked() == Unranked.LAST ? Integer.MAX_VALUE : allowedTiers(view);
        for (long offer : offers) {
            int given = (int) offer;
            int givenRank = (int) (offer >> 33);
            int node = node(~agent);
            graph.addArc(given, node, false);
            for (int limit : limitsByItem[given]) {
                if (Arrays.binarySearch(filled, limit) < 0) {
                    continue;
                }
                for (int item : instance.limits().get(limit).items()) {
                    int rank = ranks[Arrays.binarySearch(barred, item)];
                    if (rank > 0
                            && rank <= Math.min(givenRank, worstRank)
                            && !allocation.holds(agent, item)
                            && !view.declaresForbidden(item)
                            && IntArrayList.wrap(limitsByItem[given])
                                    .containsAll(IntArrayList.wrap(limitsByItem[item]))) {
                        graph.addArc(node, item, rank < givenRank);
                    }
                }
            }
        }
    }

    /** Returns the steps of a cycle with a gain, each taking what the next gives up; none if there is no such cycle. */
    List<Step> improvingCycle() {
        int[] cycle = graph.cycleWithGain();
        List<Step> steps = new ArrayList<>();
        for (int at = 0; at < cycle.length; at++) {
            if (cycle[at] <= nothing) {
                int end = (at + 1) % cycle.length;
                int owner = owners.getInt(cycle[end]);
                while (cycle[end] > nothing) {
                    end = (end + 1) % cycle.length;
                }
                steps.add(
                        owner == Integer.MIN_VALUE
                                ? new Step(LEFTOVERS, cycle[at], cycle[end], false)
                                : new Step(owner < 0 ? ~owner : owner, cycle[at], cycle[end], owner < 0));
            }
        }
        return steps;
    }
}
