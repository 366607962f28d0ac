package org.evenhand.benchmarks.batch;

import static org.evenhand.benchmarks.support.MarkdownTable.fixed;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.benchmarks.support.MarkdownTable;
import org.evenhand.verifier.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Times whole batch commands, start-up included, on generated libraries. */
@Command(name = "batch", description = "Times batches: two jobs against one, a small heap, or Spark's overhead.")
@SuppressWarnings("NullAway.Init")
public final class BatchBenchmark implements Callable<Integer> {
    private static final String ROOMY_HEAP = "2g";
    private static final int PARTS = 10;
    private static final int CLUSTER_CORES = 32;

    enum BatchMeasure {
        JOBS(20_000),
        HEAP(100_000),
        SPARK(4_000);

        final int instances;

        BatchMeasure(int instances) {
            this.instances = instances;
        }
    }

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FIGURE", description = "jobs, heap or spark.")
    BatchMeasure figure;

    @Option(names = "--instances", description = "The library's size; 0 for the figure's own.")
    int instances;

    @Override
    public Integer call() throws IOException, InterruptedException {
        int size = instances == 0 ? figure.instances : instances;
        if (size < PARTS || size % PARTS != 0) {
            throw new InvalidInputException("--instances is " + size + "; give a multiple of " + PARTS + ".");
        }
        try (Workbench bench = new Workbench()) {
            // Lets the launcher build, off the clock.
            bench.run(bench.library(1, 3, 6), ROOMY_HEAP);
            String tables = switch (figure) {
                case JOBS -> jobs(bench, size);
                case HEAP -> heap(bench, size);
                case SPARK -> spark(bench, size);
            };
            spec.commandLine().getOut().println(tables + "\n" + Machine.describe());
        }
        return 0;
    }

    /** The work is fixed by {@code --effort}; under a time limit two jobs would be twice as fast by definition. */
    private static String jobs(Workbench bench, int size) throws IOException, InterruptedException {
        Path library = bench.library(size, 10, 64);
        MarkdownTable table = new MarkdownTable("Jobs", "Seconds for " + size + " instances of 10 × 64", "Throughput");
        double one = 0;
        for (String jobs : new String[] {"1", "2"}) {
            double seconds = bench.run(library, ROOMY_HEAP, "--jobs", jobs, "--threads", "1", "--effort", "40")
                    .seconds();
            one = one == 0 ? seconds : one;
            table.row(jobs, fixed(seconds, 1), fixed(one / seconds, 2) + " ×");
        }
        return table.toString();
    }

    private static String heap(Workbench bench, int size) throws IOException, InterruptedException {
        Workbench.BatchTiming run = bench.run(bench.library(size, 3, 6), "256m");
        MarkdownTable table = new MarkdownTable("Rows", "Instances a second");
        int step = size / PARTS;
        long bytes = 0;
        double before = whenReached(run, 1);
        try (BufferedReader rows = Files.newBufferedReader(run.results(), StandardCharsets.ISO_8859_1)) {
            for (int row = 1; row <= size; row++) {
                bytes += rows.readLine().length() + 1;
                if (row % step == 0) {
                    double now = whenReached(run, bytes);
                    table.row("to " + fixed(row, 0), fixed(step / (now - before), 0));
                    before = now;
                }
            }
        }
        return table + "\n" + fixed(size, 0) + " instances of 3 × 6 in a 256 MB heap: " + fixed(run.seconds(), 1)
                + " s.\n";
    }

    private static double whenReached(Workbench.BatchTiming run, long bytes) {
        return Objects.requireNonNull(run.growth().ceilingEntry(bytes)).getValue();
    }

    /** A run of one instance gives the fixed cost, and what a long run takes beyond that the cost of an instance. */
    private static String spark(Workbench bench, int size) throws IOException, InterruptedException {
        Path one = bench.library(1, 3, 6);
        Path many = bench.library(size + 1, 3, 6);
        String[][] ways = {{"--jobs", "2"}, {"--spark", "local[2]"}};
        bench.run(one, ROOMY_HEAP, ways[1]);
        double[] start = new double[2];
        double[] each = new double[2];
        MarkdownTable measured =
                new MarkdownTable("Run", "Start and stop, s", "Each of " + fixed(size, 0) + " small instances, ms");
        for (int way = 0; way < 2; way++) {
            start[way] = bench.run(one, ROOMY_HEAP, ways[way]).seconds();
            each[way] = (bench.run(many, ROOMY_HEAP, ways[way]).seconds() - start[way]) / size;
            measured.row("`" + String.join(" ", ways[way]) + "`", fixed(start[way], 1), fixed(each[way] * 1e3, 2));
        }
        double fixedCost = start[1] - start[0];
        double overhead = each[1] - each[0];
        measured.row("Spark's overhead", fixed(fixedCost, 1), fixed(overhead * 1e3, 2));
        return measured + "\n" + breakEven(fixedCost, overhead);
    }

    /** Takes the worst case, that all the overhead falls on the driver and more cores do not shrink it. */
    private static MarkdownTable breakEven(double fixedCost, double overhead) {
        MarkdownTable table = new MarkdownTable(
                "Seconds an instance", "Estimate: instances from which " + CLUSTER_CORES + " cores beat 2");
        for (double seconds : new double[] {0.001, 0.01, 0.1, 1, 10}) {
            double saved = seconds / 2 - seconds / CLUSTER_CORES - overhead;
            // However many cores there are, a run takes as long as one instance.
            double least = Math.max(fixedCost / saved, (fixedCost + seconds) / (seconds / 2));
            table.row(fixed(seconds, 3), saved <= 0 ? "never" : fixed(Math.ceil(least), 0));
        }
        return table;
    }
}
