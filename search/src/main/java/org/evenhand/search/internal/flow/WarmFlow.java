package org.evenhand.search.internal.flow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;

/**
 * A min-cost circulation whose bounds keep changing, as in a tree search. It is mended by successive shortest paths
 * (Ahuja, Magnanti and Orlin, 1993, section 9.7).
 *
 * <p>Each arc is at its least flow while its reduced cost is positive, and at its greatest while that is negative. A change
 * of bounds keeps this by leaving a surplus at one end, whether it narrows or widens them, so going back in the tree
 * needs no trail. A path takes one run of Dijkstra's algorithm, over only the arcs that are not fixed.
 */
public final class WarmFlow {
    /** Potentials drift as paths are found. Past this they start again from 0, well before a sum could overflow. */
    private static final long MOST_POTENTIAL = 1L << 60;

    // An arc has two halves: 2 * arc leads forwards, and the next number backwards.
    private final int[] ends;
    private final int[] placeAtNode;
    private final int[] lower;
    private final int[] upper;
    private final int[] flow;
    private final long[] cost;
    private final IntConsumer changed;

    /** For each node, the halves that leave it, of the arcs that are not fixed. */
    private final IntArrayList[] leaving;

    private final long[] potential;
    private final int[] surplus;
    private final IntArrayList unbalanced = new IntArrayList();

    private final long[] distance;
    private final int[] cameBy;
    private final NodeHeap heap;
    private final IntArrayList reached = new IntArrayList();
    private int arcs;
    private long value;

    /** Makes room for a network. The listener is told of each arc whose flow has changed. */
    public WarmFlow(int nodes, int mostArcs, IntConsumer changed) {
        this.changed = changed;
        ends = new int[2 * mostArcs];
        placeAtNode = new int[2 * mostArcs];
        lower = new int[mostArcs];
        upper = new int[mostArcs];
        flow = new int[mostArcs];
        cost = new long[mostArcs];
        leaving = new IntArrayList[nodes];
        Arrays.setAll(leaving, node -> new IntArrayList());
        potential = new long[nodes];
        surplus = new int[nodes];
        distance = new long[nodes];
        Arrays.fill(distance, Long.MAX_VALUE);
        cameBy = new int[nodes];
        heap = new NodeHeap(distance);
    }

    /** Adds an arc that is fixed at 0 until it is given bounds, and returns its number. */
    public int add(int tail, int head, long unitCost) {
        ends[2 * arcs] = head;
        ends[2 * arcs + 1] = tail;
        cost[arcs] = unitCost;
        return arcs++;
    }

    /** Sets an arc's bounds, of which the least must not be above the greatest. */
    public void bound(int arc, int least, int most) {
        if (least == lower[arc] && most == upper[arc]) {
            return;
        }
        if ((least == most) != (lower[arc] == upper[arc])) {
            list(2 * arc, least < most);
            list(2 * arc + 1, least < most);
        }
        lower[arc] = least;
        upper[arc] = most;
        settle(arc);
    }

    private void list(int half, boolean listed) {
        IntArrayList halves = leaving[ends[half ^ 1]];
        if (listed) {
            placeAtNode[half] = halves.size();
            halves.add(half);
        } else {
            placeAtNode[halves.topInt()] = placeAtNode[half];
            halves.set(placeAtNode[half], halves.topInt());
            halves.popInt();
        }
    }

    private void settle(int arc) {
        long reduced = reducedCost(arc);
        int due = reduced > 0 ? 0 : reduced < 0 ? upper[arc] : flow[arc];
        int step = Math.max(lower[arc], Math.min(upper[arc], due)) - flow[arc];
        if (step != 0) {
            push(arc, step);
            addSurplus(ends[2 * arc], step);
            addSurplus(ends[2 * arc + 1], -step);
        }
    }

    private void push(int arc, int step) {
        flow[arc] += step;
        value += step * cost[arc];
        changed.accept(arc);
    }

    private void addSurplus(int node, int step) {
        if (surplus[node] <= 0 && surplus[node] + step > 0) {
            unbalanced.add(node);
        }
        surplus[node] += step;
    }

    /** Finds the cheapest circulation. Returns false if there is none, or if the budget ends first. */
    public boolean solve(Budget budget) {
        while (!unbalanced.isEmpty()) {
            if (surplus[unbalanced.topInt()] <= 0) {
                unbalanced.popInt();
            } else if (budget.exhausted() || !drain(unbalanced.topInt(), budget)) {
                return false;
            }
        }
        return true;
    }

    /** Sends some of a node's surplus to the nearest node that lacks flow, and returns whether there is one. */
    private boolean drain(int start, Budget budget) {
        int end = nearestLack(start, budget);
        boolean drifted = false;
        while (!reached.isEmpty()) {
            int node = reached.popInt();
            potential[node] -= end < 0 ? 0 : Math.max(0, distance[end] - distance[node]);
            drifted |= potential[node] < -MOST_POTENTIAL;
            distance[node] = node == end ? distance[node] : Long.MAX_VALUE;
        }
        if (end < 0) {
            return false;
        }
        distance[end] = Long.MAX_VALUE;
        int amount = Math.min(surplus[start], -surplus[end]);
        for (int node = end; node != start; node = ends[cameBy[node] ^ 1]) {
            amount = Math.min(amount, room(cameBy[node]));
        }
        for (int node = end; node != start; node = ends[cameBy[node] ^ 1]) {
            push(cameBy[node] / 2, cameBy[node] % 2 == 0 ? amount : -amount);
        }
        surplus[start] -= amount;
        surplus[end] += amount;
        if (drifted) {
            Arrays.fill(potential, 0);
            for (int arc = 0; arc < arcs; arc++) {
                settle(arc);
            }
        }
        return true;
    }

    private int nearestLack(int start, Budget budget) {
        heap.clear();
        reach(start, 0, -1);
        long work = 0;
        int end = -1;
        while (end < 0 && !heap.isEmpty()) {
            int node = heap.takeNearest();
            end = surplus[node] < 0 ? node : expand(node);
            work += Rates.BUILT + Rates.UPDATE * leaving[node].size();
        }
        budget.spend(work);
        return end;
    }

    /** Reaches a node's neighbours, and returns one that lacks flow and is no further away, or -1. */
    private int expand(int node) {
        int[] halves = leaving[node].elements();
        for (int at = leaving[node].size() - 1; at >= 0; at--) {
            int half = halves[at];
            if (room(half) > 0) {
                int next = ends[half];
                long step = (half % 2 == 0 ? cost[half / 2] : -cost[half / 2]) + potential[node] - potential[next];
                if (distance[node] + step < distance[next]) {
                    reach(next, distance[node] + step, half);
                    if (step == 0 && surplus[next] < 0) {
                        return next;
                    }
                }
            }
        }
        return -1;
    }

    private void reach(int node, long length, int half) {
        boolean fresh = distance[node] == Long.MAX_VALUE;
        if (fresh) {
            reached.add(node);
        }
        distance[node] = length;
        cameBy[node] = half;
        heap.addOrRaise(node, fresh);
    }

    private int room(int half) {
        return half % 2 == 0 ? upper[half / 2] - flow[half / 2] : flow[half / 2] - lower[half / 2];
    }

    /** Returns the cost of the circulation last found. */
    public long value() {
        return value;
    }

    public int flow(int arc) {
        return flow[arc];
    }

    /** Returns at least what one more unit on an arc costs, or if negative, what one less does. */
    public long reducedCost(int arc) {
        return cost[arc] + potential[ends[2 * arc + 1]] - potential[ends[2 * arc]];
    }
}
