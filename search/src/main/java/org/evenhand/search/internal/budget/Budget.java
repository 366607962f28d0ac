package org.evenhand.search.internal.budget;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How much longer a search may go on: by the wall clock, or by a clock of counted work that makes a run repeatable.
 * Both tick in nanoseconds, work at the rates of {@link Rates}. Engines report their work with
 * {@link #spend} and read no other clock.
 */
public final class Budget {
    private static final long FOREVER = Long.MAX_VALUE / 4;
    /** A unit of effort, which the manual gives as about 10 ms. */
    private static final long NANOS_PER_EFFORT = 10_000_000;

    private final @Nullable AtomicLong work;
    private final LongSupplier clock;
    private final BooleanSupplier cancelled;
    private final long start;
    private final long length;

    private Budget(@Nullable AtomicLong work, long length, BooleanSupplier cancelled) {
        this.work = work;
        this.clock = work == null ? System::nanoTime : work::get;
        this.cancelled = cancelled;
        this.start = clock.getAsLong();
        this.length = length;
    }

    /** Returns a budget of this much effort, or if that is 0, of this much time. */
    public static Budget of(long effort, Duration timeLimit, BooleanSupplier cancelled) {
        return effort > 0 ? ofEffort(effort, cancelled) : ofTime(timeLimit, cancelled);
    }

    public static Budget ofTime(Duration limit, BooleanSupplier cancelled) {
        return new Budget(null, limit.compareTo(Duration.ofNanos(FOREVER)) > 0 ? FOREVER : limit.toNanos(), cancelled);
    }

    public static Budget ofEffort(long effort, BooleanSupplier cancelled) {
        return new Budget(new AtomicLong(), Math.min(effort, FOREVER / NANOS_PER_EFFORT) * NANOS_PER_EFFORT, cancelled);
    }

    /** Returns a budget on the same clock for a fraction of what remains. */
    public Budget share(double fraction) {
        return slice((long) (remaining() * fraction));
    }

    /** Returns a budget on the same clock for this many nanoseconds, or what remains if that is less. */
    public Budget slice(long nanos) {
        return new Budget(work, Math.min(nanos, remaining()), cancelled);
    }

    /** Returns a budget for this much counted work, which also ends when this one does. */
    public Budget ofWork(long nanos) {
        return repeatable() ? slice(nanos) : new Budget(new AtomicLong(), nanos, this::exhausted);
    }

    /** Returns what remains of this budget, ending early once the test holds. */
    public Budget until(BooleanSupplier stop) {
        return new Budget(work, remaining(), () -> stop.getAsBoolean() || cancelled.getAsBoolean());
    }

    /** Reports work done, in estimated nanoseconds. */
    public void spend(long nanos) {
        if (work != null) {
            work.addAndGet(nanos);
        }
    }

    public boolean exhausted() {
        return remaining() == 0 || cancelled.getAsBoolean();
    }

    /** Returns the nanoseconds used since this budget was made. */
    public long used() {
        return clock.getAsLong() - start;
    }

    /** Returns the nanoseconds left. */
    public long remaining() {
        return Math.max(0, length - used());
    }

    /** Returns whether the clock counts work, in which case only one thread may search. */
    public boolean repeatable() {
        return work != null;
    }
}
