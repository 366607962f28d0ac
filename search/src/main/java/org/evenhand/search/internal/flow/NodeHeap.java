package org.evenhand.search.internal.flow;

/** A binary heap of nodes by their entry in an array of distances, which may only fall while a node is in it. */
final class NodeHeap {
    private final long[] distance;
    private final int[] nodes;
    private final int[] place;
    private int size;

    NodeHeap(long[] distance) {
        this.distance = distance;
        nodes = new int[distance.length];
        place = new int[distance.length];
    }

    void clear() {
        size = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Adds a fresh node, or moves one up whose distance has fallen. */
    void addOrRaise(int node, boolean fresh) {
        int at = fresh ? size++ : place[node];
        for (; at > 0 && distance[nodes[(at - 1) / 2]] > distance[node]; at = (at - 1) / 2) {
            put(nodes[(at - 1) / 2], at);
        }
        put(node, at);
    }

    int takeNearest() {
        int nearest = nodes[0];
        int last = nodes[--size];
        int at = 0;
        for (int child = 1; child < size; at = child, child = 2 * at + 1) {
            child += child + 1 < size && distance[nodes[child + 1]] < distance[nodes[child]] ? 1 : 0;
            if (distance[nodes[child]] >= distance[last]) {
                break;
            }
            put(nodes[child], at);
        }
        put(last, at);
        return nearest;
    }

    private void put(int node, int at) {
        nodes[at] = node;
        place[node] = at;
    }
}
