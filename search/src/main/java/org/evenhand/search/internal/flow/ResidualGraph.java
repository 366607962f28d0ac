package org.evenhand.search.internal.flow;

/**
 * A flow that may leave nodes out of balance, as a residual graph in compressed rows. Each arc is there twice, as an
 * <em>edge</em> from its tail and as one from its head. It is filled in two passes: {@link #count} for each arc, then
 * {@link #layOut}, then {@link #add} for each in turn.
 */
final class ResidualGraph {
    final int nodes;

    /** A node's edges run from its entry to the next node's. */
    final int[] first;

    /** By node, what comes in less what goes out. */
    final long[] excess;

    int[] to = {};
    int[] mate = {};

    /** By edge, how much more it can carry. */
    int[] room = {};

    /** By edge, its room and its mate's together. */
    int[] capacity = {};

    long[] cost = {};

    private int[] filled = {};

    ResidualGraph(int nodes) {
        this.nodes = nodes;
        first = new int[nodes + 1];
        excess = new long[nodes];
    }

    void count(int tail, int head) {
        first[tail + 1]++;
        first[head + 1]++;
    }

    void layOut() {
        for (int node = 0; node < nodes; node++) {
            first[node + 1] += first[node];
        }
        filled = first.clone();
        to = new int[first[nodes]];
        mate = new int[to.length];
        room = new int[to.length];
        capacity = new int[to.length];
        cost = new long[to.length];
    }

    /** Adds an arc of a balanced flow, and returns the edge from its tail. */
    int add(int tail, int head, int arcCapacity, int flow, long arcCost) {
        int forward = filled[tail]++;
        int backward = filled[head]++;
        set(forward, head, backward, arcCapacity - flow, arcCapacity, arcCost);
        set(backward, tail, forward, flow, arcCapacity, -arcCost);
        return forward;
    }

    private void set(int edge, int end, int other, int free, int arcCapacity, long edgeCost) {
        to[edge] = end;
        mate[edge] = other;
        room[edge] = free;
        capacity[edge] = arcCapacity;
        cost[edge] = edgeCost;
    }

    int flow(int edge) {
        return capacity[edge] - room[edge];
    }

    void push(int from, int edge, int amount) {
        room[edge] -= amount;
        room[mate[edge]] += amount;
        excess[from] -= amount;
        excess[to[edge]] += amount;
    }
}
