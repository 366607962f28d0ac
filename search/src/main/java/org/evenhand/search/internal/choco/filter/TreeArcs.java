package org.evenhand.search.internal.choco.filter;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The arcs of a {@link FlowFilter}'s network other than the pairs, with a flow on them that is always within their bounds
 * but need not balance. Each arc is stored next to its reverse, so {@code arc ^ 1} turns one round.
 */
final class TreeArcs {
    /** For each node, what flows in less what flows out. */
    final long[] surplus;

    /** The nodes that may have a surplus. */
    final Worklist unbalanced;

    private final int[] first;
    private final int[] next;
    private final int[] head;
    private final long[] residual;
    private int count;

    /** The arc of each conditional row, and the minimum that it has while the row is open. */
    private final Int2ObjectMap<Conditional> conditionals = new Int2ObjectLinkedOpenHashMap<>();

    private record Conditional(int row, int arc, long min) {}

    /** Makes room for one arc for each node, which is all that trees joined in a ring have. */
    TreeArcs(int nodes) {
        surplus = new long[nodes];
        unbalanced = new Worklist(nodes);
        first = new int[nodes];
        Arrays.fill(first, -1);
        next = new int[2 * nodes];
        head = new int[2 * nodes];
        residual = new long[2 * nodes];
    }

    /** Adds an arc with a set's bounds. A minimum above the maximum is left to the other filters. */
    void add(int from, int to, NestedBounds.BoundedSet bounds) {
        int arc = count;
        link(from, to, bounds.max());
        link(to, from, 0);
        long min = Math.min(bounds.min(), bounds.max());
        if (bounds.whileOpen() == NestedBounds.ALWAYS) {
            raiseMinimum(arc, min);
        } else {
            conditionals.put(bounds.whileOpen(), new Conditional(bounds.whileOpen(), arc, min));
        }
    }

    private void link(int from, int to, long room) {
        head[count] = to;
        residual[count] = room;
        next[count] = first[from];
        first[from] = count++;
    }

    /** Applies the minimum of a row that has opened, if it has an arc. */
    void open(int row) {
        Conditional conditional = conditionals.get(row);
        if (conditional != null) {
            raiseMinimum(conditional.arc, conditional.min);
        }
    }

    /** Undoes {@link #open}, and leaves the flow as it is. */
    void undoOpen(int row) {
        Conditional conditional = conditionals.get(row);
        if (conditional != null) {
            residual[conditional.arc ^ 1] += conditional.min;
        }
    }

    private void raiseMinimum(int arc, long min) {
        long missing = Math.max(0, min - residual[arc ^ 1]);
        residual[arc] -= missing;
        residual[arc ^ 1] += missing - min;
        moveSurplus(head[arc ^ 1], head[arc], missing);
    }

    /** Notes that more flows from one node to another. */
    void moveSurplus(int from, int to, long amount) {
        surplus[from] -= amount;
        surplus[to] += amount;
        unbalanced.add(to);
    }

    /** Returns the first arc out of a node, or -1. */
    int first(int node) {
        return first[node];
    }

    /** Returns the next arc out of the same node, or -1. */
    int next(int arc) {
        return next[arc];
    }

    int head(int arc) {
        return head[arc];
    }

    boolean hasRoom(int arc) {
        return residual[arc] > 0;
    }

    /** Sends one unit along an arc. The caller keeps the surplus. */
    void push(int arc) {
        residual[arc]--;
        residual[arc ^ 1]++;
    }

    /** Visits the conditional rows whose arcs lead into a set of nodes. */
    void rowsEntering(boolean[] nodes, IntConsumer rows) {
        for (Conditional conditional : conditionals.values()) {
            if (nodes[head[conditional.arc]] && !nodes[head[conditional.arc ^ 1]]) {
                rows.accept(conditional.row);
            }
        }
    }
}
