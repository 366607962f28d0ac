package org.evenhand.spark.internal;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A Spark context that is never waited for without end, as Spark itself waits for executors. */
final class Connection implements AutoCloseable {
    static final long POLL_MILLIS = 100;
    private static final String RESUME = " The rows so far are kept, and the same command resumes.";

    private final JavaSparkContext context;
    private final Duration patience;
    private final TaskWatch tasks = new TaskWatch();
    private long lastServed = System.nanoTime();

    private Connection(JavaSparkContext context, Duration patience) {
        this.context = context;
        this.patience = patience;
        context.sc().addSparkListener(tasks);
    }

    /** Connects, or returns null if the run is stopped first. */
    static @Nullable Connection open(SparkConf conf, Duration patience, BooleanSupplier stopped)
            throws InterruptedException {
        Master master = new Master(conf.get("spark.master"));
        master.requireListening(patience);
        CompletableFuture<JavaSparkContext> starting =
                CompletableFuture.supplyAsync(() -> new JavaSparkContext(conf), Connection::inBackground);
        long began = System.nanoTime();
        while (!stopped.getAsBoolean()) {
            try {
                return new Connection(starting.get(POLL_MILLIS, TimeUnit.MILLISECONDS), patience);
            } catch (ExecutionException e) {
                throw new InvalidInputException(
                        "Spark could not start on " + master.url() + ": " + firstLine(e.getCause()), e);
            } catch (TimeoutException e) {
                if (!master.isInProcess() && System.nanoTime() - began > patience.toNanos()) {
                    throw new InvalidInputException(
                            "The Spark master " + master.url() + " did not accept the batch within "
                                    + patience.toSeconds() + " s. Check the address and that it runs Spark "
                                    + org.apache.spark.package$.MODULE$.SPARK_VERSION() + ", or raise --spark-timeout.",
                            e);
                }
            }
        }
        return null;
    }

    private static void inBackground(Runnable start) {
        Thread thread = new Thread(start, "evenhand-spark-start");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns what Spark says of a failure, without the stack trace that it quotes. */
    static String firstLine(@Nullable Throwable failure) {
        String message = failure == null || failure.getMessage() == null ? "" + failure : failure.getMessage();
        return message.lines().findFirst().orElse("");
    }

    JavaSparkContext context() {
        return context;
    }

    /** Returns the cores of the executors that there are now. */
    int cores() {
        return context.defaultParallelism();
    }

    /** Fails if the cluster has dropped the batch, or for too long has had no executor, or none that runs a task. */
    void requireService() {
        if (context.sc().isStopped()) {
            throw new InvalidInputException(
                    "The Spark master " + context.master() + " ended the batch; its log says why." + RESUME);
        }
        if (context.isLocal() || !context.sc().getExecutorIds().isEmpty()) {
            lastServed = System.nanoTime();
            requireTasksRunning();
            return;
        }
        tasks.restart();
        if (System.nanoTime() - lastServed > patience.toNanos()) {
            throw new InvalidInputException("The Spark master " + context.master() + " has given no executor for "
                    + patience.toSeconds() + " s. Check that workers have free cores and memory and can reach this"
                    + " machine, or raise --spark-timeout." + RESUME);
        }
    }

    private void requireTasksRunning() {
        if (!context.isLocal() && tasks.idleLongerThan(patience)) {
            String cores = context.getConf().get("spark.task.cpus", "1");
            throw new InvalidInputException("The executors of " + context.master() + " have started no task for "
                    + patience.toSeconds() + " s. Each task asks for " + cores + " of one executor's cores. Lower"
                    + " --threads (or spark.task.cpus, if set) to the cores that an executor has, or raise"
                    + " --spark-timeout." + RESUME);
        }
    }

    /** Notes that the cluster has just been given work, so that time spent on reading is not held against it. */
    void submitted() {
        tasks.restart();
    }

    /** Fails if the executors cannot run even an empty task of ours, so that no instance is blamed for their fault. */
    void requireAble(BooleanSupplier stopped) throws InterruptedException {
        submitted();
        requireService();
        Future<List<Integer>> probe =
                context.parallelize(List.of(0), 1).map(number -> number).collectAsync();
        while (!stopped.getAsBoolean()) {
            try {
                probe.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException e) {
                requireService();
            } catch (ExecutionException e) {
                throw new InvalidInputException(
                        "The executors cannot run Evenhand, which needs Java 17 or later: " + firstLine(e.getCause())
                                + "." + RESUME,
                        e);
            }
        }
    }

    @Override
    public void close() {
        if (!context.sc().isStopped()) {
            context.sc().cancelAllJobs();
        }
        context.stop();
    }
}
