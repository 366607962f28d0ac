package org.evenhand.cli.batch;

import java.time.Duration;
import java.util.Optional;
import java.util.ServiceLoader;
import org.evenhand.cli.batch.run.Backend;
import org.evenhand.cli.batch.run.Cluster;
import org.evenhand.cli.batch.run.LocalBackend;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.report.answer.TimeLimit;
import org.evenhand.verifier.InvalidInputException;

/** The flags that say where jobs run. They may differ from one run on a folder to the next. */
record BackendFlags(OptionValues given) {
    private static final int MOST_JOBS = 4096;

    static final Option<Integer> JOBS = Option.of(
            "jobs",
            ValueSyntax.whole(1),
            "How many instances run at once. Unless --threads is given, they share the cores equally. Default: one a core.");
    static final Option<String> SPARK = Option.of(
                    "spark", ValueSyntax.text("MASTER"), "Run on Apache Spark, such as local[2] or spark://HOST:7077.")
            .listedIn(Option.Listing.FULL_HELP);
    static final Option<Duration> SPARK_TIMEOUT = Option.of(
                    "sparkTimeout", TimeLimit.SYNTAX, "How long to wait for Spark's master, or without any executor.")
            .byDefault(Duration.ofMinutes(1))
            .listedIn(Option.Listing.FULL_HELP);

    /** Returns the backend for a folder of this many rows, and a value of {@code --threads} or 0. */
    Backend backend(int rows, int threads) {
        return cluster()
                .map(cluster -> cluster.backend(given.find(SPARK), given.get(SPARK_TIMEOUT)))
                .orElseGet(() -> local(rows, threads, Runtime.getRuntime().availableProcessors()));
    }

    /** Refuses flags that cannot work, before anything is written. */
    void check() {
        int jobs = given.get(JOBS, 0);
        boolean onSpark = cluster().isPresent();
        if (given.has(SPARK) && !onSpark) {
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
        int atOnce = given.get(JOBS, Math.max(1, Math.min(rows, cores / Math.max(1, threads))));
        return new LocalBackend(Math.min(atOnce, rows), threads > 0 ? threads : Math.max(1, cores / atOnce));
    }

    private Optional<Cluster> cluster() {
        boolean wanted = given.has(SPARK) || System.getProperty("spark.master") != null;
        return wanted
                ? ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
                        .findFirst()
                : Optional.empty();
    }
}
