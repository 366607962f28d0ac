package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A directed graph in which some arcs are gains, and a search for a cycle through one: a gain within a strongly
 * connected component (Tarjan), closed by a shortest path. Most arcs are read straight from the rankings.
 */
final class GainGraph {
    /** Arcs to the nodes {@code order[from..to)} that pass the test. Those before {@code gainsTo} are gains. */
    @SuppressWarnings("ArrayRecordComponent") // The rankings are shared, not copied, and runs are never compared.
    record Run(int[] order, int from, int gainsTo, int to, IntPredicate test) {
        boolean admits(int node) {
            return test.test(node);
        }
    }

    private static final Run NO_RUN = new Run(new int[0], 0, 0, 0, node -> false);
    private static final int DONE = Integer.MAX_VALUE;

    private final List<Run> runs = new ArrayList<>();
    private final IntArrayList firstArc = new IntArrayList();
    private final IntArrayList nextArc = new IntArrayList();

    private final IntArrayList heads = new IntArrayList();
    private final BitSet gains = new BitSet();

    int size() {
        return runs.size();
    }

    int addNode() {
        runs.add(NO_RUN);
        firstArc.add(-1);
        return runs.size() - 1;
    }

    void addArc(int from, int to, boolean gain) {
        nextArc.add(firstArc.set(from, heads.size()));
        if (gain) {
            gains.set(heads.size());
        }
        heads.add(to);
    }

    void setRun(int node, Run run) {
        runs.set(node, run);
    }

    /** Returns the nodes of a simple cycle through a gain, or none. */
    int[] cycleWithGain() {
        int[] component = components();
        for (int node = 0; node < component.length; node++) {
            Run run = runs.get(node);
            for (int at = run.from; at < run.gainsTo; at++) {
                if (component[run.order[at]] == component[node] && run.admits(run.order[at])) {
                    return path(run.order[at], node);
                }
            }
            for (int arc = firstArc.getInt(node); arc >= 0; arc = nextArc.getInt(arc)) {
                if (gains.get(arc) && component[heads.getInt(arc)] == component[node]) {
                    return path(heads.getInt(arc), node);
                }
            }
        }
        return new int[0];
    }

    private int[] components() {
        int size = runs.size();
        int[] component = new int[size];
        int[] index = new int[size];
        int[] low = new int[size];
        int[] arcs = firstArc.toIntArray();
        int[] positions = new int[size];
        IntArrayList calls = new IntArrayList();
        IntArrayList unplaced = new IntArrayList();
        int visited = 0;
        for (int root = 0; root < size; root++) {
            for (int next = index[root] == 0 ? root : -1; next >= 0 || !calls.isEmpty(); ) {
                if (next >= 0) {
                    index[next] = low[next] = ++visited;
                    positions[next] = runs.get(next).from;
                    calls.add(next);
                    unplaced.add(next);
                }
                int node = calls.topInt();
                next = nextUnvisited(node, index, low, arcs, positions);
                if (next < 0) {
                    calls.popInt();
                    if (low[node] < index[node]) {
                        low[calls.topInt()] = Math.min(low[calls.topInt()], low[node]);
                    } else {
                        while (index[node] != DONE) {
                            component[unplaced.topInt()] = node;
                            index[unplaced.popInt()] = DONE;
                        }
                    }
                }
            }
        }
        return component;
    }

    /** Follows a node's remaining arcs, lowering its link, up to the first that leads somewhere new; or returns -1. */
    private int nextUnvisited(int node, int[] index, int[] low, int[] arcs, int[] positions) {
        Run run = runs.get(node);
        for (int at = positions[node]; at < run.to; at++) {
            int head = run.order[at];
            if (index[head] < low[node] && run.admits(head)) {
                if (index[head] == 0) {
                    positions[node] = at + 1;
                    return head;
                }
                low[node] = index[head];
            }
        }
        positions[node] = run.to;
        while (arcs[node] >= 0) {
            int head = heads.getInt(arcs[node]);
            arcs[node] = nextArc.getInt(arcs[node]);
            if (index[head] == 0) {
                return head;
            }
            low[node] = Math.min(low[node], index[head]);
        }
        return -1;
    }

    private int[] path(int from, int to) {
        int[] parent = new int[runs.size()];
        Arrays.fill(parent, -1);
        parent[from] = from;
        IntArrayList queue = IntArrayList.of(from);
        for (int next = 0; parent[to] < 0; next++) {
            int node = queue.getInt(next);
            Run run = runs.get(node);
            for (int at = run.from; at < run.to; at++) {
                if (parent[run.order[at]] < 0 && run.admits(run.order[at])) {
                    parent[run.order[at]] = node;
                    queue.add(run.order[at]);
                }
            }
            for (int arc = firstArc.getInt(node); arc >= 0; arc = nextArc.getInt(arc)) {
                if (parent[heads.getInt(arc)] < 0) {
                    parent[heads.getInt(arc)] = node;
                    queue.add(heads.getInt(arc));
                }
            }
        }
        IntArrayList path = IntArrayList.of(to);
        while (path.topInt() != from) {
            path.add(parent[path.topInt()]);
        }
        return IntArrays.reverse(path.toIntArray());
    }
}
