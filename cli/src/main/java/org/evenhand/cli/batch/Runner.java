package org.evenhand.cli.batch;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.evenhand.cli.batch.folder.Journal;
import org.evenhand.cli.batch.library.Cursor;
import org.evenhand.cli.batch.library.Library;
import org.evenhand.cli.batch.run.Backend;
import org.evenhand.cli.batch.run.Plan;
import org.evenhand.cli.terminal.StatusLine;
import org.evenhand.cli.terminal.Terminal;

/** Has a backend fill a journal, and meanwhile shows the progress and has the disk keep up. */
final class Runner {
    private static final long TICK_MILLIS = 250;
    private static final int TICKS_A_SYNC = 4;

    /** Where nobody watches, as in a job's log, a line a minute is enough. */
    private static final int TICKS_A_LOG_LINE = 240;

    private final Library library;
    private final List<Plan> plans;
    private final Journal journal;
    private final BooleanSupplier interrupted;
    private volatile boolean abandoned;

    Runner(Library library, List<Plan> plans, Journal journal, BooleanSupplier interrupted) {
        this.library = library;
        this.plans = plans;
        this.journal = journal;
        this.interrupted = interrupted;
    }

    void run(Backend backend, Terminal terminal) throws InterruptedException, ExecutionException {
        int resumed = journal.done();
        long began = System.nanoTime();
        FutureTask<Boolean> passes = new FutureTask<>(() -> passes(backend));
        Thread thread = new Thread(passes, "evenhand-batch");
        thread.start();
        try (StatusLine line = terminal.statusLine()) {
            for (long tick = 1; ; tick++) {
                try {
                    if (isOver(passes)) {
                        return;
                    }
                    Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
                    String progress = ProgressBar.of(journal.done(), resumed, journal.total(), elapsed);
                    line.show(progress);
                    if (!line.visible() && tick % TICKS_A_LOG_LINE == 0) {
                        terminal.note(progress);
                    }
                    if (tick % TICKS_A_SYNC == 0) {
                        journal.sync();
                    }
                } catch (OutOfMemoryError takenByAJob) {
                    // That job gets an error row and frees the heap; the next tick does what this one could not.
                }
            }
        } finally {
            abandoned = true;
            thread.join();
        }
    }

    private static boolean isOver(FutureTask<Boolean> passes) throws InterruptedException, ExecutionException {
        try {
            return passes.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
            return false;
        }
    }

    /** A job that fills the heap can fail another thread between its jobs. A new pass takes up what that dropped. */
    private boolean passes(Backend backend) throws InterruptedException {
        for (int fruitless = 0; ; ) {
            int before = journal.done();
            try (Cursor cursor = library.cursor()) {
                backend.run(new LibraryWork(cursor, plans, journal, () -> abandoned || interrupted.getAsBoolean()));
                return true;
            } catch (OutOfMemoryError e) {
                fruitless = journal.done() == before ? fruitless + 1 : 0;
                if (fruitless == 3) {
                    throw e;
                }
            }
        }
    }
}
