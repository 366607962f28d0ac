package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Collects item numbers, repeats allowed, and gives them back as a sorted set. */
final class ItemSet {
    static final int[] EMPTY = {};

    private final IntArrayList items = new IntArrayList();

    void add(int... more) {
        items.addElements(items.size(), more);
    }

    int[] sorted() {
        if (items.isEmpty()) {
            return EMPTY;
        }
        int[] sorted = items.toIntArray();
        Arrays.sort(sorted);
        int size = 1;
        for (int k = 1; k < sorted.length; k++) {
            if (sorted[k] != sorted[size - 1]) {
                sorted[size++] = sorted[k];
            }
        }
        return Arrays.copyOf(sorted, size);
    }
}
