package org.evenhand.search.internal.flow;

import java.util.Arrays;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;

/**
 * Min-cost circulation in exact integers, by the primal-dual method (Ahuja, Magnanti and Orlin, <i>Network Flows</i>,
 * 9.8). No edge with room ever has a negative reduced cost. Each phase changes the potentials by Dijkstra's distances,
 * which opens a free path for every excess or to every lack, and then sends a maximum flow along the free edges.
 *
 * <p>A phase is near linear, and ranks and grades need a few dozen. Larger costs are taken a few bits at a time, from the
 * top. Unlike the network simplex it is not slowed by a hundred thousand agents hanging from a few items, but it gains
 * little from a previous solution.
 */
final class PrimalDual {
    enum FlowStatus {
        OPTIMAL,
        INFEASIBLE,
        STOPPED
    }

    /** Costs of this many bits take few enough phases to be solved at once. Each later scale adds a few bits. */
    private static final int BITS_AT_FIRST = 6;

    private static final int BITS_PER_SCALE = 3;
    private static final long FAR = Long.MAX_VALUE;

    /** An edge's reduced cost is its cost, plus its tail's potential, minus its head's. */
    final long[] potential;

    private final ResidualGraph graph;
    private final PushRelabel maxFlow;
    private final long[] distance;
    private final NodeHeap heap;

    /** The nodes whose distance is final, in order. Those from {@link #scanned} on have yet to be scanned. */
    private final int[] settled;

    private int settledCount;
    private int scanned;
    private long[] cost;

    PrimalDual(ResidualGraph graph) {
        this.graph = graph;
        maxFlow = new PushRelabel(graph);
        potential = new long[graph.nodes];
        distance = new long[graph.nodes];
        heap = new NodeHeap(distance);
        settled = new int[graph.nodes];
        cost = graph.cost;
    }

    /** Solves, with {@code scaling} if the costs take many values. Their size alone does no harm. */
    FlowStatus solve(boolean scaling, Budget budget) {
        long largest = scaling ? Arrays.stream(graph.cost).max().orElse(0) : 0;
        int extraBits = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(largest) - BITS_AT_FIRST);
        int shift = (extraBits + BITS_PER_SCALE - 1) / BITS_PER_SCALE * BITS_PER_SCALE;
        long[] coarse = new long[shift == 0 ? 0 : graph.cost.length];
        for (; shift > 0; shift -= BITS_PER_SCALE) {
            // Division rounds towards 0, so an edge and its mate stay opposite.
            long divisor = 1L << shift;
            Arrays.setAll(coarse, edge -> graph.cost[edge] / divisor);
            cost = coarse;
            FlowStatus ending = balance(budget);
            if (ending != FlowStatus.OPTIMAL) {
                return ending;
            }
            Arrays.setAll(potential, node -> potential[node] << BITS_PER_SCALE);
        }
        cost = graph.cost;
        return balance(budget);
    }

    private FlowStatus balance(Budget budget) {
        for (int node = 0; node < graph.nodes; node++) {
            fillProfitable(node);
        }
        budget.spend(Rates.LOOK_UP * cost.length);
        for (int direction = -1; !isBalanced(); direction = -direction) {
            if (budget.exhausted()) {
                return FlowStatus.STOPPED;
            }
            if (!reprice(direction, budget)) {
                return FlowStatus.INFEASIBLE;
            }
            maxFlow.run(cost, potential, budget);
        }
        return FlowStatus.OPTIMAL;
    }

    private void fillProfitable(int node) {
        for (int edge = graph.first[node]; edge < graph.first[node + 1]; edge++) {
            if (graph.room[edge] > 0 && cost[edge] + potential[node] < potential[graph.to[edge]]) {
                graph.push(node, edge, graph.room[edge]);
            }
        }
    }

    private boolean isBalanced() {
        for (long excess : graph.excess) {
            if (excess != 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * Finds the distances from the excess (direction 1) or to the lack (-1), as far as the last node of the other kind.
     * Returns false if one of those has no path, which no flow can mend.
     */
    private boolean reprice(int direction, Budget budget) {
        Arrays.fill(distance, FAR);
        heap.clear();
        settledCount = scanned = 0;
        int targets = 0;
        for (int node = 0; node < graph.nodes; node++) {
            targets += graph.excess[node] * direction < 0 ? 1 : 0;
            if (graph.excess[node] * direction > 0) {
                distance[node] = 0;
                settled[settledCount++] = node;
            }
        }
        long work = 0;
        long reach = 0;
        while (targets > 0) {
            if (scanned == settledCount) {
                if (heap.isEmpty()) {
                    return false;
                }
                settled[settledCount++] = heap.takeNearest();
            }
            int node = settled[scanned++];
            reach = distance[node];
            targets -= graph.excess[node] * direction < 0 ? 1 : 0;
            work += scan(node, direction);
        }
        for (int at = 0; at < scanned; at++) {
            potential[settled[at]] += direction * (distance[settled[at]] - reach);
        }
        budget.spend(Rates.LOOK_UP * work + Rates.SORTED * scanned + Rates.STEP * graph.nodes);
        return true;
    }

    private int scan(int node, int direction) {
        int[] to = graph.to;
        int[] room = graph.room;
        int[] capacity = graph.capacity;
        long[] costs = cost;
        long here = distance[node];
        long own = potential[node];
        int end = graph.first[node + 1];
        for (int edge = graph.first[node]; edge < end; edge++) {
            if (direction > 0 ? room[edge] > 0 : room[edge] < capacity[edge]) {
                int other = to[edge];
                long there = here + direction * (costs[edge] + own - potential[other]);
                if (there < distance[other]) {
                    // Most edges are free, and what they reach need not pass through the heap.
                    boolean fresh = distance[other] == FAR;
                    distance[other] = there;
                    if (fresh && there == here) {
                        settled[settledCount++] = other;
                    } else {
                        heap.addOrRaise(other, fresh);
                    }
                }
            }
        }
        return end - graph.first[node];
    }
}
