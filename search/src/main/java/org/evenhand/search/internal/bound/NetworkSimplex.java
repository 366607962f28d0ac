package org.evenhand.search.internal.bound;

import java.util.Arrays;
import org.evenhand.search.internal.core.Budget;

/**
 * Min-cost flow in exact integers, by the primal network simplex with strongly feasible trees (Cunningham, 1976). The
 * tree outlives a change of costs, so solving again takes few pivots. Supply that cannot be routed goes through
 * artificial arcs at a high cost, so there is always an optimum.
 *
 * <p>The networks here are dense and few of their arcs matter. Pivots come from a short list, which a scan of all arcs
 * refills with each node's best.
 */
final class NetworkSimplex {
    private static final byte AT_LOWER = 1;
    private static final byte AT_UPPER = -1;
    private static final byte BASIC_OR_FIXED = 0;

    /** Each arc's cost, which the caller may change between solves. */
    final long[] cost;

    /** Each arc's flow above its lower bound. */
    final int[] flow;

    private final int[] tail;
    private final int[] head;
    private final int[] room;
    private final byte[] state;
    private final int[] supply;
    private final SpanningTree tree;
    private final long[] potential;
    private int arcs;

    private final boolean[] listed;
    private final int[] bestArc;
    private final long[] bestGain;
    private int[] shortList = new int[64];
    private int listSize;
    private int cursor;
    private long work;

    NetworkSimplex(int nodes, int maxArcs) {
        int all = maxArcs + nodes;
        cost = new long[all];
        flow = new int[all];
        tail = new int[all];
        head = new int[all];
        room = new int[all];
        state = new byte[all];
        listed = new boolean[all];
        supply = new int[nodes];
        tree = new SpanningTree(nodes);
        potential = tree.potential;
        bestArc = new int[nodes];
        bestGain = new long[nodes];
    }

    void addSupply(int node, int amount) {
        supply[node] += amount;
    }

    /** Adds an arc and returns its number; arcs are numbered from 0. */
    int addArc(int from, int to, int lower, int upper) {
        tail[arcs] = from;
        head[arcs] = to;
        room[arcs] = upper - lower;
        state[arcs] = upper > lower ? AT_LOWER : BASIC_OR_FIXED;
        supply[from] -= lower;
        supply[to] += lower;
        return arcs++;
    }

    /** Ends the building: each unit of demand that real arcs cannot meet will cost this much. */
    void close(long artificialCost) {
        for (int node = 0; node < supply.length; node++) {
            int arc = arcs + node;
            boolean gives = supply[node] >= 0;
            tail[arc] = gives ? node : tree.root;
            head[arc] = gives ? tree.root : node;
            cost[arc] = gives ? 0 : artificialCost;
            flow[arc] = Math.abs(supply[node]);
            room[arc] = Integer.MAX_VALUE;
            tree.attachToRoot(node, arc, gives);
        }
    }

    /** Returns the demand that the flow leaves unmet. */
    long unmet() {
        long unmet = 0;
        for (int node = 0; node < supply.length; node++) {
            unmet += supply[node] < 0 ? flow[arcs + node] : 0;
        }
        return unmet;
    }

    /** Returns by how much each unit of flow added to an arc would raise the optimum, at least. */
    long reducedCost(int arc) {
        return cost[arc] + potential[tail[arc]] - potential[head[arc]];
    }

    /** Pivots to an optimum and returns true, or returns false when the budget runs out; it can then be resumed. */
    boolean solve(Budget budget) {
        tree.computePotentials(cost);
        thinShortList();
        for (int pivots = 1; ; pivots++) {
            int entering = pickFromShortList();
            if (entering >= 0) {
                pivot(entering);
            }
            boolean optimal = entering < 0 && !refillShortList();
            if (entering < 0 || pivots % 256 == 0) {
                budget.spend(work + 4 * tree.takeVisits());
                work = 0;
                if (optimal || budget.exhausted()) {
                    return optimal;
                }
            }
        }
    }

