package org.evenhand.search.internal.flow;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.evenhand.search.internal.budget.Budget;

/** Sends what some nodes have to those that lack it, by {@link PushRelabel}, and finds the minimum cut that holds the rest back. */
public final class MaximumFlow {
    private MaximumFlow() {}

    /**
     * Returns the smallest source side of a minimum cut: the nodes that what cannot be sent can still reach. There are none if
     * all is sent. If the budget ends first, they are no cut.
     *
     * @param arcs the arcs, whose upper bounds are their capacities
     * @param supply by node, what it has to send, or if negative, the most that it takes
     */
    public static BitSet stranded(ArcList arcs, long[] supply, Budget budget) {
        ResidualGraph graph = new ResidualGraph(arcs.nodes());
        for (int arc = 0; arc < arcs.size(); arc++) {
            graph.count(arcs.tail(arc), arcs.head(arc));
        }
        graph.layOut();
        for (int arc = 0; arc < arcs.size(); arc++) {
            graph.add(arcs.tail(arc), arcs.head(arc), arcs.upper(arc), 0, 0);
        }
        System.arraycopy(supply, 0, graph.excess, 0, graph.nodes);
        new PushRelabel(graph).run(graph.cost, new long[graph.nodes], budget);
        BitSet reached = new BitSet();
        IntArrayList open = new IntArrayList();
        for (int node = 0; node < graph.nodes; node++) {
            if (graph.excess[node] > 0) {
                reached.set(node);
                open.add(node);
            }
        }
        while (!open.isEmpty()) {
            int node = open.popInt();
            for (int edge = graph.first[node]; edge < graph.first[node + 1]; edge++) {
                if (graph.room[edge] > 0 && !reached.get(graph.to[edge])) {
                    reached.set(graph.to[edge]);
                    open.add(graph.to[edge]);
                }
            }
        }
        return reached;
    }
}
