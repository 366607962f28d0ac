package org.evenhand.search.internal.relaxcut;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.flow.ArcList;
import org.evenhand.search.internal.flow.Network;
import org.evenhand.search.internal.flow.TopSet;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;

/**
 * The cheapest flow of the {@link Network} under prices that keep changing, for a problem whose pairs are full. The rows
 * that the network lacks enter only through the prices that the caller sets.
 *
 * <p>A search may also want pairs fixed in or out. That is done with a prohibitive cost, not a bound, so that the last
 * flow stays a valid start. Either way the optimum is a lower bound, computed exactly in units of 1/{@link #scale}.
 *
 * <p>A pair gets an arc only once it is the most profitable at its tail or at its head (column generation). The flow is
 * optimal when a scan of all pairs finds none that is profitable.
 */
final class PricedFlow {
    /** No cost, times its weight, may come to more than this for a whole allocation, lest the potentials overflow. */
    static final long MOST_PRICED_COST = 1L << 46;

    /** Costs are multiplied by this, to leave room for fractional prices. */
    final long scale;

    /** The current flow's items, by agent; the first {@link #size} of each row. */
    final int[][] bundle;

    final int[] size;
    final WatchedCounts watched;

    private final Problem problem;
    private final int m;
    private final Network network;
    private final NetworkSimplex simplex;
    private final WeightedCosts costs;
    private final PairPrices prices;
    private final long prohibitive;

    /** By agent and item, where the pair's arc starts. Agents share a row if all pairs start at their items. */
    private final int[][] tails;

    /** By agent and item: 1 if fixed in, -1 if fixed out, else 0. */
    private final byte[][] fixed;

    /** The pairs that need no new arc: they have one, or are pinned or forbidden. */
    private final boolean[][] covered;

    private final int[] pins;
    private final int[] leastCounts;
    private final int[] bestPair;
    private final long[] bestGain;
    private int fixedIn;
    private int scans;
    private long value;

    PricedFlow(Stage stage, List<Stage.Ceiling> ceilings, List<TopSet> watchedSets, PairPrices prices) {
        this.prices = prices;
        problem = stage.problem();
        int n = problem.agents();
        m = problem.items();
        long largest = stage.cost().largest() + 1;
        scale = Math.max(1, Math.min(1 << 16, (1L << 42) / largest));
        prohibitive = ceilings.isEmpty() ? 4 * largest * scale : Math.max(4 * largest * scale, 1L << 44);
        costs = new WeightedCosts(stage, ceilings, scale);
        network = new Network(problem, watchedSets);
        simplex = new NetworkSimplex(network.arcs().nodes());
        watched = new WatchedCounts(watchedSets.size());
        leastCounts = new int[costs.haveSizes() ? problem.subjects() : m];
        addArcs(watchedSets.size());
        bundle = new int[n][];
        size = new int[n];
        pins = new int[n];
        tails = new int[n][];
        fixed = new byte[n][m];
        covered = new boolean[n][m];
        for (int agent = 0; agent < n; agent++) {
            addAgent(agent);
        }
        bestPair = new int[network.arcs().nodes()];
        bestGain = new long[bestPair.length];
        simplex.close(prohibitive);
    }

    private void addArcs(int watchedSets) {
        ArcList arcs = network.arcs();
        Map<Integer, Integer> watchedAt = new HashMap<>();
        IntStream.range(0, watchedSets).forEach(set -> watchedAt.put(network.watchedArc(set), set));
        for (int arc = 0; arc < arcs.size(); arc++) {
            Integer set = watchedAt.get(arc);
            int subject = network.subjectOf(arc);
            if (subject >= 0 && subject < leastCounts.length) {
                leastCounts[subject] = arcs.lower(arc);
                costs.addCountArcs(simplex, subject, arcs.tail(arc), arcs.head(arc), arcs.lower(arc), arcs.upper(arc));
            } else if (set != null) {
                watched.addArcs(set, simplex, arcs.tail(arc), arcs.head(arc), arcs.lower(arc), arcs.upper(arc));
            } else {
                simplex.addArc(arcs.tail(arc), arcs.head(arc), arcs.lower(arc), arcs.upper(arc));
            }
        }
    }

    private void addAgent(int agent) {
        byte[] states = problem.states(agent);
        tails[agent] = agent > 0 && network.tailsAreItems()
                ? tails[0]
                : IntStream.range(0, m).map(item -> network.tail(agent, item)).toArray();
        bundle[agent] = new int[4];
        for (int item = 0; item < m; item++) {
            covered[agent][item] = states[item] != Problem.OPEN;
            if (states[item] == Problem.PINNED) {
                simplex.addArc(tails[agent][item], network.heads(agent)[item], 1, 1);
                append(agent, item);
            }
        }
        // The pins open each bundle, and stay there.
        pins[agent] = size[agent];
    }

