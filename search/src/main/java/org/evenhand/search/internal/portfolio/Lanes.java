package org.evenhand.search.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Task;

/** Runs tasks on several threads until a budget ends. A failure on any thread stops them all, and is thrown to the caller. */
final class Lanes {
    /** Most small searches end within this, before threads would have paid for their start. */
    private static final long NANOS_ALONE = 10_000_000;

    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    boolean failed() {
        return failure.get() != null;
    }

    /**
     * Runs the first tasks on the caller's thread, and each of the others on a thread of its own.
     *
     * @param budget a budget that ends once this has {@link #failed}
     * @param mayBeQuick whether to start threads only if a moment's work on the caller's has not ended the budget
     */
    void run(List<Task> first, List<Task> others, Budget budget, boolean mayBeQuick) {
        Lane lane = new Lane(first);
        lane.run(budget, others.isEmpty() ? Long.MAX_VALUE : mayBeQuick ? NANOS_ALONE : 0, false);
        if (others.isEmpty() || budget.exhausted()) {
            return;
        }
        List<Thread> started = new ArrayList<>();
        for (Task task : others) {
            Thread thread = new Thread(() -> guarded(new Lane(List.of(task)), budget), "evenhand-search");
            thread.setDaemon(true);
            thread.start();
            started.add(thread);
        }
        guarded(lane, budget);
        started.forEach(Lanes::join);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void guarded(Lane lane, Budget budget) {
        try {
            lane.run(budget, Long.MAX_VALUE, true);
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    /** The lanes end within moments of each other, so an interrupt is kept for the caller and not acted on. */
    private static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
