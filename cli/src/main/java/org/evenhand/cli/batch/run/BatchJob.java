package org.evenhand.cli.batch.run;

import java.io.Serializable;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.evenhand.cli.batch.library.Input;
import org.evenhand.report.answer.Failure;

/**
 * One instance under one plan: the unit of work, on a thread here as on an executor.
 *
 * @param name the instance's name
 * @param hash the hash of its bytes when the run began
 */
public record BatchJob(Plan plan, String name, long hash) implements Serializable {
    /** Jobs share the heap, so the one that finds it full need not be the one that filled it. */
    private static final ReadWriteLock HEAP = new ReentrantReadWriteLock(true);

    /**
     * Returns the row, as a line without its end. Whatever goes wrong gives an error row. A job that runs out of memory
     * is first tried again while no other runs.
     *
     * @param sharers how many jobs may run at once in this heap, this one included
     */
    public byte[] answer(Supplier<Input> input, int threads, int sharers, BooleanSupplier cancelled) {
        RowMaker sharing = new RowMaker(this, threads, sharers, cancelled);
        try {
            return holding(HEAP.readLock(), sharing, input);
        } catch (RuntimeException | Error first) {
            Failure failure = Failure.of(first);
            if (failure.kind() != Failure.Fault.OUT_OF_MEMORY) {
                return sharing.failure(failure);
            }
        }
        RowMaker alone = new RowMaker(this, threads, 1, cancelled);
        try {
            return holding(HEAP.writeLock(), alone, input);
        } catch (RuntimeException | Error second) {
            return alone.failure(Failure.of(second));
        }
    }

    /** Returns the error row of a job that could not even be begun. */
    public byte[] fail(Failure failure) {
        return new RowMaker(this, 1, 1, () -> false).failure(failure);
    }

    private static byte[] holding(Lock lock, RowMaker maker, Supplier<Input> input) {
        lock.lock();
        try {
            return maker.run(input.get());
        } finally {
            lock.unlock();
        }
    }
}
