package org.evenhand.search.internal.relaxcut;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;

/**
 * Min-cost flow in exact integers, by the primal network simplex with strongly feasible trees (Cunningham, 1976). The
 * tree outlives a change of costs, so solving again takes few pivots. Supply that cannot be routed goes through
 * artificial arcs at a high cost, so there is always an optimum.
 *
 * <p>The networks here are dense and few of their arcs matter. So after the permanent arcs come <em>columns</em>: arcs
 * of capacity 1 that the caller adds when they look profitable, and that are dropped when they no longer do.
 */
final class NetworkSimplex {
    private static final byte AT_LOWER = 1;
    private static final byte AT_UPPER = -1;
    private static final byte BASIC_OR_FIXED = 0;
    /** Beyond this many columns for each node, pricing them costs more than finding them again. */
    private static final int COLUMNS_PER_NODE = 8;

    /** Each arc's cost, which the caller may change before {@link #costsChanged}. */
    long[] cost = new long[0];

    /** Each arc's flow above its lower bound. */
    int[] flow = new int[0];

    /** What the caller calls each column. */
    int[] label = new int[0];

    /** An arc's reduced cost is its cost, plus its tail's potential, minus its head's. */
    final long[] potential;

    private final int[] supply;
    private final SpanningTree tree;
    private int[] tail = new int[0];
    private int[] head = new int[0];
    private int[] room = new int[0];
    private byte[] state = new byte[0];
    private int arcs;
    private int firstColumn;
    private int cursor;
    private long work;

    NetworkSimplex(int nodes) {
        supply = new int[nodes];
        tree = new SpanningTree(nodes);
        potential = tree.potential;
        // A node's artificial arc has the node's number.
        arcs = nodes;
        resize(4 * nodes);
    }

    private void resize(int capacity) {
        cost = Arrays.copyOf(cost, capacity);
        flow = Arrays.copyOf(flow, capacity);
        label = Arrays.copyOf(label, capacity);
        tail = Arrays.copyOf(tail, capacity);
        head = Arrays.copyOf(head, capacity);
        room = Arrays.copyOf(room, capacity);
        state = Arrays.copyOf(state, capacity);
    }

    void addSupply(int node, int amount) {
        supply[node] += amount;
    }

    /** Adds an arc and returns its number. Arcs are numbered consecutively. */
    int addArc(int from, int to, int lower, int upper) {
        if (arcs == cost.length) {
            resize(2 * arcs);
        }
        tail[arcs] = from;
        head[arcs] = to;
        flow[arcs] = 0;
        room[arcs] = upper - lower;
        state[arcs] = upper > lower ? AT_LOWER : BASIC_OR_FIXED;
        supply[from] -= lower;
        supply[to] += lower;
        return arcs++;
    }

    /** Ends the permanent arcs. Each unit of demand that real arcs cannot meet will cost this much. */
    void close(long artificialCost) {
        firstColumn = arcs;
        for (int node = 0; node < supply.length; node++) {
            boolean gives = supply[node] >= 0;
            tail[node] = gives ? node : tree.root;
            head[node] = gives ? tree.root : node;
            cost[node] = gives ? 0 : artificialCost;
            flow[node] = Math.abs(supply[node]);
            room[node] = Integer.MAX_VALUE;
            tree.attachToRoot(node, node, gives);
        }
    }

    void addColumn(int from, int to, long arcCost, int name) {
        int arc = addArc(from, to, 0, 1);
        cost[arc] = arcCost;
        label[arc] = name;
    }

    int firstColumn() {
        return firstColumn;
    }

    int arcCount() {
        return arcs;
    }

    /** If there are many columns, drops about the half that is furthest from entering, telling the caller their labels. */
    void thinColumns(IntConsumer dropped) {
        int columns = arcs - firstColumn;
        if (columns < COLUMNS_PER_NODE * supply.length) {
            return;
        }
        long[] sample = new long[31];
        Arrays.setAll(sample, k -> reducedCost(firstColumn + (int) ((long) k * columns / sample.length)));
        Arrays.sort(sample);
        long highestKept = Math.max(0, sample[sample.length / 2]);
        int kept = firstColumn;
        for (int arc = firstColumn; arc < arcs; arc++) {
            if (state[arc] == AT_LOWER && reducedCost(arc) > highestKept) {
                dropped.accept(label[arc]);
            } else {
                renumber(arc, kept++);
            }
        }
        arcs = kept;
        work += Rates.UPDATE * columns;
    }

    private void renumber(int arc, int number) {
        if (state[arc] == BASIC_OR_FIXED) {
            tree.arc[tree.parent[tail[arc]] == head[arc] ? tail[arc] : head[arc]] = number;
        }
        cost[number] = cost[arc];
        flow[number] = flow[arc];
        label[number] = label[arc];
        tail[number] = tail[arc];
        head[number] = head[arc];
        state[number] = state[arc];
    }

    /** Returns the demand that the flow leaves unmet. */
    long unmet() {
        long unmet = 0;
        for (int node = 0; node < supply.length; node++) {
            unmet += supply[node] < 0 ? flow[node] : 0;
        }
        return unmet;
    }

    private long reducedCost(int arc) {
        return cost[arc] + potential[tail[arc]] - potential[head[arc]];
    }

    void costsChanged() {
        tree.computePotentials(cost);
    }

    /** Pivots to an optimum of the present arcs and returns true, or returns false when the budget runs out. */
    boolean solve(Budget budget) {
        int block = Math.max(16, (int) Math.sqrt(arcs));
        for (int pivots = 1; ; pivots++) {
            int entering = pick(block);
            if (entering >= 0) {
                pivot(entering);
            }
            if (entering < 0 || pivots % 256 == 0) {
                budget.spend(work + Rates.LOOK_UP * tree.takeVisits());
                work = 0;
                if (entering < 0 || budget.exhausted()) {
                    return entering < 0;
                }
            }
        }
    }

    /** Returns the most profitable arc of the next block that has one, or -1. */
    private int pick(int block) {
        int best = -1;
        long gain = 0;
        int seen = 0;
        while (best < 0 && seen < arcs) {
            int from = cursor >= arcs ? 0 : cursor;
            cursor = Math.min(arcs, from + block);
            for (int arc = from; arc < cursor; arc++) {
                long change = state[arc] * reducedCost(arc);
                if (change < gain) {
                    gain = change;
                    best = arc;
                }
            }
            seen += cursor - from;
        }
        work += Rates.STEP * seen + Rates.DRAW;
        return best;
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
        state[leaving] = leaving < supply.length ? BASIC_OR_FIXED : flow[leaving] == 0 ? AT_LOWER : AT_UPPER;
        state[entering] = BASIC_OR_FIXED;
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
