package org.evenhand.verifier;

import java.util.Arrays;

/** One agent's scores, by ascending item number. */
final class AgentScores {
    static final AgentScores NONE = new AgentScores(new int[0], new double[0]);

    final int[] items;
    final double[] values;

    private AgentScores(int[] items, double[] values) {
        this.items = items;
        this.values = values;
    }

    static AgentScores of(int[] items, double[] values) {
        long[] keys = new long[items.length];
        for (int k = 0; k < keys.length; k++) {
            keys[k] = (long) items[k] << 32 | k;
        }
        Arrays.sort(keys);
        AgentScores scores = new AgentScores(new int[keys.length], new double[keys.length]);
        for (int k = 0; k < keys.length; k++) {
            scores.items[k] = items[(int) keys[k]];
            // Adding zero turns -0.0 into 0.0, so that equal scores hash alike.
            scores.values[k] = values[(int) keys[k]] + 0.0;
        }
        return scores;
    }

    double score(int item) {
        int at = Arrays.binarySearch(items, item);
        return at < 0 ? 0 : values[at];
    }
}
