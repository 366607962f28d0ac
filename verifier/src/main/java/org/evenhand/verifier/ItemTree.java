package org.evenhand.verifier;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A segment tree over the items within a {@link GainGraph}, so that a node reaches all items but a few in a logarithmic
 * number of arcs for each exception. The items' own nodes, which have the items' numbers, are its leaves.
 */
final class ItemTree {
    private final GainGraph graph;
    private final ItemClasses classes;
    private final int leaves;

    /** The graph's number for inner node 0. Inner node k has the children 2k and 2k + 1. */
    private final int first;

    ItemTree(GainGraph graph, ItemClasses classes) {
        this.graph = graph;
        this.classes = classes;
        leaves = classes.order.length;
        first = graph.size();
        for (int inner = 0; inner < leaves; inner++) {
            graph.addNode();
        }
        for (int child = 2; child < 2 * leaves; child++) {
            graph.addArc(node(child / 2), node(child), false);
        }
    }

    /** Links a node to the items of every class whose members pass the test, but for the exceptions. */
    void link(int from, IntPredicate admitsClassOf, int[] exceptions, boolean gain) {
        int[] skipped = new int[exceptions.length];
        Arrays.setAll(skipped, k -> classes.position[exceptions[k]]);
        Arrays.sort(skipped);
        int open = 0;
        for (int itemClass = 0, next = 0; itemClass < classes.count(); itemClass++) {
            int end = classes.starts[itemClass + 1];
            if (!admitsClassOf.test(classes.member(itemClass))) {
                linkRange(from, open, classes.starts[itemClass], gain);
                open = end;
            }
            for (; next < skipped.length && skipped[next] < end; next++) {
                linkRange(from, open, skipped[next], gain);
                open = Math.max(open, skipped[next] + 1);
            }
        }
        linkRange(from, open, leaves, gain);
    }

    private void linkRange(int from, int start, int end, boolean gain) {
        for (int low = leaves + start, high = leaves + end; low < high; low /= 2, high /= 2) {
            if (low % 2 == 1) {
                graph.addArc(from, node(low++), gain);
            }
            if (high % 2 == 1) {
                graph.addArc(from, node(--high), gain);
            }
        }
    }

    private int node(int index) {
        return index < leaves ? first + index : classes.order[index - leaves];
    }
}
