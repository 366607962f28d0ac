package org.evenhand.cli.batch;

import java.time.Duration;
import java.util.Optional;
import java.util.ServiceLoader;
import org.evenhand.cli.batch.run.Backend;
import org.evenhand.cli.batch.run.Cluster;
import org.evenhand.cli.batch.run.LocalBackend;
import org.evenhand.cli.options.TimeWords;
import org.evenhand.cli.options.WholeNumber;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where jobs run. They may differ from one run on a folder to the next. */
final class BackendFlags {
    private static final int MOST_JOBS = 4096;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "How many instances run at once (default: one a core). Unless --threads is given,"
                    + " they share the cores equally.")
    int jobs;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run on Apache Spark, such as local[2] or spark://HOST:7077.")
    @Nullable
    String master;

    @Option(
            names = "--spark-timeout",
            paramLabel = "TIME",
            converter = TimeWords.class,
            description = "How long to wait for Spark's master, or without any executor (default: 1m).")
    Duration patience = Duration.ofMinutes(1);

    /** Returns the backend for a folder of this many rows, and a value of {@code --threads} or 0. */
    Backend backend(int rows, int threads) {
        return cluster()
                .map(cluster -> cluster.backend(master, patience))
                .orElseGet(() -> local(rows, threads, Runtime.getRuntime().availableProcessors()));
    }

    /** Refuses flags that cannot work, before anything is written. */
    void check() {
        boolean onSpark = cluster().isPresent();
        if (master != null && !onSpark) {
            throw new InvalidInputException("This build has no Spark module. Use ./evenhand in a checkout,"
                    + " or start evenhand-spark.jar with spark-submit.");
        } else if (onSpark && jobs > 0) {
            throw new InvalidInputException(
                    "On Spark the cluster's cores decide how many run at once; leave out --jobs.");
        } else if (jobs > MOST_JOBS) {
            throw new InvalidInputException("--jobs is " + jobs + "; give at most " + MOST_JOBS + ".");
        }
    }

    /** The threads of a search do not depend on how many rows are left, so that a resumed run stays comparable. */
    LocalBackend local(int rows, int threads, int cores) {
        int atOnce = jobs > 0 ? jobs : Math.max(1, Math.min(rows, cores / Math.max(1, threads)));
        return new LocalBackend(Math.min(atOnce, rows), threads > 0 ? threads : Math.max(1, cores / atOnce));
    }

    private Optional<Cluster> cluster() {
        boolean wanted = master != null || System.getProperty("spark.master") != null;
        return wanted
                ? ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
                        .findFirst()
                : Optional.empty();
    }
}
