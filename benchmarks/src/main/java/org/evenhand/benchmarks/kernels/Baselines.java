package org.evenhand.benchmarks.kernels;

import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;

/** What the full check is measured against, on primitive arrays. For goods with complete rankings and one holder each. */
final class Baselines {
    private final int[][] order;

    /** Whether the item at a position is strictly worse than the one before it. */
    private final boolean[][] startsTier;

    private final int[][] bundles;
    private final int agents;
    private final int items;

    Baselines(Allocation allocation) {
        Instance instance = allocation.instance();
        agents = instance.agentCount();
        items = instance.itemCount();
        order = new int[agents][items];
        startsTier = new boolean[agents][items];
        bundles = new int[agents][];
        for (int agent = 0; agent < agents; agent++) {
            Ranking ranking = instance.ranking(agent);
            for (int position = 0; position < items; position++) {
                order[agent][position] = ranking.item(position);
            }
            for (int tier = 1; tier < ranking.tierCount(); tier++) {
                startsTier[agent][ranking.tierStart(tier)] = true;
            }
            bundles[agent] = allocation.bundle(agent);
        }
    }

    /** Reads every entry once: the floor for any check. */
    int sum() {
        int sum = 0;
        for (int[] row : order) {
            for (int item : row) {
                sum += item;
            }
        }
        return sum;
    }

    /** SD-EF1 by the definition, a pass over a ranking for each pair of agents: O(n²m). */
    boolean pairwise() {
        int[] holders = holders();
        for (int agent = 0; agent < agents; agent++) {
            for (int other = 0; other < agents; other++) {
                if (other != agent && envies(agent, other, holders)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean envies(int agent, int other, int[] holders) {
        int[] row = order[agent];
        boolean[] starts = startsTier[agent];
        int lead = 0;
        for (int position = 0; position < row.length; position++) {
            if (lead > 1 && starts[position]) {
                return true;
            }
            int holder = holders[row[position]];
            if (holder == other) {
                lead++;
            } else if (holder == agent) {
                lead--;
            }
        }
        return lead > 1;
    }

    /** SD-EF1 by Algorithm 1 of Choi (arXiv 2606.16816), step for step and with its names, counting from 0. */
    boolean paperLoop() {
        int[] gets = holders();
        int[] dirty = new int[agents];
        int[] count = new int[agents];
        for (int i = 0; i < agents; i++) {
            int[] row = order[i];
            boolean[] starts = startsTier[i];
            boolean violates = false;
            dirty[i] = i + 1;
            count[i] = 0;
            int ptr = -1;
            for (int k = 0; k < row.length; k++) {
                if (starts[k] && count[i] < ptr) {
                    violates = true;
                }
                int owner = gets[row[k]];
                if (dirty[owner] != i + 1) {
                    dirty[owner] = i + 1;
                    count[owner] = 0;
                } else {
                    count[owner]++;
                }
                if (owner != i) {
                    ptr = Math.max(ptr, count[owner]);
                }
            }
            if (violates || (ptr != -1 && count[i] < ptr)) {
                return false;
            }
        }
        return true;
    }

    private int[] holders() {
        int[] holders = new int[items];
        for (int agent = 0; agent < agents; agent++) {
            for (int item : bundles[agent]) {
                holders[item] = agent;
            }
        }
        return holders;
    }
}
