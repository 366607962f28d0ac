package org.evenhand.search.internal.branchcut.simplex;

import java.util.Arrays;

/** Lines of a matrix in linked lists by their number of entries, so that a shortest one is at hand. */
final class CountBuckets {
    static final int NONE = -1;

    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private final int[] bucket;

    CountBuckets(int lines) {
        first = new int[lines + 1];
        next = new int[lines];
        previous = new int[lines];
        bucket = new int[lines];
        Arrays.fill(first, NONE);
        Arrays.fill(bucket, NONE);
    }

    int first(int count) {
        return first[count];
    }

    int next(int line) {
        return next[line];
    }

    void put(int line, int count) {
        if (bucket[line] == count) {
            return;
        }
        remove(line);
        bucket[line] = count;
        previous[line] = NONE;
        next[line] = first[count];
        if (first[count] != NONE) {
            previous[first[count]] = line;
        }
        first[count] = line;
    }

    void remove(int line) {
        if (bucket[line] == NONE) {
            return;
        }
        if (previous[line] == NONE) {
            first[bucket[line]] = next[line];
        } else {
            next[previous[line]] = next[line];
        }
        if (next[line] != NONE) {
            previous[next[line]] = previous[line];
        }
        bucket[line] = NONE;
    }
}
