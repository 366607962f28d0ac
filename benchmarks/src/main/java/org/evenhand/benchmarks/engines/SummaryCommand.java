package org.evenhand.benchmarks.engines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.evenhand.benchmarks.support.Machine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Summarises and plots earlier runs. */
@Command(name = "summary", description = "Prints rows of the engines command as Markdown, and plots quality over time.")
public final class SummaryCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "CSV",
            description = "The rows. The last run of an engine on a case is the one that counts.")
    private List<Path> files = List.of(Machine.output("engines.csv"));

    @Option(names = "--engine", description = "The engine to hold to the targets.")
    private String engine = "auto";

    @Option(names = "--plot", paramLabel = "SVG", description = "Where the plot goes.")
    private Path plot = Machine.output("quality.svg");

    /** For picocli. */
    public SummaryCommand() {}

    @Override
    public Integer call() throws IOException {
        RunsByCase results = new RunsByCase(EngineRun.read(files));
        System.out.print(EnginesSummary.markdown(results, engine));
        Files.createDirectories(plot.toAbsolutePath().resolveSibling(""));
        Files.writeString(plot, QualityPlot.svg(results));
        System.err.println("The plot is in " + plot + ".");
        return 0;
    }
}
