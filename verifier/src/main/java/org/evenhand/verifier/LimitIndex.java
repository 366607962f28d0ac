package org.evenhand.verifier;

import java.util.Arrays;
import java.util.List;

/** Limits turned round: which of them each item counts towards. */
final class LimitIndex {
    private static final int[] NONE = {};

    private LimitIndex() {}

    /** Returns, for each item, the places in {@code limits} of the limits that have it, ascending. */
    static int[][] byItem(List<Limit> limits, int itemCount) {
        int[] counts = new int[itemCount];
        for (Limit limit : limits) {
            for (int item : limit.items()) {
                counts[item]++;
            }
        }
        int[][] index = new int[itemCount][];
        Arrays.setAll(index, item -> counts[item] == 0 ? NONE : new int[counts[item]]);
        for (int limit = limits.size() - 1; limit >= 0; limit--) {
            for (int item : limits.get(limit).items()) {
                index[item][--counts[item]] = limit;
            }
        }
        return index;
    }
}
