package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Which items can gain or lose a counted holder under one limit per item. */
final class ItemRoom {
    private final Limit limit;
    private final Int2LongOpenHashMap counts = new Int2LongOpenHashMap();
    private int @Nullable [] full;

    ItemRoom(Limit limit, LimitCounter counter) {
        this.limit = limit;
        counter.count(limit, counts::put);
    }

    boolean mayGain(int item) {
        return !covers(item) || limit.allows(counts.get(item) + limit.size(item));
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