    private void append(int agent, int item) {
        if (size[agent] == bundle[agent].length) {
            bundle[agent] = Arrays.copyOf(bundle[agent], 2 * size[agent]);
        }
        bundle[agent][size[agent]++] = item;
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

    /** Solves under the present prices. Returns false if the budget ran out first. */
    boolean solve(Budget budget) {
        budget.spend(costs.reweigh(prices.ofCeiling, simplex));
        for (int arc = simplex.firstColumn(); arc < simplex.arcCount(); arc++) {
            simplex.cost[arc] = cost(simplex.label[arc] / m, simplex.label[arc] % m);
        }
        budget.spend(Rates.UPDATE * (simplex.arcCount() - simplex.firstColumn()));
        watched.price(simplex, prohibitive);
        simplex.costsChanged();
        do {
            if (!simplex.solve(budget)) {
                return false;
            }
            simplex.thinColumns(pair -> covered[pair / m][pair % m] = false);
            budget.spend(Rates.STEP * size.length * m);
        } while (addColumns());
        read();
        return true;
    }

    private long cost(int agent, int item) {
        return costs.byPair[agent][item] + prices.byPair[agent][item] * prices.grain - fixed[agent][item] * prohibitive;
    }

    private boolean addColumns() {
        Arrays.fill(bestGain, 0);
        scans++;
        for (int agent = 0; agent < size.length; agent++) {
            scan(agent);
        }
        boolean added = false;
        for (int node = 0; node < bestGain.length; node++) {
            if (bestGain[node] < 0) {
                int agent = bestPair[node] / m;
                int item = bestPair[node] % m;
                if (!covered[agent][item]) {
                    covered[agent][item] = true;
                    simplex.addColumn(
                            tails[agent][item], network.heads(agent)[item], cost(agent, item), bestPair[node]);
                    added = true;
                }
            }
        }
        return added;
    }

    private void scan(int agent) {
        long[] base = costs.byPair[agent];
        int[] extra = prices.byPair[agent];
        byte[] fix = fixed[agent];
        int[] from = tails[agent];
        int[] to = network.heads(agent);
        long[] potential = simplex.potential;
        long grain = prices.grain;
        for (int item = 0; item < extra.length; item++) {
            long reduced = base[item]
                    + extra[item] * grain
                    - fix[item] * prohibitive
                    + potential[from[item]]
                    - potential[to[item]];
            if (reduced < 0 && !covered[agent][item]) {
                nominate(from[item], agent * m + item, reduced);
                nominate(to[item], agent * m + item, reduced);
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
        System.arraycopy(pins, 0, size, 0, size.length);
        for (int arc = simplex.firstColumn(); arc < simplex.arcCount(); arc++) {
            if (simplex.flow[arc] != 0) {
                append(simplex.label[arc] / m, simplex.label[arc] % m);
            }
        }
        long breaches = fixedIn + simplex.unmet() + watched.breaches(simplex) + (network.contradictory() ? 1 : 0);
        value = costs.ofCountArcs(simplex, leastCounts);
        for (int agent = 0; agent < size.length; agent++) {
            for (int k = 0; k < size[agent]; k++) {
                int item = bundle[agent][k];
                value += costs.byPair[agent][item] + prices.byPair[agent][item] * prices.grain;
                breaches -= fixed[agent][item];
            }
        }
        // Counting fewer breaches only lowers the bound, and cannot overflow.
        value += Math.min(breaches, 1024) * prohibitive;
    }

    /** Returns the optimum of the last solve, prices included. */
    long value() {
        return value;
    }

    /** Returns what the last flow costs under one of the ceilings. */
    long earlierCost(int index) {
        return costs.earlier(index, bundle, size, m);
    }

    /**
     * Returns at least how much the optimum rises if the agent takes the item, or if negative, gives it up. That holds
     * for pairs whose fixing has not changed since the last solve.
     */
    long reducedCost(int agent, int item) {
        return cost(agent, item)
                + simplex.potential[tails[agent][item]]
                - simplex.potential[network.heads(agent)[item]];
    }

    Allocation allocation() {
        int[][] bundles = new int[size.length][];
        Arrays.setAll(bundles, agent -> Arrays.copyOf(bundle[agent], size[agent]));
        return Allocation.of(problem.instance(), bundles);
    }
}
