package org.evenhand.benchmarks.venues;

import static org.evenhand.benchmarks.support.MarkdownTable.fixed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.evenhand.benchmarks.fresh.Contender;
import org.evenhand.benchmarks.fresh.FreshOutcome;
import org.evenhand.benchmarks.fresh.FreshOutcome.Moment;
import org.evenhand.benchmarks.fresh.FreshRun;
import org.evenhand.benchmarks.support.MarkdownTable;
import org.evenhand.instances.generate.Scenario;
import org.evenhand.search.Objective;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Each case under the rank sum and under the grades, and the reviews again after some reviewers have left. */
@Command(
        name = "venues",
        description = "Solves large venues with short lists in a small heap, beside OR-Tools' min-cost flow.")
public final class VenuesCommand implements Callable<Integer> {
    private static final List<Objective> RANK_SUM = List.of(Objective.RANK_SUM);
    private static final List<Objective> GRADES_THEN_RANKS = List.of(Objective.GRADES, Objective.RANK_SUM);
    private static final double REPAIR_SECONDS = 10;
    private static final double REPAIR_TOLERANCE = 0.02;
    private static final double GRACE = 1.1;

    @Parameters(paramLabel = "CASE", description = "A kind and size to generate, or a file whose name begins with one.")
    private List<String> cases = List.of(
            "places-20000x2000",
            "places-100000x5000",
            "reviews-3000x5000",
            "reviews-10000x15000",
            "bids-10000x15000",
            "courses-5000x400",
            "courses-30000x2000");

    @Option(names = "--drop-outs", description = "How many reviewers leave before the repair; 0 for no repair.")
    private int dropOuts = 100;

    @Mixin
    private VenueOptions options = new VenueOptions();

    private final MarkdownTable table = new MarkdownTable(
            "Case",
            "Goal",
            "Read (s)",
            "Took (s) of",
            "Copies",
            "Value",
            "Bound",
            "Flow",
            "Flow (s)",
            "Above",
            "Target",
            "Verdict");

    /** For picocli. */
    public VenuesCommand() {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        for (Venue venue : cases.stream().map(Venue::parse).toList()) {
            Path file = venue.file(options.seed);
            solve(venue, file, RANK_SUM);
            boolean answered = solve(venue, file, GRADES_THEN_RANKS);
            if (answered && venue.kind() == Scenario.REVIEWS && dropOuts > 0 && dropOuts < venue.agents()) {
                FreshRun solved = options.solve(Contender.EVENHAND, venue, file, GRADES_THEN_RANKS);
                repair(venue, solved.repairedWithout(dropOuts, options.timeLimit(REPAIR_SECONDS)));
            }
        }
        return options.finish(table);
    }

    private boolean solve(Venue venue, Path file, List<Objective> goals) throws IOException, InterruptedException {
        FreshOutcome flow = options.run(options.solve(Contender.FLOW, venue, file, goals));
        FreshRun run = options.solve(Contender.EVENHAND, venue, file, goals);
        FreshOutcome ours = options.run(run);
        String goal = goals.get(0).key();
        if (!flow.answered() || !ours.answered()) {
            addUnanswered(venue, goal, ours.answered() ? "flow " + flow.status() : ours.status());
            return false;
        }
        Moment yardstick = flow.last();
        double above = ours.last().value() / yardstick.value() - 1;
        boolean places = venue.kind() == Scenario.PLACES;
        double allowed = Math.max(1, 2 * flow.seconds());
        boolean met = ours.last().copies() >= yardstick.copies()
                && above <= venue.tolerance()
                && (!places || (ours.optimal() && ours.seconds() <= allowed));
        String target = places ? "proved in " + fixed(allowed, 1) + " s" : percent(venue.tolerance());
        add(
                venue,
                goal,
                run,
                ours,
                List.of(fixed(yardstick.value(), 0), fixed(flow.seconds(), 2), percent(above), target),
                met);
        return true;
    }

    private void repair(Venue venue, FreshRun run) throws IOException, InterruptedException {
        FreshOutcome ours = options.run(run);
        String goal = "moves, " + dropOuts + " leave";
        Double bound = ours.bound();
        if (!ours.answered() || bound == null) {
            addUnanswered(venue, goal, ours.answered() ? "no bound" : ours.status());
            return;
        }
        double above = (ours.last().value() - bound) / Math.max(1, bound);
        add(
                venue,
                goal,
                run,
                ours,
                List.of("", "", percent(above), percent(REPAIR_TOLERANCE) + " of bound"),
                above <= REPAIR_TOLERANCE);
    }

    private void add(Venue venue, String goal, FreshRun run, FreshOutcome ours, List<String> comparison, boolean met) {
        String value = fixed(ours.last().value(), 0);
        Double bound = ours.bound();
        table.row(
                venue.name(),
                goal,
                fixed(ours.readSeconds(), 1),
                fixed(ours.seconds(), 2) + " of " + fixed(run.timeLimit(), 0),
                fixed((double) ours.last().copies(), 0),
                ours.optimal() ? "**" + value + "**" : value,
                bound == null ? "none" : fixed(bound, 0),
                comparison.get(0),
                comparison.get(1),
                comparison.get(2),
                comparison.get(3),
                MarkdownTable.met(met && bound != null && ours.seconds() <= GRACE * run.timeLimit()));
    }

    private void addUnanswered(Venue venue, String goal, String why) {
        table.row(venue.name(), goal, "", "", "", why, "", "", "", "", "", MarkdownTable.met(false));
    }

    private static String percent(double share) {
        return fixed(100 * share, 2) + "%";
    }
}
