package org.evenhand.verifier;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An allocation turned round: each item's holders. Read-only, so the threads of a check share one. */
final class Holders {
    /** Item g's holders are {@code agents[start[g]]} up to {@code agents[start[g + 1]]}, ascending. */
    final int[] start;

    final int[] agents;

    /** The agents that hold anything, the largest bundle first. */
    final int[] bySize;

    /** Each item's holder as a place in {@link #bySize}, or that array's length for none. Null if any has two. */
    final int @Nullable [] place;

    Holders(Allocation allocation) {
        int[][] bundles = allocation.bundles;
        int itemCount = allocation.instance().itemCount();
        start = new int[itemCount + 1];
        long[] keys = new long[Math.min(bundles.length, allocation.handedOut())];
        int holderCount = 0;
        boolean single = true;
        for (int agent = 0; agent < bundles.length; agent++) {
            for (int item : bundles[agent]) {
                single &= ++start[item] == 1;
            }
            if (bundles[agent].length > 0) {
                keys[holderCount++] = (long) -bundles[agent].length << 32 | agent;
            }
        }
        for (int item = 0; item < itemCount; item++) {
            start[item + 1] += start[item];
        }
        agents = new int[start[itemCount]];
        for (int agent = bundles.length - 1; agent >= 0; agent--) {
            for (int item : bundles[agent]) {
                agents[--start[item]] = agent;
            }
        }
        Arrays.sort(keys, 0, holderCount);
        bySize = new int[holderCount];
        for (int k = 0; k < holderCount; k++) {
            bySize[k] = (int) keys[k];
        }
        place = single ? places(bundles, itemCount) : null;
    }

    int count(int item) {
        return start[item + 1] - start[item];
    }

    private int[] places(int[][] bundles, int itemCount) {
        int[] places = new int[itemCount];
        Arrays.fill(places, bySize.length);
        for (int k = 0; k < bySize.length; k++) {
            for (int item : bundles[bySize[k]]) {
                places[item] = k;
            }
        }
        return places;
    }
}
