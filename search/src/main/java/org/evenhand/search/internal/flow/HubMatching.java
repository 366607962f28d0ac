package org.evenhand.search.internal.flow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.verifier.Allocation;

/**
 * Turns a flow into an allocation. A hub says only how many copies each item sends and each agent draws, so these are
 * paired at random, and a pair that does not suit swaps with another. Rests are most of the items, so that seldom fails.
 */
final class HubMatching {
    /** A copy that finds no taker in this many tries is left, and its item is spelled out next time. */
    private static final int TRIES = 200;

    /** The items of which a copy found no agent that has it in its rest. */
    final BitSet unmatched = new BitSet();

    private final Problem problem;
    private final Rows.Lookup lookup;
    private final FastRandom random;
    private final IntArrayList[] bundles;

    /** By row, the count so far. */
    private final int[] counts;

    HubMatching(Problem problem, PairArcs pairs, int[] flow, FastRandom random) {
        this.problem = problem;
        this.random = random;
        lookup = problem.rows().lookup();
        counts = new int[pairs.hubs.isEmpty() ? 0 : problem.rows().count()];
        bundles = new IntArrayList[problem.agents()];
        Arrays.setAll(bundles, agent -> new IntArrayList(2));
        int end = pairs.hubs.isEmpty() ? flow.length : pairs.hubs.get(0).first();
        for (int arc = pairs.first; arc < end; arc++) {
            if (flow[arc] > 0) {
                give(pairs.agent(arc), pairs.item(arc), 1);
            }
        }
        for (PairArcs.Hub hub : pairs.hubs) {
            IntArrayList items = new IntArrayList();
            IntArrayList agents = new IntArrayList();
            for (int arc = hub.first(); arc < hub.end(); arc++) {
                for (int copy = 0; copy < flow[arc]; copy++) {
                    if (arc < hub.firstOut()) {
                        items.add(pairs.item(arc));
                    } else {
                        agents.add(pairs.agent(arc));
                    }
                }
            }
            int[] order = random.permutation(items.size());
            Arrays.setAll(order, at -> items.getInt(order[at]));
            match(agents.toIntArray(), order);
        }
    }

    private void match(int[] agents, int[] items) {
        boolean[] matched = new boolean[agents.length];
        for (int at = 0; at < agents.length; at++) {
            matched[at] = place(agents, items, matched, at, true) || place(agents, items, matched, at, false);
        }
        for (int at = 0; at < agents.length; at++) {
            if (!matched[at]) {
                unmatched.set(items[at]);
                if (problem.state(agents[at], items[at]) == Problem.OPEN && !bundles[agents[at]].contains(items[at])) {
                    give(agents[at], items[at], 1);
                }
            }
        }
    }

    /** Gives an agent its item, a later one, or that of an earlier agent whom its own item suits. */
    private boolean place(int[] agents, int[] items, boolean[] matched, int at, boolean withinRows) {
        for (int tried = 0; tried < Math.min(TRIES, 4 * items.length); tried++) {
            int other = tried == 0 ? at : random.below(items.length);
            if (suits(agents[at], items[other], withinRows)
                    && (!matched[other] || suits(agents[other], items[at], withinRows))) {
                if (matched[other]) {
                    give(agents[other], items[other], -1);
                    give(agents[other], items[at], 1);
                }
                IntArrays.swap(items, at, other);
                give(agents[at], items[at], 1);
                return true;
            }
        }
        return false;
    }

    private boolean suits(int agent, int item, boolean withinRows) {
        for (int k = withinRows ? lookup.find(agent, item) - 1 : -1; k >= 0; k--) {
            if ((long) counts[lookup.row[k]] + lookup.size[k]
                    > problem.rows().groups().get(lookup.group[k]).max()) {
                return false;
            }
        }
        return problem.pairs().slot(agent, item) == problem.pairs().rest(agent) && !bundles[agent].contains(item);
    }

    private void give(int agent, int item, int sign) {
        if (sign > 0) {
            bundles[agent].add(item);
        } else {
            bundles[agent].rem(item);
        }
        for (int k = counts.length == 0 ? -1 : lookup.find(agent, item) - 1; k >= 0; k--) {
            counts[lookup.row[k]] += sign * lookup.size[k];
        }
    }

    Allocation allocation() {
        return Allocation.of(
                problem.instance(),
                Arrays.stream(bundles).map(IntArrayList::toIntArray).toArray(int[][]::new));
    }
}
