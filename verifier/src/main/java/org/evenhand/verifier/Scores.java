package org.evenhand.verifier;

import java.util.Arrays;

/** One agent's scores, by ascending item number. */
final class Scores {
    static final Scores NONE = new Scores(new int[0], new double[0]);

    final int[] items;
    final double[] values;

    private Scores(int[] items, double[] values) {
        this.items = items;
        this.values = values;
    }

    static Scores of(int[] items, double[] values) {
        long[] keys = new long[items.length];
        for (int k = 0; k < keys.length; k++) {
            keys[k] = (long) items[k] << 32 | k;
        }
        Arrays.sort(keys);
        Scores scores = new Scores(new int[keys.length], new double[keys.length]);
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
