package org.evenhand.benchmarks.engines;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.benchmarks.support.MarkdownTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The test of scale: a very large case in a modest heap. */
@Command(name = "large", description = "Solves and repairs one very large correlated instance in a limited heap.")
public final class LargeCommand implements Callable<Integer> {
    @Option(names = "--size", description = "Agents x items.")
    private String size = "1000x10000";

    @Option(names = "--time-limits", split = ",", paramLabel = "SECONDS", description = "The limits to run at.")
    private List<Double> timeLimits = List.of(10.0, 60.0);

    @Option(names = "--heap", description = "The greatest Java heap of a run.")
    private String heap = "2g";

    @Option(names = "--out", paramLabel = "CSV", description = "The file to append to.")
    private Path out = Machine.output("large.csv");

    /** For picocli. */
    public LargeCommand() {}

    @Override
    public Integer call() throws IOException {
        Path folder = Machine.output("cases");
        Trials trials = new Trials(folder, heap, 0, Runtime.getRuntime().availableProcessors(), out);
        MarkdownTable table = new MarkdownTable(
                "Task",
                "Limit (s)",
                "Took (s)",
                "Status",
                "Value",
                "Bound",
                "Round robin",
                "Allocation and bound within the limit plus 10%",
                "Beats round robin");
        boolean failed = false;
        for (EngineCase problem : EngineCases.generate(folder, List.of(EngineCases.CORRELATED), List.of(size), 0)) {
            EngineRun picked = trials.run(
                    problem,
                    "round-robin",
                    timeLimits.stream().max(Comparator.naturalOrder()).orElseThrow());
            for (double timeLimit : timeLimits) {
                EngineRun run = trials.run(problem, "auto", timeLimit);
                failed |= run.status().equals("failed");
                table.row(
                        "`" + problem.task() + "`",
                        MarkdownTable.fixed(timeLimit, 0),
                        MarkdownTable.fixed(run.seconds(), 1),
                        run.status(),
                        CsvFiles.shown(run.value()),
                        CsvFiles.shown(run.bound()),
                        CsvFiles.shown(picked.value()),
                        MarkdownTable.met(
                                run.value().isPresent() && run.bound().isPresent() && run.seconds() <= 1.1 * timeLimit),
                        MarkdownTable.met(
                                run.value().orElse(Double.NaN) < picked.value().orElse(Double.NaN)));
            }
        }
        System.out.println(
                table + "\n" + size + ", correlated, greedy start, heap " + heap + "; " + Machine.describe());
        return failed ? 1 : 0;
    }
}
