package org.evenhand.benchmarks.venues;

import static org.evenhand.benchmarks.support.MarkdownTable.fixed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.evenhand.benchmarks.fresh.Contender;
import org.evenhand.benchmarks.fresh.FreshOutcome;
import org.evenhand.benchmarks.fresh.FreshRun;
import org.evenhand.benchmarks.support.MarkdownTable;
import org.evenhand.search.Objective;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Time and memory are taken in separate runs, since watching the heap costs time. */
@Command(
        name = "growth",
        description = "Compares the time and memory of large venues with those of a tenth of their size.")
public final class GrowthCommand implements Callable<Integer> {
    private static final List<Objective> GOALS = List.of(Objective.RANK_SUM);
    private static final double NEAR = 0.01;
    private static final double MOST_TIME = 20;
    private static final double MOST_MEMORY = 12;

    @Parameters(paramLabel = "CASE", description = "The kind and the larger size.")
    private List<String> cases = List.of("places-100000x5000", "reviews-10000x15000", "courses-30000x2000");

    @Mixin
    private VenueOptions options = new VenueOptions();

    /** The seconds to come near the flow, or NaN if it never did, and the live heap. */
    private record Appetite(double seconds, double megabytes) {}

    /** For picocli. */
    public GrowthCommand() {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        MarkdownTable table = new MarkdownTable(
                "Case",
                "Seconds to within 1% of the flow, from a tenth",
                "Times (20 at most)",
                "Live heap (MB)",
                "Times (12 at most)");
        for (Venue venue : cases.stream().map(Venue::parse).toList()) {
            Appetite small = measure(venue.tenth());
            Appetite large = measure(venue);
            table.row(
                    venue.name(),
                    shown(small.seconds, 2) + " to " + shown(large.seconds, 2),
                    ratio(large.seconds / small.seconds, MOST_TIME),
                    shown(small.megabytes, 0) + " to " + shown(large.megabytes, 0),
                    ratio(large.megabytes / small.megabytes, MOST_MEMORY));
        }
        return options.finish(table);
    }

    private Appetite measure(Venue venue) throws IOException, InterruptedException {
        Path file = venue.file(options.seed);
        FreshOutcome flow = options.run(options.solve(Contender.FLOW, venue, file, GOALS));
        FreshRun run = options.solve(Contender.EVENHAND, venue, file, GOALS);
        double seconds = flow.answered()
                ? options.run(run).secondsToWithin(NEAR, flow.last()).orElse(Double.NaN)
                : Double.NaN;
        long bytes = options.run(run.watchingMemory()).liveBytes();
        return new Appetite(seconds, bytes == 0 ? Double.NaN : (double) bytes / (1 << 20));
    }

    private static String ratio(double ratio, double most) {
        return shown(ratio, 1) + ", " + MarkdownTable.met(ratio <= most);
    }

    private static String shown(double figure, int decimals) {
        return Double.isNaN(figure) ? "none" : fixed(figure, decimals);
    }
}
