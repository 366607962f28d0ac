package org.evenhand.search.internal.flow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;

/**
 * Completes a {@link Network} with an arc for each slot that may be held, and reaches the agents' rests through hubs: each
 * item sends copies to a hub, from which each agent draws at the cost of its rest. That takes n + m arcs in place of n × m.
 * It is a relaxation, since a hub can give an agent an item twice, or one that is not in its rest. There is a hub for each
 * class of agent and class of item, so that minima are met by the right ones.
 */
final class PairArcs {
    /** In place of an agent or an item: the hub. */
    static final int HUB = -1;

    /** The arcs into a hub are numbered from {@code first}, those out of it from {@code firstOut}, up to {@code end}. */
    record Hub(int first, int firstOut, int end) {}

    final Network network;
    final ArcList arcs;
    final List<Hub> hubs = new ArrayList<>();

    /** The first of the arcs added here. Those of single pairs come first. */
    final int first;

    private final Problem problem;
    private final Pairs pairs;
    private final IntArrayList agents = new IntArrayList();
    private final IntArrayList items = new IntArrayList();
    private final IntArrayList slots = new IntArrayList();

    /** Adds the arcs. The items of {@code spelledOut} bypass the hubs, with an arc to each agent. */
    PairArcs(Problem problem, BitSet spelledOut) {
        this.problem = problem;
        pairs = problem.pairs();
        network = new Network(problem, List.of());
        arcs = network.arcs();
        first = arcs.size();
        int[] inRests = new int[problem.items()];
        int[] drawing = IntStream.range(0, problem.agents())
                .filter(agent -> problem.states(agent)[pairs.rest(agent)] == Problem.OPEN)
                .toArray();
        Arrays.fill(inRests, drawing.length);
        for (int agent = 0; agent < problem.agents(); agent++) {
            addSlots(agent, spelledOut, inRests);
        }
        if (drawing.length > 0) {
            int[] sending = IntStream.range(0, inRests.length)
                    .filter(item -> inRests[item] > 0 && !spelledOut.get(item))
                    .toArray();
            for (int agentClass :
                    Arrays.stream(drawing).map(network::classOfAgent).distinct().toArray()) {
                for (int itemClass : Arrays.stream(sending)
                        .map(network::classOfItem)
                        .distinct()
                        .toArray()) {
                    addHub(agentClass, drawing, itemClass, sending, inRests);
                }
            }
        }
    }

    private void addSlots(int agent, BitSet spelledOut, int[] inRests) {
        int[] named = pairs.items(agent);
        int[] heads = network.heads(agent);
        byte[] states = problem.states(agent);
        boolean draws = states[named.length] == Problem.OPEN;
        for (int slot = 0; slot < named.length; slot++) {
            inRests[named[slot]] -= draws ? 1 : 0;
            if (states[slot] != Problem.FORBIDDEN) {
                arcs.add(network.tail(agent, named[slot]), heads[slot], states[slot] == Problem.PINNED ? 1 : 0, 1);
                label(agent, named[slot], slot);
            }
        }
        for (int item = spelledOut.nextSetBit(0); draws && item >= 0; item = spelledOut.nextSetBit(item + 1)) {
            if (pairs.slot(agent, item) == named.length) {
                arcs.add(network.tail(agent, item), network.head(agent, item), 0, 1);
                label(agent, item, named.length);
            }
        }
    }

    private void addHub(int agentClass, int[] drawing, int itemClass, int[] sending, int[] inRests) {
        int hub = arcs.addNode();
        int firstIn = arcs.size();
        for (int item : sending) {
            if (network.classOfItem(item) == itemClass) {
                arcs.add(network.holderNode(agentClass, item), hub, 0, inRests[item]);
                label(HUB, item, 0);
            }
        }
        int firstOut = arcs.size();
        for (int agent : drawing) {
            if (network.classOfAgent(agent) == agentClass) {
                arcs.add(hub, network.restHead(agent, itemClass), 0, pairs.restSize(agent));
                label(agent, HUB, pairs.rest(agent));
            }
        }
        hubs.add(new Hub(firstIn, firstOut, arcs.size()));
    }

    private void label(int agent, int item, int slot) {
        agents.add(agent);
        items.add(item);
        slots.add(slot);
    }

    int agent(int arc) {
        return agents.getInt(arc - first);
    }

    int slot(int arc) {
        return slots.getInt(arc - first);
    }

    int item(int arc) {
        return items.getInt(arc - first);
    }

    /**
     * Returns an arc's cost, holders aside. What every pair costs is charged once, on the arc of all copies, so that a flow
     * on the cheapest pairs need not be undone and sent again.
     */
    long cost(int arc, FoldedCost cost) {
        if (arc < first) {
            return arc == network.totalArc() ? cost.least() : 0;
        }
        return agent(arc) == HUB ? 0 : cost.aboveLeast(agent(arc), slot(arc));
    }
}
