package org.evenhand.web.internal.request;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The files, instances and results that were used last, so that a move by hand sends and parses none of them again. It
 * is only a cache: the browser holds the work, and sends again what was forgotten.
 */
public final class RecentMemory {
    private static final int MOST_ENTRIES = 48;
    private static final float LOAD_FACTOR = 0.75f;

    private record MemoryKey(Class<?> type, String id) {}

    private record Remembered(Object value, long bytes) {}

    /** In the order of last use. */
    private final Map<MemoryKey, Remembered> entries = new LinkedHashMap<>(MOST_ENTRIES, LOAD_FACTOR, true);

    private final long mostBytes;
    private long bytes;

    public RecentMemory(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    public synchronized <T> Optional<T> recall(Class<T> type, String id) {
        return Optional.ofNullable(entries.get(new MemoryKey(type, id))).map(entry -> type.cast(entry.value));
    }

    /** Remembers a value of about this size, and forgets the longest unused to make room. The newest always stays. */
    public synchronized void remember(String id, Object value, long size) {
        Remembered replaced = entries.put(new MemoryKey(value.getClass(), id), new Remembered(value, size));
        bytes += size - (replaced == null ? 0 : replaced.bytes);
        Iterator<Remembered> oldestFirst = entries.values().iterator();
        while (entries.size() > 1 && (bytes > mostBytes || entries.size() > MOST_ENTRIES)) {
            bytes -= oldestFirst.next().bytes;
            oldestFirst.remove();
        }
    }

    public synchronized void forgetAll() {
        entries.clear();
        bytes = 0;
    }
}