    private int pickFromShortList() {
        int block = Math.max(16, (int) Math.sqrt(listSize));
        int best = -1;
        long gain = 0;
        int seen = 0;
        while (seen < listSize && (best < 0 || seen < block)) {
            seen++;
            cursor = cursor + 1 >= listSize ? 0 : cursor + 1;
            int arc = shortList[cursor];
            long change = state[arc] * reducedCost(arc);
            if (change < gain) {
                gain = change;
                best = arc;
            }
        }
        work += 3L * seen + 60;
        return best;
    }

    private boolean refillShortList() {
        Arrays.fill(bestGain, 0);
        for (int arc = 0; arc < arcs; arc++) {
            long change = state[arc] * reducedCost(arc);
            if (change < 0) {
                nominate(tail[arc], arc, change);
                nominate(head[arc], arc, change);
            }
        }
        work += arcs;
        boolean found = false;
        for (int node = 0; node < bestGain.length; node++) {
            if (bestGain[node] < 0) {
                list(bestArc[node]);
                found = true;
            }
        }
        return found;
    }

    /** Ties are broken by a hash: taking the first would send every node to the same few partners. */
    private void nominate(int node, int arc, long change) {
        if (change < bestGain[node] || (change == bestGain[node] && scrambled(arc) < scrambled(bestArc[node]))) {
            bestGain[node] = change;
            bestArc[node] = arc;
        }
    }

    private int scrambled(int arc) {
        int bits = (arc + listSize) * 0x9E3779B9;
        return (bits ^ bits >>> 15) * 0x85EBCA6B;
    }

    private void list(int arc) {
        if (!listed[arc] && arc < arcs) {
            listed[arc] = true;
            if (listSize == shortList.length) {
                shortList = Arrays.copyOf(shortList, 2 * listSize);
            }
            shortList[listSize++] = arc;
        }
    }

    /** Drops about the half of a long list that is furthest from entering. */
    private void thinShortList() {
        if (listSize < 8 * supply.length) {
            return;
        }
        long[] sample = new long[31];
        Arrays.setAll(sample, k -> Math.abs(reducedCost(shortList[(int) ((long) k * listSize / sample.length)])));
        Arrays.sort(sample);
        int kept = 0;
        for (int k = 0; k < listSize; k++) {
            int arc = shortList[k];
            listed[arc] = Math.abs(reducedCost(arc)) <= sample[sample.length / 2];
            if (listed[arc]) {
                shortList[kept++] = arc;
            }
        }
        listSize = kept;
    }

    private void pivot(int entering) {
        int from = state[entering] == AT_LOWER ? tail[entering] : head[entering];
        int to = tail[entering] + head[entering] - from;
        int join = tree.join(from, to);
        int amount = room[entering];
        int blocking = -1;
        boolean onFromSide = false;
        // Of equally blocking arcs the last in the cycle's direction leaves, which keeps the tree strongly feasible.
        for (int node = from; node != join; node = tree.parent[node]) {
            int arc = tree.arc[node];
            int slack = tree.upward[node] ? flow[arc] : room[arc] - flow[arc];
            if (slack < amount) {
                amount = slack;
                blocking = node;
                onFromSide = true;
            }
        }
        for (int node = to; node != join; node = tree.parent[node]) {
            int arc = tree.arc[node];
            int slack = tree.upward[node] ? room[arc] - flow[arc] : flow[arc];
            if (slack <= amount) {
                amount = slack;
                blocking = node;
                onFromSide = false;
            }
        }
        if (amount > 0) {
            flow[entering] += state[entering] * amount;
            push(from, join, -amount);
            push(to, join, amount);
        }
        if (blocking < 0) {
            state[entering] = (byte) -state[entering];
            return;
        }
        int leaving = tree.arc[blocking];
        state[leaving] = flow[leaving] == 0 ? AT_LOWER : AT_UPPER;
        state[entering] = BASIC_OR_FIXED;
        list(leaving);
        int inside = onFromSide ? from : to;
        boolean upward = inside == tail[entering];
        long shift = upward ? -reducedCost(entering) : reducedCost(entering);
        tree.rehang(blocking, inside, from + to - inside, join, entering, upward, shift);
    }

    private void push(int start, int join, int amount) {
        for (int node = start; node != join; node = tree.parent[node]) {
            flow[tree.arc[node]] += tree.upward[node] ? amount : -amount;
        }
    }
}
