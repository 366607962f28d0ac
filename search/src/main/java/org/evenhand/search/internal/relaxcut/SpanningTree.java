package org.evenhand.search.internal.relaxcut;

import java.util.Arrays;

/** The basis of {@link NetworkSimplex}: a rooted tree, with potentials under which its arcs have no reduced cost. */
final class SpanningTree {
    private static final int NONE = -1;

    final int root;
    final int[] parent;

    /** The arc between a node and its parent. */
    final int[] arc;

    /** Whether that arc points to the parent. */
    final boolean[] upward;

    final long[] potential;

    private final int[] size;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] previousSibling;
    private final int[] queue;
    private long visits;

    SpanningTree(int nodes) {
        root = nodes;
        parent = new int[nodes + 1];
        arc = new int[nodes + 1];
        upward = new boolean[nodes + 1];
        potential = new long[nodes + 1];
        size = new int[nodes + 1];
        firstChild = new int[nodes + 1];
        nextSibling = new int[nodes + 1];
        previousSibling = new int[nodes + 1];
        queue = new int[nodes + 1];
        Arrays.fill(firstChild, NONE);
        Arrays.fill(size, 1);
    }

    void attachToRoot(int node, int viaArc, boolean pointsUp) {
        link(node, root, viaArc, pointsUp);
        size[root]++;
    }

    void computePotentials(long[] cost) {
        potential[root] = 0;
        queue[0] = root;
        for (int done = 0, end = 1; done < end; done++) {
            for (int child = firstChild[queue[done]]; child != NONE; child = nextSibling[child]) {
                potential[child] = potential[queue[done]] + (upward[child] ? -cost[arc[child]] : cost[arc[child]]);
                queue[end++] = child;
            }
        }
        visits += queue.length;
    }

    /** Returns the nearest common ancestor. */
    int join(int one, int other) {
        int a = one;
        int b = other;
        while (a != b) {
            if (size[a] < size[b]) {
                a = parent[a];
            } else {
                b = parent[b];
            }
            visits += 2;
        }
        return a;
    }

    /** Cuts off the subtree of {@code top}, and hangs it by its node {@code inside} from {@code outside}. */
    void rehang(int top, int inside, int outside, int join, int viaArc, boolean pointsUp, long shift) {
        int moved = size[top];
        for (int node = parent[top]; node != join; node = parent[node]) {
            size[node] -= moved;
        }
        for (int node = outside; node != join; node = parent[node]) {
            size[node] += moved;
        }
        int newParent = outside;
        int newArc = viaArc;
        boolean newUpward = pointsUp;
        int below = 0;
        for (int node = inside; newParent != top; ) {
            int oldParent = parent[node];
            int oldArc = arc[node];
            boolean oldUpward = upward[node];
            int oldSize = size[node];
            unlink(node);
            link(node, newParent, newArc, newUpward);
            size[node] = moved - below;
            below = oldSize;
            newParent = node;
            newArc = oldArc;
            newUpward = !oldUpward;
            node = oldParent;
        }
        // Only differences of potentials count, so the smaller side takes the change.
        if (2 * moved <= size[root]) {
            shift(inside, NONE, shift);
        } else {
            shift(root, inside, -shift);
        }
    }

    /** Returns the number of nodes visited since the last call. */
    long takeVisits() {
        long taken = visits;
        visits = 0;
        return taken;
    }

    private void shift(int top, int skipped, long amount) {
        queue[0] = top;
        int end = 1;
        for (int done = 0; done < end; done++) {
            potential[queue[done]] += amount;
            for (int child = firstChild[queue[done]]; child != NONE; child = nextSibling[child]) {
                if (child != skipped) {
                    queue[end++] = child;
                }
            }
        }
        visits += end;
    }

    private void link(int node, int to, int viaArc, boolean pointsUp) {
        parent[node] = to;
        arc[node] = viaArc;
        upward[node] = pointsUp;
        previousSibling[node] = NONE;
        nextSibling[node] = firstChild[to];
        if (firstChild[to] != NONE) {
            previousSibling[firstChild[to]] = node;
        }
        firstChild[to] = node;
    }

    private void unlink(int node) {
        if (previousSibling[node] == NONE) {
            firstChild[parent[node]] = nextSibling[node];
        } else {
            nextSibling[previousSibling[node]] = nextSibling[node];
        }
        if (nextSibling[node] != NONE) {
            previousSibling[nextSibling[node]] = previousSibling[node];
        }
    }
}
