package org.evenhand.benchmarks.venues;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.benchmarks.fresh.Contender;
import org.evenhand.benchmarks.fresh.FreshOutcome;
import org.evenhand.benchmarks.fresh.FreshRun;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.search.Objective;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that the commands on venues share, and the runs that follow from them. */
final class VenueOptions {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "The limit for a run, in place of each case's own.")
    private @Nullable Double timeLimit;

    @Option(names = "--seed", description = "The seed of the searches and of generated cases.")
    long seed = 1;

    @Option(names = "--heap", description = "The greatest Java heap of a run.")
    private String heap = "1g";

    private boolean failed;

    double timeLimit(double usual) {
        return timeLimit == null ? usual : timeLimit;
    }

    FreshRun solve(Contender contender, Venue venue, Path file, List<Objective> goals) throws IOException {
        Path answer = Files.createDirectories(Machine.output("venues")).resolve(venue.name() + ".answer.json");
        return FreshRun.of(contender, file, answer, goals, timeLimit(venue.timeLimit()), seed);
    }

    FreshOutcome run(FreshRun run) throws IOException, InterruptedException {
        FreshOutcome outcome = run.run(heap);
        failed |= outcome.failed();
        return outcome;
    }

    /** Prints a table and what it was measured on, and returns the exit code. */
    int finish(Object table) {
        System.out.println(table + "\nHeap " + heap + ", seed " + seed + "; " + Machine.describe());
        return failed ? 1 : 0;
    }
}
