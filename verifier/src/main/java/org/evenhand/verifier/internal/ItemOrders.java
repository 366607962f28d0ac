package org.evenhand.verifier.internal;

/** Each agent's items in the order in which its sets grow: from the best good, or from the worst chore. O(nm). */
final class ItemOrders {
    /** By agent, the items that have a rank. */
    final int[][] order;

    /**
     * By agent and item, the length of the start of the order that decides the envy at that item: the goods that are
     * strictly better, or the chores that are at least as bad. For a forbidden good it is the whole order.
     */
    final int[][] cut;

    ItemOrders(Rankings rankings, Runnable checkpoint) {
        order = new int[rankings.agentCount()][];
        cut = new int[order.length][];
        for (int agent = 0; agent < order.length; agent++) {
            checkpoint.run();
            sort(agent, rankings.row(agent), rankings.hasChores);
        }
    }

    /** A counting sort by rank. */
    private void sort(int agent, int[] ranks, boolean chores) {
        int[] better = new int[ranks.length + 3];
        for (int rank : ranks) {
            better[rank + 1] += rank > 0 ? 1 : 0;
        }
        for (int rank = 1; rank < better.length; rank++) {
            better[rank] += better[rank - 1];
        }
        int size = better[better.length - 1];
        int[] next = better.clone();
        order[agent] = new int[size];
        cut[agent] = new int[ranks.length];
        for (int item = 0; item < ranks.length; item++) {
            int rank = ranks[item];
            if (rank == 0) {
                cut[agent][item] = size;
            } else {
                int position = next[rank]++;
                order[agent][chores ? size - 1 - position : position] = item;
                cut[agent][item] = chores ? size - better[rank] : better[rank];
            }
        }
    }
}
