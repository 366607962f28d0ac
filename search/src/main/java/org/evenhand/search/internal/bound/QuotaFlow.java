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
 *
 * <p>A pair gets an arc only once it is the most profitable of its item or of its node in a chain. The flow is optimal
 * when a scan of all pairs finds none that is profitable.
 */
final class QuotaFlow {
    /** Goals with a higher ceiling could overflow the potentials. */
    static final long MAX_CEILING = 1L << 46;

    /** Costs are multiplied by this, to leave room for fractional prices. */
    final long scale;

    /** The current flow's items, by agent; the first {@link #size} of each row. */
    final int[][] bundle;

    final int[] size;
    final Chains chains;

    private final Tables tables;
    private final int m;
    private final NetworkSimplex simplex;
    private final long prohibitive;
    private final int[][] nodeOf;

    /** By agent and item: 1 if fixed in, -1 if fixed out, else 0. */
    private final byte[][] fixed;

    /** The pairs that need no new arc: they have one, or are pinned or forbidden. */
    private final boolean[][] covered;

    private final int[] leftoverArc;
    private final int[] bestPair;
    private final long[] bestGain;
    private final int[][] price;
    private long grain;
    private boolean contradictory;
    private int fixedIn;
    private int scans;
    private long value;

    QuotaFlow(Tables tables, List<TopSet> watched, int[][] price) {
        this.tables = tables;
        this.price = price;
        int n = tables.agents;
        m = tables.items;
        long ceiling = tables.goal.ceiling() + 1;
        scale = Math.max(1, Math.min(1 << 16, (1L << 42) / ceiling));
        prohibitive = 4 * ceiling * scale;
        bundle = new int[n][];
        size = new int[n];
        fixed = new byte[n][m];
        covered = new boolean[n][];
        nodeOf = new int[n][m];

        int sink = m;
        chains = new Chains(tables, watched, sink + 1);
        simplex = new NetworkSimplex(chains.endNode());
        bestPair = new int[chains.endNode()];
        bestGain = new long[chains.endNode()];
        leftoverArc = new int[m];
        Arrays.setAll(leftoverArc, item -> addItem(item, sink));
        for (int agent = 0; agent < n; agent++) {
            chains.placeItems(agent, nodeOf[agent]);
            chains.addArcs(agent, simplex, sink);
            covered[agent] = tables.forbidden[agent].clone();
            // The pins open each bundle, and stay there.
            int[] pins = tables.instance.pinned(agent);
            bundle[agent] = Arrays.copyOf(pins, pins.length + 4);
            for (int item : pins) {
                simplex.addArc(item, nodeOf[agent][item], 1, 1);
                covered[agent][item] = true;
            }
        }
        simplex.close(prohibitive);
    }

    /** Returns the arc of the copies that it costs to leave over. */
    private int addItem(int item, int sink) {
        int seats = tables.goal.seats(item);
        boolean leftovers = tables.instance.leftovers();
        contradictory |= !leftovers && seats < tables.instance.copies(item);
        simplex.addSupply(item, seats);
        simplex.addSupply(sink, -seats);
        if (!leftovers) {
            return -1;
        }
        int free = tables.goal.freeLeftovers(item);
        simplex.addArc(item, sink, 0, free);
        int charged = simplex.addArc(item, sink, 0, seats - free);
        simplex.cost[charged] = tables.goal.leftoverCost() * scale;
        return charged;
    }

    /** Fixes a pair in (1) or out (-1), or frees it (0). Returns whether that is news. */
    boolean fix(int agent, int item, int state) {
        int old = fixed[agent][item];
        fixed[agent][item] = (byte) state;
        fixedIn += Math.max(0, state) - Math.max(0, old);
        return old != state;
    }

    boolean isFixed(int agent, int item) {
        return fixed[agent][item] != 0;
    }

    /** Solves with each pair's cost raised by its price times the grain. Returns false if the budget ran out first. */
    boolean solve(long priceGrain, Budget budget) {
        grain = priceGrain;
        for (int arc = simplex.firstColumn(); arc < simplex.arcCount(); arc++) {
            simplex.cost[arc] = cost(simplex.label[arc] / m, simplex.label[arc] % m);
        }
        budget.spend(15L * (simplex.arcCount() - simplex.firstColumn()));
        chains.price(simplex, prohibitive);
        simplex.costsChanged();
        do {
            if (!simplex.solve(budget)) {
                return false;
            }
            simplex.thinColumns(pair -> covered[pair / m][pair % m] = false);
            budget.spend(2 * tables.cells());
        } while (addColumns());
        read();
        return true;
    }

