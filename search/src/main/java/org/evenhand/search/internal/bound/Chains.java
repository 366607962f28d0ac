package org.evenhand.search.internal.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.core.Tables;
import org.evenhand.verifier.Ranking;

/**
 * The agents' side of the {@link QuotaFlow}. An agent's top sets are nested, so they form a chain of nodes whose arcs
 * carry their counts, with the quotas as bounds; its bottom sets form a second chain. Both end in the agent's own node.
 *
 * <p>A <em>watched</em> top set has an arc for each unit of its count, so that costs can confine it to a range.
 */
final class Chains {
    private final Tables tables;
    private final int[][] quotas;

    /** By agent, the tiers whose sets have a node. */
    private final int[][] tiers;

    private final int[] firstNode;
    private final List<TopSet> watched;

    /** By agent and tier, one more than the set's place in {@link #watched}, or 0. */
    private final int[][] watchNumber;

    private final int[] firstUnitArc;
    private final int[] atLeast;
    private final int[] atMost;

    /** Whether some lower bound is above its upper bound, so that nothing is fair. */
    boolean contradictory;

    /** Lays the chains out on the nodes from {@code base} on. */
    Chains(Tables tables, List<TopSet> watched, int base) {
        this.tables = tables;
        this.watched = watched;
        int n = tables.agents;
        quotas = new int[n][];
        Arrays.setAll(quotas, agent -> tables.quotas.byTier(agent, tables.ranks.ranking[agent]));
        watchNumber = new int[n][0];
        for (int set = 0; set < watched.size(); set++) {
            int agent = watched.get(set).agent();
            watchNumber[agent] = Arrays.copyOf(watchNumber[agent], quotas[agent].length);
            watchNumber[agent][watched.get(set).lastRank() - 1] = set + 1;
        }
        tiers = new int[n][];
        Arrays.setAll(
                tiers,
                agent -> IntStream.range(0, quotas[agent].length)
                        .filter(tier -> hasNode(agent, tier))
                        .toArray());
        firstNode = new int[n + 1];
        firstNode[0] = base;
        for (int agent = 0; agent < n; agent++) {
            firstNode[agent + 1] = firstNode[agent] + tiers[agent].length + 1;
        }
        firstUnitArc = new int[watched.size()];
        atLeast = new int[watched.size()];
        atMost = new int[watched.size()];
        Arrays.fill(atMost, tables.items);
    }

    /** A top set gets a node if it is the smallest with its quota, a bottom set if it is the largest with its cap. */
    private boolean hasNode(int agent, int tier) {
        int[] quota = quotas[agent];
        int goodTiers = tables.instance.goodTiers(agent);
        if (tier < goodTiers) {
            return quota[tier] > (tier == 0 ? 0 : quota[tier - 1]) || watchedAt(agent, tier) >= 0;
        }
        return tier == goodTiers || quota[tier] < quota[tier - 1];
    }

    private int watchedAt(int agent, int tier) {
        return watchNumber[agent].length == 0 ? -1 : watchNumber[agent][tier] - 1;
    }

    /** Returns the first node beyond the chains. */
    int endNode() {
        return firstNode[tables.agents];
    }

    /** Writes down, for each item, the node of the agent's innermost set that has it. */
    void placeItems(int agent, int[] nodeOf) {
        Ranking ranking = tables.ranks.ranking[agent];
        int[] at = tiers[agent];
        Arrays.fill(nodeOf, firstNode[agent + 1] - 1);
        for (int k = 0; k < at.length; k++) {
            boolean good = at[k] < tables.instance.goodTiers(agent);
            int from = ranking.tierStart(good ? (k == 0 ? 0 : at[k - 1] + 1) : at[k]);
            int to = good ? ranking.tierEnd(at[k]) : k + 1 < at.length ? ranking.tierStart(at[k + 1]) : ranking.size();
            for (int position = from; position < to; position++) {
                nodeOf[ranking.item(position)] = firstNode[agent] + k;
            }
        }
    }

    void addArcs(int agent, NetworkSimplex simplex, int sink) {
        int self = firstNode[agent + 1] - 1;
        int goodTiers = tables.instance.goodTiers(agent);
        int most = tables.quotas.maxSize(agent);
        int[] at = tiers[agent];
        for (int k = 0, node = firstNode[agent]; k < at.length; k++, node++) {
            int quota = quotas[agent][at[k]];
            int outer = k + 1 < at.length && at[k + 1] < goodTiers ? node + 1 : self;
            int set = watchedAt(agent, at[k]);
            if (at[k] >= goodTiers) {
                addBounded(simplex, node, at[k] == goodTiers ? self : node - 1, 0, quota);
            } else if (set < 0) {
                addBounded(simplex, node, outer, quota, most);
            } else {
                firstUnitArc[set] = addBounded(simplex, node, outer, quota, Math.min(quota, most)) + 1;
                for (int count = quota; count < most; count++) {
                    simplex.addArc(node, outer, 0, 1);
                }
            }
        }
        addBounded(simplex, self, sink, tables.quotas.minSize(agent), most);
    }

    private int addBounded(NetworkSimplex simplex, int from, int to, int lower, int upper) {
        contradictory |= lower > upper;
        return simplex.addArc(from, to, Math.min(lower, upper), upper);
    }

    /** Returns whether a range lies within a watched set's present one. */
    boolean contains(int set, int least, int most) {
        return least >= atLeast[set] && most <= atMost[set];
    }

    /** Confines a watched set's count, and returns whether that is news. */
    boolean confine(int set, int least, int most) {
        boolean news = atLeast[set] != least || atMost[set] != most;
        atLeast[set] = least;
        atMost[set] = most;
        return news;
    }

    /** Makes each unit outside a watched set's range cost this much. */
    void price(NetworkSimplex simplex, long prohibitive) {
        for (int set = 0; set < watched.size(); set++) {
            int arc = firstUnitArc[set];
            for (int count = quota(set) + 1; count <= maxSize(set); count++) {
                simplex.cost[arc++] = count <= atLeast[set] ? -prohibitive : count > atMost[set] ? prohibitive : 0;
            }
        }
    }

    /** Returns by how many units the flow leaves the watched sets' ranges. */
    int breaches(NetworkSimplex simplex) {
        int breaches = 0;
        for (int set = 0; set < watched.size(); set++) {
            int count = quota(set);
            for (int unit = 0; unit < maxSize(set) - quota(set); unit++) {
                count += simplex.flow[firstUnitArc[set] + unit];
            }
            breaches += Math.max(0, atLeast[set] - count) + Math.max(0, count - atMost[set]);
        }
        return breaches;
    }

    private int quota(int set) {
        return quotas[watched.get(set).agent()][watched.get(set).lastRank() - 1];
    }

    private int maxSize(int set) {
        return tables.quotas.maxSize(watched.get(set).agent());
    }
}
