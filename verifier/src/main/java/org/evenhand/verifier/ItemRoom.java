package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Which items can gain or lose a counted holder under one limit per item. */
final class ItemRoom {
    private final Limit limit;
    private final Int2LongOpenHashMap counts = new Int2LongOpenHashMap();
    private final long largestAgent;
    private int @Nullable [] full;

    ItemRoom(Limit limit, LimitCounter counter) {
        this.limit = limit;
        counter.count(limit, counts::put);
        largestAgent =
                limit.agentSizes().values().stream().mapToLong(size -> size).reduce(1, Math::max);
    }

    /** Where the limit tells holders apart, an item may gain one only if it does not matter which. */
    boolean mayGain(int item) {
        if (!covers(item)) {
            return true;
        }
        long count = counts.get(item);
        return limit.allows(count + largestAgent * limit.size(item))
                && (!limit.tellsHoldersApart() || count >= limit.min());
    }

    /** The next holder may count for less, so where the limit tells holders apart, the minimum must hold without this one. */
    boolean mayLose(int agent, int item) {
        return limit.tellsHoldersApart()
                ? !covers(item) || counts.get(item) - limit.size(agent, item) >= limit.min()
                : mayLose(item);
    }

    boolean mayLose(int item) {
        return !covers(item) || limit.allows(counts.get(item) - limit.size(item));
    }

    /** Returns the items that may not gain one. */
    int[] full() {
        if (full == null) {
            full = limit.items().stream()
                    .filter(item -> !mayGain(item))
                    .mapToInt(item -> item)
                    .toArray();
        }
        return full;
    }

    private boolean covers(int item) {
        return Collections.binarySearch(limit.items(), item) >= 0;
    }
}