    private long cost(int agent, int item) {
        return tables.cost[agent][item] * scale + price[agent][item] * grain - fixed[agent][item] * prohibitive;
    }

    private boolean addColumns() {
        Arrays.fill(bestGain, 0);
        scans++;
        for (int agent = 0; agent < tables.agents; agent++) {
            scan(agent);
        }
        boolean added = false;
        for (int node = 0; node < bestGain.length; node++) {
            if (bestGain[node] < 0) {
                int agent = bestPair[node] / m;
                int item = bestPair[node] % m;
                if (!covered[agent][item]) {
                    covered[agent][item] = true;
                    simplex.addColumn(item, nodeOf[agent][item], cost(agent, item), bestPair[node]);
                    added = true;
                }
            }
        }
        return added;
    }

    private void scan(int agent) {
        long[] base = tables.cost[agent];
        int[] extra = price[agent];
        byte[] fix = fixed[agent];
        int[] nodes = nodeOf[agent];
        long[] potential = simplex.potential;
        for (int item = 0; item < base.length; item++) {
            long reduced = base[item] * scale
                    + extra[item] * grain
                    - fix[item] * prohibitive
                    + potential[item]
                    - potential[nodes[item]];
            if (reduced < 0 && !covered[agent][item]) {
                nominate(item, agent * m + item, reduced);
                nominate(nodes[item], agent * m + item, reduced);
            }
        }
    }

    /** Ties are broken by a hash: taking the first would send every node to the same few partners. */
    private void nominate(int node, int pair, long reduced) {
        if (reduced < bestGain[node] || (reduced == bestGain[node] && scrambled(pair) < scrambled(bestPair[node]))) {
            bestGain[node] = reduced;
            bestPair[node] = pair;
        }
    }

    private int scrambled(int pair) {
        int bits = (pair + scans * 0x632BE5AB) * 0x9E3779B9;
        return (bits ^ (bits >>> 15)) * 0x85EBCA6B;
    }

    private void read() {
        Arrays.setAll(size, agent -> tables.instance.pinned(agent).length);
        for (int arc = simplex.firstColumn(); arc < simplex.arcCount(); arc++) {
            if (simplex.flow[arc] != 0) {
                int agent = simplex.label[arc] / m;
                if (size[agent] == bundle[agent].length) {
                    bundle[agent] = Arrays.copyOf(bundle[agent], 2 * size[agent]);
                }
                bundle[agent][size[agent]++] = simplex.label[arc] % m;
            }
        }
        long breaches =
                fixedIn + simplex.unmet() + chains.breaches(simplex) + (contradictory || chains.contradictory ? 1 : 0);
        value = 0;
        for (int agent = 0; agent < tables.agents; agent++) {
            for (int k = 0; k < size[agent]; k++) {
                int item = bundle[agent][k];
                value += tables.cost[agent][item] * scale + price[agent][item] * grain;
                breaches -= fixed[agent][item];
            }
        }
        for (int arc : leftoverArc) {
            value += arc < 0 ? 0 : simplex.cost[arc] * simplex.flow[arc];
        }
        // Counting fewer breaches only lowers the bound, and cannot overflow.
        value += Math.min(breaches, 1024) * prohibitive;
    }

    /** Returns the optimum of the last solve, prices included. */
    long value() {
        return value;
    }

    /**
     * Returns at least how much the optimum rises if the agent takes the item, or if negative, gives it up. That holds
     * for pairs whose fixing has not changed since the last solve.
     */
    long reducedCost(int agent, int item) {
        return cost(agent, item) + simplex.potential[item] - simplex.potential[nodeOf[agent][item]];
    }

    Allocation allocation() {
        int[][] bundles = new int[tables.agents][];
        Arrays.setAll(bundles, agent -> Arrays.copyOf(bundle[agent], size[agent]));
        return Allocation.of(tables.instance, bundles);
    }
}
