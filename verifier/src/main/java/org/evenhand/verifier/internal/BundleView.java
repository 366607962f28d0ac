package org.evenhand.verifier.internal;

import java.util.Arrays;

/** A bundle as one observer sees it: the ranks of its items, ascending, without the observer's forbidden goods. */
final class BundleView {
    int[] ranks = new int[4];
    int size;

    /** Views the first {@code count} of these items. */
    BundleView of(ListIndex index, int observer, int[] items, int count) {
        makeRoom(count);
        size = 0;
        for (int k = 0; k < count; k++) {
            int rank = index.rank(observer, items[k]);
            if (rank > 0) {
                ranks[size++] = rank;
            }
        }
        Arrays.sort(ranks, 0, size);
        return this;
    }

    /** Views {@code count} items that all have one rank. */
    BundleView ofEqual(int rank, int count) {
        makeRoom(count);
        size = rank > 0 ? count : 0;
        Arrays.fill(ranks, 0, size, rank);
        return this;
    }

    /** Returns how many items have this rank or a better one. */
    int countUpTo(int rank) {
        int low = 0;
        for (int high = size; low < high; ) {
            int middle = (low + high) >>> 1;
            if (ranks[middle] <= rank) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void makeRoom(int count) {
        if (count > ranks.length) {
            ranks = new int[count + count / 2];
        }
    }
}
