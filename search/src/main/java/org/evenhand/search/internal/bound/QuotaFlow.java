package org.evenhand.search.internal.bound;

import java.util.Arrays;
import java.util.List;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Tables;
import org.evenhand.verifier.Allocation;

/**
 * The cheapest allocation that keeps copies, conflicts, pins, sizes and quotas, as a min-cost flow from the items through
 * the agents' {@link Chains}. Limits and the rest of fairness enter only through the prices that the caller sets.
 *
 * <p>A search may also want pairs fixed in or out. That is done with a prohibitive cost, not a bound, so that the last
 * flow stays a valid start. Either way the optimum is a lower bound, computed exactly in units of 1/{@link #scale}.
 */
final class QuotaFlow {
    /** Goals with a higher ceiling could overflow the potentials. */
    static final long MAX_CEILING = 1L << 46;

    /** Costs are multiplied by this, to leave room for fractional prices. */
    final long scale;

    /** The current flow's items, by agent; the first {@link #size} of each row. */
    final int[][] bundle;

    final int[] size;

    /** By agent and item: 1 if fixed in, -1 if fixed out, else 0. */
    final byte[][] fixed;

    final Chains chains;

    private final Tables tables;
    private final NetworkSimplex simplex;
    private final long prohibitive;
    private final int sink;
    private final int firstLeftoverArc;
    private boolean contradictory;
    private long value;

    QuotaFlow(Tables tables, List<TopSet> watched) {
        this.tables = tables;
        int n = tables.agents;
        int m = tables.items;
        long ceiling = tables.goal.ceiling() + 1;
        scale = Math.max(1, Math.min(1 << 16, (1L << 42) / ceiling));
        prohibitive = 4 * ceiling * scale;
        bundle = new int[n][4];
        size = new int[n];
        fixed = new byte[n][m];

        sink = m;
        chains = new Chains(tables, watched, sink + 1);
        simplex = new NetworkSimplex(chains.endNode(), Math.toIntExact(tables.cells() + 2L * m + chains.maxArcs()));
        int[] nodeOf = new int[m];
        for (int agent = 0; agent < n; agent++) {
            chains.placeItems(agent, nodeOf);
            for (int item = 0; item < m; item++) {
                simplex.addArc(
                        item, nodeOf[item], tables.pinned[agent][item] ? 1 : 0, tables.forbidden[agent][item] ? 0 : 1);
            }
        }
        firstLeftoverArc = n * m;
        for (int item = 0; item < m; item++) {
            addItem(item);
        }
        for (int agent = 0; agent < n; agent++) {
            chains.addArcs(agent, simplex, sink);
        }
        simplex.close(prohibitive);
    }

    private void addItem(int item) {
        int seats = tables.goal.seats(item);
        boolean leftovers = tables.instance.leftovers();
        contradictory |= !leftovers && seats < tables.instance.copies(item);
        simplex.addSupply(item, seats);
        simplex.addSupply(sink, -seats);
        int free = tables.goal.freeLeftovers(item);
        simplex.addArc(item, sink, 0, leftovers ? free : 0);
        int charged = simplex.addArc(item, sink, 0, leftovers ? seats - free : 0);
        simplex.cost[charged] = tables.goal.leftoverCost() * scale;
    }

    /** Solves with each pair's cost raised by {@code price × grain}. Returns false if the budget ran out first. */
    boolean solve(int[][] price, long grain, Budget budget) {
        int m = tables.items;
        for (int agent = 0; agent < tables.agents; agent++) {
            long[] base = tables.cost[agent];
            int[] extra = price[agent];
            byte[] fix = fixed[agent];
            for (int item = 0, arc = agent * m; item < m; item++, arc++) {
                simplex.cost[arc] = base[item] * scale + extra[item] * grain - fix[item] * prohibitive;
            }
        }
        chains.price(simplex, prohibitive);
        budget.spend(2 * tables.cells());
        if (!simplex.solve(budget)) {
            return false;
        }
        long broken = simplex.unmet() + chains.breaches(simplex) + (contradictory || chains.contradictory ? 1 : 0);
        value = 0;
        for (int agent = 0; agent < tables.agents; agent++) {
            broken += readBundle(agent);
            for (int k = 0; k < size[agent]; k++) {
                value += tables.cost[agent][bundle[agent][k]] * scale + price[agent][bundle[agent][k]] * grain;
            }
        }
        for (int arc = firstLeftoverArc; arc < firstLeftoverArc + 2 * m; arc++) {
            value += simplex.cost[arc] * simplex.flow[arc];
        }
        // Counting fewer breaches only lowers the bound, and cannot overflow.
        value += Math.min(broken, 1024) * prohibitive;
        return true;
    }

    /** Returns how many fixings the agent's bundle breaks. */
    private int readBundle(int agent) {
        boolean[] pinned = tables.pinned[agent];
        byte[] fix = fixed[agent];
        int[] flow = simplex.flow;
        int broken = 0;
        size[agent] = 0;
        for (int item = 0, arc = agent * tables.items; item < fix.length; item++, arc++) {
            if (flow[arc] != 0 || pinned[item]) {
                if (size[agent] == bundle[agent].length) {
                    bundle[agent] = Arrays.copyOf(bundle[agent], 2 * size[agent]);
                }
                bundle[agent][size[agent]++] = item;
                broken += fix[item] < 0 ? 1 : 0;
            } else if (fix[item] > 0) {
                broken++;
            }
        }
        return broken;
    }

    /** Returns the optimum of the last solve, prices included. */
    long value() {
        return value;
    }

    /** Returns at least how much the optimum rises if the agent takes the item, or if negative, gives it up. */
    long reducedCost(int agent, int item) {
        return simplex.reducedCost(agent * tables.items + item);
    }

    Allocation allocation() {
        int[][] bundles = new int[tables.agents][];
        Arrays.setAll(bundles, agent -> Arrays.copyOf(bundle[agent], size[agent]));
        return Allocation.of(tables.instance, bundles);
    }
}
