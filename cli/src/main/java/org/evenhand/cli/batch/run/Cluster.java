package org.evenhand.cli.batch.run;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The service through which the optional Spark module offers itself, so that this module needs none of Spark. */
public interface Cluster {
    /**
     * Returns a backend that connects only once it has a job.
     *
     * @param master Spark's master URL, or null for the one that {@code spark-submit} was given
     * @param patience how long to wait for the master, or for an executor when there is none
     */
    Backend backend(@Nullable String master, Duration patience);
}
