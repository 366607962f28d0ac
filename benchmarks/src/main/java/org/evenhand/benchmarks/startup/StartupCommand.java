package org.evenhand.benchmarks.startup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.benchmarks.support.MarkdownTable;
import org.evenhand.verifier.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times the two programs in turn, so that a change in the machine's load falls on both. */
@Command(name = "startup", description = "Times ./evenhand verify on a small file beside an empty Java program.")
public final class StartupCommand implements Callable<Integer> {
    /** The first runs may build the jar and the class-data archive, and they fill the disk cache. */
    private static final int WARM_UPS = 3;

    @Option(names = "--runs", description = "The runs of each; the median counts.")
    private int runs = 31;

    /** For picocli. */
    public StartupCommand() {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (runs < 1) {
            throw new InvalidInputException("--runs is " + runs + "; give 1 or more.");
        }
        Path root = Machine.root();
        List<String> empty = List.of(Machine.java(), "-cp", "benchmarks/target/classes", Empty.class.getName());
        List<String> verify = List.of(
                root.resolve("evenhand").toString(),
                "verify",
                "instances/library/estate.json",
                "instances/library/estate.start.json");
        double[] emptyTimes = new double[WARM_UPS + runs];
        double[] verifyTimes = new double[WARM_UPS + runs];
        for (int run = 0; run < emptyTimes.length; run++) {
            emptyTimes[run] = millis(empty, 0);
            verifyTimes[run] = millis(verify, 1);
        }
        double ratio = median(verifyTimes) / median(emptyTimes);
        MarkdownTable table = new MarkdownTable("`verify` (ms)", "Empty program (ms)", "Ratio", "Target", "Verdict");
        table.row(
                MarkdownTable.fixed(median(verifyTimes), 0),
                MarkdownTable.fixed(median(emptyTimes), 0),
                MarkdownTable.fixed(ratio, 1),
                "At most 6",
                MarkdownTable.met(ratio <= 6));
        System.out.println(table + "\nMedians of " + runs + " runs; " + Machine.describe());
        return 0;
    }

    private static double millis(List<String> command, int expectedExit) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(Machine.root().toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        long began = System.nanoTime();
        Process process = builder.start();
        int printed = process.getInputStream().readAllBytes().length;
        int exit = process.waitFor();
        double millis = (System.nanoTime() - began) / 1e6;
        // A Java that cannot start also exits with 1, but prints no verdict.
        if (exit != expectedExit || (exit == 1 && printed == 0)) {
            throw new IOException(String.join(" ", command) + " failed with exit " + exit + "; run it to see why.");
        }
        return millis;
    }

    private static double median(double[] times) {
        double[] measured = Arrays.stream(times).skip(WARM_UPS).sorted().toArray();
        return (measured[(measured.length - 1) / 2] + measured[measured.length / 2]) / 2;
    }
}
