package org.evenhand.spark.internal;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;

/** Tells how long a cluster has run none of our tasks. Spark itself waits for ever with a task that fits no executor. */
final class TaskWatch extends SparkListener {
    private final AtomicInteger running = new AtomicInteger();
    private volatile long lastActive = System.nanoTime();

    @Override
    public void onTaskStart(SparkListenerTaskStart start) {
        running.incrementAndGet();
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
        restart();
        running.decrementAndGet();
    }

    /** Starts the wait afresh, where the time so far is not the executors' fault. */
    void restart() {
        lastActive = System.nanoTime();
    }

    boolean idleLongerThan(Duration patience) {
        return running.get() <= 0 && System.nanoTime() - lastActive > patience.toNanos();
    }
}
