package org.evenhand.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.evenhand.benchmarks.batch.BatchBenchmark;
import org.evenhand.benchmarks.engines.EnginesCommand;
import org.evenhand.benchmarks.engines.LargeCommand;
import org.evenhand.benchmarks.engines.SummaryCommand;
import org.evenhand.benchmarks.kernels.KernelsCommand;
import org.evenhand.benchmarks.limits.LimitsCommand;
import org.evenhand.benchmarks.limits.SentencesCommand;
import org.evenhand.benchmarks.models.ChocoCommand;
import org.evenhand.benchmarks.models.CollectorCommand;
import org.evenhand.benchmarks.priorities.PrioritiesCommand;
import org.evenhand.benchmarks.startup.StartupCommand;
import org.evenhand.benchmarks.venues.GrowthCommand;
import org.evenhand.benchmarks.venues.VenuesCommand;
import org.evenhand.verifier.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Runs one benchmark. Figures go to standard output as Markdown, and progress to standard error. */
@Command(
        name = "benchmarks/run",
        description = "Measures Evenhand. Run it on an idle machine.",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            BatchBenchmark.class,
            KernelsCommand.class,
            EnginesCommand.class,
            SummaryCommand.class,
            LimitsCommand.class,
            SentencesCommand.class,
            VenuesCommand.class,
            GrowthCommand.class,
            PrioritiesCommand.class,
            CollectorCommand.class,
            ChocoCommand.class,
            LargeCommand.class,
            StartupCommand.class,
            AllCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof InvalidInputException) {
                        command.getErr().println(failure.getMessage());
                    } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
                        command.getErr().println(failure);
                    } else {
                        throw failure;
                    }
                    return CommandLine.ExitCode.USAGE;
                });
    }
}
