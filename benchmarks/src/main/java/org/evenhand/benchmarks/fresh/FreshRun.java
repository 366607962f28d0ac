package org.evenhand.benchmarks.fresh;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.benchmarks.support.MarkdownTable;
import org.evenhand.search.Objective;

/**
 * A problem for a JVM of its own, as a user's command would have, so that no run warms up or starves the next. The two
 * JVMs exchange it and its outcome through a private temporary file.
 *
 * @param instance the instance's file
 * @param answer the file that the allocation is written to
 * @param dropOuts for a repair, how many agents leave the allocation that is in {@code answer} beforehand; otherwise 0
 * @param watchMemory whether to force frequent collections, which spoils the times
 */
public record FreshRun(
        Contender contender,
        String instance,
        String answer,
        List<Objective> goals,
        double timeLimit,
        long seed,
        int dropOuts,
        boolean watchMemory)
        implements Serializable {
    private static final int SECONDS_TO_READ_AND_WRITE = 60;

    /** Returns a solve. */
    public static FreshRun of(
            Contender contender, Path instance, Path answer, List<Objective> goals, double timeLimit, long seed) {
        return new FreshRun(
                contender, instance.toString(), answer.toString(), List.copyOf(goals), timeLimit, seed, 0, false);
    }

    /** Returns the repair of this run's answer after some agents have left. */
    public FreshRun repairedWithout(int agents, double seconds) {
        return new FreshRun(contender, instance, answer, goals, seconds, seed, agents, watchMemory);
    }

    public FreshRun watchingMemory() {
        return new FreshRun(contender, instance, answer, goals, timeLimit, seed, dropOuts, true);
    }

    /** Runs it in a heap such as {@code 1g}, and kills it a minute past twice its limit. */
    public FreshOutcome run(String heap) throws IOException, InterruptedException {
        Path exchange = Files.createTempFile("evenhand-benchmark", ".bin");
        try {
            write(this, exchange);
            FreshOutcome outcome = runOn(exchange, heap);
            System.err.println(
                    Path.of(instance).getFileName() + ", " + contender + ", " + (dropOuts > 0 ? "repair" : goals) + ": "
                            + outcome.status() + ", " + MarkdownTable.fixed(outcome.seconds(), 1) + " s");
            return outcome;
        } finally {
            Files.delete(exchange);
        }
    }

    private FreshOutcome runOn(Path exchange, String heap) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Machine.javaCommand(heap, FreshMain.class.getName(), List.of(exchange.toString())))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            if (!process.waitFor(Math.round(2 * timeLimit) + SECONDS_TO_READ_AND_WRITE, TimeUnit.SECONDS)) {
                return FreshOutcome.without("killed");
            }
            return process.exitValue() == 0 ? read(exchange, FreshOutcome.class) : FreshOutcome.without("failed");
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    static void write(Serializable value, Path file) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(value);
        }
    }

    static <T> T read(Path file, Class<T> type) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            return type.cast(in.readObject());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("Both JVMs have the same class path.", e);
        }
    }
}
