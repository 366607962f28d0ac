package org.evenhand.benchmarks.kernels;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.benchmarks.support.MarkdownTable;
import org.evenhand.verifier.InvalidInputException;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs each kernel under JMH in a JVM of its own, and prints the ratios of their median iterations. */
@Command(name = "kernels", description = "Times the full and the incremental check with JMH, in about two minutes.")
public final class KernelsCommand implements Callable<Integer> {
    private static final KernelShape MAIN = new KernelShape(1000, 10_000);
    private static final KernelShape SMALL = new KernelShape(316, 3162);
    private static final KernelShape HUGE = new KernelShape(3162, 31_623);
    private static final KernelShape TALL = new KernelShape(100_000, 100);
    private static final KernelShape SWAPPED = new KernelShape(100, 1000);

    @Option(names = "--forks", description = "JVMs for each kernel.")
    private int forks = 1;

    @Option(names = "--iterations", description = "Measured iterations in each; about half as many warm up.")
    private int iterations = 5;

    @Option(names = "--millis", description = "The length of an iteration.")
    private int millis = 1000;

    @Option(names = "--shrink", description = "Divide agents and items by this, to try the benchmark out.")
    private int shrink = 1;

    private final MarkdownTable times =
            new MarkdownTable("Kernel", "Agents x items", "Median (ms)", "Range (ms)", "ns an entry");
    private final MarkdownTable ratios = new MarkdownTable("Measure", "Measured", "Target", "Verdict");

    /** For picocli. */
    public KernelsCommand() {}

    @Override
    public Integer call() throws RunnerException {
        if (forks < 1 || iterations < 1 || millis < 1 || shrink < 1) {
            throw new InvalidInputException("--forks, --iterations, --millis and --shrink must each be 1 or more.");
        }
        double full = time("Full check", "oneThread", MAIN);
        atLeast("Pairwise check / full check", time("Pairwise check", "pairwise", MAIN) / full, 300);
        atLeast("The paper's loop / full check", time("The paper's loop", "paperLoop", MAIN) / full, 2);
        atMost("Full check / summing the matrix", full / time("Summing the matrix", "sum", MAIN), 3);
        atLeast("One thread / two threads", full / time("Full check, two threads", "twoThreads", MAIN), 1.6);
        time("Full check of round robin, which can stop early", "roundRobin", MAIN);
        swap();
        growth(full / MAIN.shrunk(shrink).entries());
        System.out.println(ratios + "\n" + times + "\n" + Machine.describe());
        return 0;
    }

    private void swap() throws RunnerException {
        RunResult swap = measure("Scoring one swap", "swap", SWAPPED, true);
        atLeast("Full check / scoring one swap", time("Full check", "oneThread", SWAPPED) / median(swap), 25);
        double bytes = Objects.requireNonNull(swap.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        // The smallest object takes 16 bytes; a fraction of one byte is JMH's own, spread over the iteration.
        ratios.row(
                "Bytes allocated to score a swap",
                MarkdownTable.fixed(bytes, 2),
                "None",
                MarkdownTable.met(bytes < 0.5));
    }

    private void growth(double mainPerEntry) throws RunnerException {
        DoubleSummaryStatistics perEntry = new DoubleSummaryStatistics();
        perEntry.accept(mainPerEntry);
        for (KernelShape shape : List.of(SMALL, HUGE)) {
            perEntry.accept(time("Full check", "oneThread", shape)
                    / shape.shrunk(shrink).entries());
        }
        atMost("Time an entry, slowest / fastest of the three sizes", perEntry.getMax() / perEntry.getMin(), 1.5);
        double tall =
                time("Full check", "oneThread", TALL) / TALL.shrunk(shrink).entries();
        atMost("Time an entry, " + TALL.shrunk(shrink) + " / " + MAIN.shrunk(shrink), tall / mainPerEntry, 1.5);
    }

    private double time(String title, String method, KernelShape shape) throws RunnerException {
        return median(measure(title, method, shape, false));
    }

    private static double median(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }

    private RunResult measure(String title, String method, KernelShape fullSize, boolean allocation)
            throws RunnerException {
        KernelShape shape = fullSize.shrunk(shrink);
        System.err.println(title + ", " + shape);
        // One pairwise check takes seconds, so it is warm after the first.
        boolean slow = method.equals("pairwise");
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("Benchmark\\." + method + "$")
                .param("shape", shape.toString())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(forks)
                .jvmArgs("-Xms2g", "-Xmx2g")
                .warmupIterations(slow ? 1 : (iterations + 1) / 2)
                .warmupTime(TimeValue.milliseconds(millis))
                .measurementIterations(slow ? (iterations + 1) / 2 : iterations)
                .measurementTime(TimeValue.milliseconds(millis))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        RunResult result =
                new Runner((allocation ? options.addProfiler(GCProfiler.class) : options).build()).runSingle();
        Statistics nanos = result.getPrimaryResult().getStatistics();
        times.row(
                title,
                shape,
                MarkdownTable.fixed(nanos.getPercentile(50) / 1e6, 4),
                MarkdownTable.fixed(nanos.getMin() / 1e6, 4) + " to " + MarkdownTable.fixed(nanos.getMax() / 1e6, 4),
                MarkdownTable.fixed(nanos.getPercentile(50) / shape.entries(), 3));
        return result;
    }

    private void atLeast(String measure, double value, double target) {
        ratios.row(
                measure,
                MarkdownTable.fixed(value, 2),
                "At least " + MarkdownTable.fixed(target, 1),
                MarkdownTable.met(value >= target));
    }

    private void atMost(String measure, double value, double target) {
        ratios.row(
                measure,
                MarkdownTable.fixed(value, 2),
                "At most " + MarkdownTable.fixed(target, 1),
                MarkdownTable.met(value <= target));
    }
}
