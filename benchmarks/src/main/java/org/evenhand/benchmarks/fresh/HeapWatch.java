package org.evenhand.benchmarks.fresh;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** Samples the live heap by forcing collections, which take at most a quarter of the time. A brief peak can slip through. */
final class HeapWatch {
    private static final long LEAST_PAUSE_NANOS = 50_000_000;

    private final AtomicLong most = new AtomicLong();

    HeapWatch(boolean watching) {
        if (watching) {
            Thread thread = new Thread(this::watch, "heap-watch");
            thread.setDaemon(true);
            thread.start();
        }
    }

    long most() {
        return most.get();
    }

    private void watch() {
        while (!Thread.currentThread().isInterrupted()) {
            long began = System.nanoTime();
            System.gc();
            long live = 0;
            for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
                live += pool.getType() == MemoryType.HEAP
                        ? pool.getCollectionUsage().getUsed()
                        : 0;
            }
            most.accumulateAndGet(live, Math::max);
            LockSupport.parkNanos(Math.max(LEAST_PAUSE_NANOS, 3 * (System.nanoTime() - began)));
        }
    }
}
