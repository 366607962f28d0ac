package org.evenhand.benchmarks.batch;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.instances.LibraryLine;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;

/** A scratch folder in which libraries are generated and batches timed. */
final class Workbench implements AutoCloseable {
    /**
     * One timed batch.
     *
     * @param seconds from starting the process to its end
     * @param growth when the results file was first seen to have each size
     */
    record BatchTiming(double seconds, Path results, NavigableMap<Long, Double> growth) {}

    private final Path dir = Files.createTempDirectory("evenhand-batch");

    Workbench() throws IOException {}

    Path library(int size, int agents, int items) throws IOException {
        Path file = Files.createTempFile(dir, "library", ".jsonl");
        Generator generator = Generator.of(Family.correlated(0.5));
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int seed = 0; seed < size; seed++) {
                out.write(LibraryLine.write(generator.instance(agents, items, seed), null) + "\n");
            }
        }
        return file;
    }

    BatchTiming run(Path library, String heap, String... flags) throws IOException, InterruptedException {
        Path out = Files.createTempDirectory(dir, "out");
        Path results = out.resolve("results.jsonl");
        List<String> command = new ArrayList<>(List.of(
                Machine.root().resolve("evenhand").toString(), "batch", library.toString(), "--out", out.toString()));
        command.addAll(List.of(flags));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
        NavigableMap<Long, Double> growth = new TreeMap<>();
        long began = System.nanoTime();
        Process process = builder.start();
        double seconds;
        boolean ended;
        do {
            ended = process.waitFor(20, TimeUnit.MILLISECONDS);
            seconds = (System.nanoTime() - began) / 1e9;
            growth.putIfAbsent(results.toFile().length(), seconds);
        } while (!ended);
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " exited with " + process.exitValue());
        }
        return new BatchTiming(seconds, results, growth);
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(dir);
    }
}
