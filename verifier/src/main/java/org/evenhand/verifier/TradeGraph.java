package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.evenhand.verifier.TradeLimits.AgentRoom;
import org.jspecify.annotations.Nullable;

/**
 * Who would give up what for what, so that a trade that helps is a cycle through a gain (as in Aziz, Biró, Lang, Lesca
 * and Monnot, "Efficient reallocation under additive and responsive preferences", 2019).
 *
 * <p>The first nodes are the items and "nothing". A path from one of these to the next is one party's step. An agent's
 * offers form a chain, so that each item of its ranking needs one arc only. Here it holds b and d:
 *
 * <pre>
 * ranking    a   b   c   d
 *
 * d --&gt; offer of d ==&gt; c
 *          ||
 *          \/                  ==&gt; is a gain
 * b --&gt; offer of b ==&gt; a
 * </pre>
 *
 * An agent has one chain for its free exchanges, and one for the harmless exchanges of each class of items that it
 * holds; {@link TradeLimits} defines both.
 */
final class TradeGraph {
    static final int LEFTOVERS = -1;

    /**
     * One party's exchange, in item numbers.
     *
     * @param agent who makes it, or {@link #LEFTOVERS}
     * @param free whether it may use up room in a limit, so that an agent can make only one such
     */
    record Step(int agent, int gives, int takes, boolean free) {}

    /** Whose offers a chain holds, and whether they are free exchanges. */
    private record Chain(int agent, boolean free, AgentRoom room, IntPredicate admitsClassOf) {}

    private final Allocation allocation;
    private final Instance instance;
    private final int nothing;
    private final GainGraph graph = new GainGraph();
    private final TradeLimits limits;
    private final ItemTree tree;

    /** The chain of each offer's node. These nodes come last. */
    private final List<Chain> chains = new ArrayList<>();

    TradeGraph(Allocation allocation) {
        this.allocation = allocation;
        instance = allocation.instance();
        nothing = instance.itemCount();
        for (int item = 0; item <= nothing; item++) {
            graph.addNode();
        }
        Holders holders = new Holders(allocation);
        LimitCounter counter = new LimitCounter(allocation, holders);
        boolean anySpare = new LeftoverArcs(instance, holders, counter).addTo(graph);
        limits = new TradeLimits(allocation, counter);
        tree = new ItemTree(graph, limits.classes);
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            // Nobody takes without giving unless something comes free.
            boolean hasRoom = (anySpare || instance.hasChores()) && allocation.size(agent) < instance.maxItems(agent);
            if (hasRoom || allocation.size(agent) > 0) {
                addAgent(agent, hasRoom);
            }
        }
    }

    private void addAgent(int agent, boolean hasRoom) {
        Agent view = instance.agent(agent);
        AgentRoom room = limits.of(agent);
        int[] bundle = allocation.distinctItems(agent);
        int[] ranks = view.ranks(bundle);
        List<Offer> free = new ArrayList<>();
        Int2ObjectLinkedOpenHashMap<List<Offer>> byClass = new Int2ObjectLinkedOpenHashMap<>();
        for (int k = 0; k < bundle.length; k++) {
            int item = bundle[k];
            if (ranks[k] > 0 && Arrays.binarySearch(view.pinned, item) < 0 && room.mayGive(item)) {
                Offer offer = Offer.ofItem(item, ranks[k]);
                if (room.givesFreely(item)) {
                    free.add(offer);
                }
                if (limits.counts(item)) {
                    byClass.computeIfAbsent(limits.classes.classOf(item), unused -> new ArrayList<>())
                            .add(offer);
                }
            }
        }
        if (hasRoom) {
            free.add(Offer.ofNothing(instance, agent));
        }
        addChain(new Chain(agent, true, room, room::takesFreely), free);
        for (List<Offer> alike : byClass.values()) {
            int given = alike.get(0).item();
            addChain(new Chain(agent, false, room, taken -> room.isHarmless(given, taken)), alike);
        }
    }

    private void addChain(Chain chain, List<Offer> offers) {
        offers.sort(Offer.DEAREST_FIRST);
        IntPredicate admits =
                item -> mayHold(chain.agent, item) && chain.admitsClassOf.test(item) && chain.room.mayTake(item);
        Offer previous = null;
        for (Offer offer : offers) {
            addOffer(chain, offer, previous, admits);
            previous = offer;
        }
    }

    /** Adds an offer's node, with arcs to what it accepts and the previous offer, whose node was the last, does not. */
    private void addOffer(Chain chain, Offer offer, @Nullable Offer previous, IntPredicate admits) {
        Agent view = instance.agent(chain.agent);
        SparseRanking ranking = view.ranking;
        int node = graph.addNode();
        chains.add(chain);
        graph.addArc(offer.item(), node, false);
        if (previous != null) {
            graph.addArc(node, node - 1, previous.isDearerThan(offer));
        }
        int reached = previous == null ? 0 : previous.acceptsUpTo();
        int gainsTo = ranking.explicitUpTo(offer.gainsUpTo());
        int to = ranking.explicitUpTo(offer.acceptsUpTo());
        graph.setRun(
                node, new GainGraph.Run(ranking.explicit.order, ranking.explicitUpTo(reached), gainsTo, to, admits));
        boolean isFirstChore = reached <= ranking.goodRanks && ranking.goodRanks < offer.acceptsUpTo();
        if (isFirstChore && chain.free && allocation.size(chain.agent) > instance.minItems(chain.agent)) {
            graph.addArc(node, nothing, true);
        }
        int implicit = ranking.implicitRank;
        if (reached < implicit && implicit <= offer.acceptsUpTo() && instance.unranked() == Unranked.LAST) {
            tree.link(node, chain.admitsClassOf, notAsGoodAsImplicit(chain), implicit <= offer.gainsUpTo());
        }
    }

    /** Returns the items that the agent may not take, or ranks below the implicit ones. */
    private int[] notAsGoodAsImplicit(Chain chain) {
        Agent view = instance.agent(chain.agent);
        int[] order = view.ranking.explicit.order;
        ItemSet items = new ItemSet();
        items.add(allocation.bundles[chain.agent]);
        items.add(view.forbidden);
        items.add(Arrays.copyOfRange(order, view.ranking.explicitUpTo(view.ranking.implicitRank), order.length));
        chain.room.addUntakeable(items);
        return items.sorted();
    }

    private boolean mayHold(int agent, int explicitItem) {
        Agent view = instance.agent(agent);
        return !allocation.holds(agent, explicitItem)
                && !view.declaresForbidden(explicitItem)
                && !(instance.unranked() == Unranked.FORBIDDEN && view.ranking.isUnlistedChore(explicitItem));
    }

    /** Returns the steps of a cycle with a gain, each taking what the next gives up; none if there is no such cycle. */
    List<Step> improvingCycle() {
        int[] cycle = graph.cycleWithGain();
        int firstOffer = graph.size() - chains.size();
        List<Step> steps = new ArrayList<>();
        for (int at = 0; at < cycle.length; at++) {
            if (cycle[at] <= nothing) {
                int end = (at + 1) % cycle.length;
                Chain chain = cycle[end] < firstOffer ? null : chains.get(cycle[end] - firstOffer);
                while (cycle[end] > nothing) {
                    end = (end + 1) % cycle.length;
                }
                steps.add(
                        chain == null
                                ? new Step(LEFTOVERS, cycle[at], cycle[end], false)
                                : new Step(chain.agent, cycle[at], cycle[end], chain.free));
            }
        }
        return steps;
    }
}
