package org.evenhand.cli.batch.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on threads of this process, each taking the next as it comes free.
 *
 * @param jobs how many run at once
 * @param threads the threads of each one's search
 */
public record LocalBackend(int jobs, int threads) implements Backend {
    @Override
    public void run(Work work) throws InterruptedException {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<Thread> workers = new ArrayList<>();
        for (int number = 1; number <= jobs; number++) {
            Thread worker = new Thread(() -> serve(work, failure), "evenhand-job-" + number);
            worker.setDaemon(true);
            worker.start();
            workers.add(worker);
        }
        for (Thread worker : workers) {
            worker.join();
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void serve(Work work, AtomicReference<@Nullable Throwable> failure) {
        try {
            for (Work.Pending next = work.next(); next != null; next = work.next()) {
                byte[] row =
                        next.job().answer(next.input(), threads, jobs, () -> work.stopped() || failure.get() != null);
                if (work.stopped() || failure.get() != null) {
                    return;
                }
                work.keep(row);
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }
}
