package org.evenhand.cli.batch.run;

import java.util.function.Supplier;
import org.evenhand.cli.batch.library.Input;
import org.jspecify.annotations.Nullable;

/** The jobs that a run still has to do, and where their rows go. Any thread may call. */
public interface Work {
    /** A job, and the means to read its instance on this machine. */
    record Pending(BatchJob job, Supplier<Input> input) {}

    /** Returns the next job, or null if none is left or the run has stopped. */
    @Nullable
    Pending next();

    /** Keeps a job's row. Offering it again does no harm. */
    void keep(byte[] row);

    /** Returns whether to give up the jobs under way. Their rows must not be kept, as they had less than their time. */
    boolean stopped();
}
