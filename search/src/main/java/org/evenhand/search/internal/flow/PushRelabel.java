package org.evenhand.search.internal.flow;

import java.util.Arrays;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;

/**
 * Moves as much excess as possible to the nodes that lack flow, along the edges of no reduced cost: a maximum flow, by
 * first-in first-out push and relabel with global relabelling (Goldberg and Tarjan, 1988). Excess that cannot arrive stays
 * wherever it has got to. Cubic in the nodes at worst, and a few passes over the edges in practice.
 */
final class PushRelabel {
    private static final int CUT_OFF = Integer.MAX_VALUE;

    private final ResidualGraph graph;

    /** The edges of no reduced cost, by node as in the graph. */
    private final int[] first;

    private final int[] edges;

    /** Where each of those leads. The copy spares a search most of its misses in the cache. */
    private final int[] ends;

    private final int[] next;
    private final int[] label;
    private final int[] queue;
    private int taken;
    private int waiting;

    PushRelabel(ResidualGraph graph) {
        this.graph = graph;
        first = new int[graph.nodes + 1];
        edges = new int[graph.to.length];
        ends = new int[edges.length];
        next = new int[graph.nodes];
        label = new int[graph.nodes];
        queue = new int[graph.nodes];
    }

    void run(long[] cost, long[] potential, Budget budget) {
        for (int node = 0; node < graph.nodes; node++) {
            first[node + 1] = select(node, first[node], cost, potential);
        }
        budget.spend(Rates.STEP * edges.length);
        long pass = first[graph.nodes] + (long) graph.nodes;
        while (relabelAll() && !budget.exhausted()) {
            long work = 0;
            while (waiting > 0 && work < pass) {
                int node = queue[taken];
                taken = taken + 1 == queue.length ? 0 : taken + 1;
                waiting--;
                work += discharge(node);
            }
            budget.spend(Rates.UPDATE * (pass + work));
        }
    }

    private int select(int node, int from, long[] cost, long[] potential) {
        int[] to = graph.to;
        long own = potential[node];
        int count = from;
        for (int edge = graph.first[node], end = graph.first[node + 1]; edge < end; edge++) {
            edges[count] = edge;
            ends[count] = to[edge];
            count += cost[edge] + own == potential[to[edge]] ? 1 : 0;
        }
        return count;
    }

    /** Labels each node with its distance from a lack of flow, queues the excess that has one, and returns if any has. */
    private boolean relabelAll() {
        Arrays.fill(label, CUT_OFF);
        int reached = 0;
        int withExcess = 0;
        for (int node = 0; node < graph.nodes; node++) {
            withExcess += graph.excess[node] > 0 ? 1 : 0;
            if (graph.excess[node] < 0) {
                label[node] = 0;
                next[reached++] = node;
            }
        }
        taken = waiting = 0;
        for (int at = 0; at < reached && withExcess > 0; at++) {
            reached = labelNeighbours(next[at], reached);
        }
        System.arraycopy(first, 0, next, 0, next.length);
        return waiting > 0;
    }

    private int labelNeighbours(int node, int before) {
        int reached = before;
        for (int at = first[node]; at < first[node + 1]; at++) {
            int other = ends[at];
            if (label[other] == CUT_OFF && graph.room[edges[at]] < graph.capacity[edges[at]]) {
                label[other] = label[node] + 1;
                next[reached++] = other;
                if (graph.excess[other] > 0) {
                    queue[waiting++] = other;
                }
            }
        }
        return reached;
    }

    /** Pushes a node's excess away, or as much as can go. Returns how many edges it looked at. */
    private long discharge(int node) {
        long work = 0;
        while (graph.excess[node] > 0 && label[node] != CUT_OFF) {
            if (next[node] == first[node + 1]) {
                work += relabel(node);
                continue;
            }
            int edge = edges[next[node]];
            int other = ends[next[node]];
            work++;
            if (label[other] < label[node] && graph.room[edge] > 0) {
                boolean idle = graph.excess[other] <= 0;
                graph.push(node, edge, (int) Math.min(graph.room[edge], graph.excess[node]));
                if (idle && graph.excess[other] > 0) {
                    int end = taken + waiting++;
                    queue[end < queue.length ? end : end - queue.length] = other;
                }
            } else {
                next[node]++;
            }
        }
        return work;
    }

    private int relabel(int node) {
        int least = CUT_OFF;
        for (int at = first[node]; at < first[node + 1]; at++) {
            if (label[ends[at]] < least && graph.room[edges[at]] > 0) {
                least = label[ends[at]];
                next[node] = at;
            }
        }
        label[node] = least >= graph.nodes ? CUT_OFF : least + 1;
        return 4 + first[node + 1] - first[node];
    }
}
