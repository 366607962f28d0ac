package org.evenhand.cli.batch.run;

import java.io.Serializable;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.evenhand.cli.batch.library.Input;
import org.evenhand.cli.terminal.Failure;

/**
 * One instance under one plan: the unit of work, on a thread here as on an executor.
 *
 * @param name the instance's name
 * @param hash the hash of its bytes when the run began
 */
public record Job(Plan plan, String name, long hash) implements Serializable {
    /** Jobs share the heap, so the one that finds it full need not be the one that filled it. */
    private static final ReadWriteLock HEAP = new ReentrantReadWriteLock(true);

    /**
     * Returns the row, as a line without its end. Whatever goes wrong gives an error row. A job that runs out of memory
     * is first tried again while no other runs.
     */
    public byte[] answer(Supplier<Input> input, int threads, BooleanSupplier cancelled) {
        Attempt attempt = new Attempt(this, threads, cancelled);
        try {
            return holding(HEAP.readLock(), attempt, input);
        } catch (RuntimeException | Error first) {
            if (!isLackOfMemory(first)) {
                return attempt.failure(Failure.of(first));
            }
        }
        Lock alone = HEAP.writeLock();
        alone.lock();
        try {
            return attempt.run(input.get());
        } catch (RuntimeException | Error second) {
            return attempt.failure(Failure.of(second));
        } finally {
            alone.unlock();
        }
    }

    /** Returns the error row of a job that could not even be begun. */
    public byte[] fail(Failure failure) {
        return new Attempt(this, 1, () -> false).failure(failure);
    }

    private static byte[] holding(Lock lock, Attempt attempt, Supplier<Input> input) {
        lock.lock();
        try {
            return attempt.run(input.get());
        } finally {
            lock.unlock();
        }
    }

    /** The readers report a full heap as bad input. Both their message and the general one name this remedy. */
    private static boolean isLackOfMemory(Throwable thrown) {
        return thrown instanceof OutOfMemoryError
                || Failure.of(thrown).message().contains("-Xmx");
    }
}
