package org.evenhand.report.html;

import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evenhand.report.text.Prose;
import org.evenhand.search.Objective;
import org.evenhand.search.Progress;
import org.evenhand.search.Result;
import org.evenhand.search.Status;
import org.evenhand.verifier.internal.English;

/** How close a search came to the best possible, and its best value and bound over time. */
final class SearchSection {
    /** What a search aimed for, in the reader's words. */
    enum Goal {
        RANK_SUM("Rank sum", "the lowest rank sum, which is every item's rank for its holder, added up", "less"),
        SCORE("Total score", "the highest total of the scores that participants gave their items", "more"),
        MOVES("Moves", "the one that takes the fewest moves", "fewer");

        private final String title;
        private final String aim;
        private final String better;

        Goal(String title, String aim, String better) {
            this.title = title;
            this.aim = aim;
            this.better = better;
        }

        static Goal of(Objective objective) {
            return objective == Objective.SCORE ? SCORE : RANK_SUM;
        }
    }

    private SearchSection() {}

    /** Returns the section of a result that has an objective. */
    static Section of(Goal goal, Result result) {
        boolean leftovers = goal != Goal.MOVES
                && result.allocation()
                        .map(found -> found.instance().leftovers())
                        .orElse(false);
        String aim = "Among fair allocations" + (leftovers ? " that hand out as much as possible" : "")
                + ", the search looked for " + goal.aim + ".";
        String html = Templates.fill(
                "search", Map.of("aim", aim, "outcome", outcome(goal, result), "plot", plot(goal, result)));
        return new Section("search", "Could it be better?", room -> html);
    }

    private static String outcome(Goal goal, Result result) {
        String reached = "It reached " + English.decimal(result.objective().orElseThrow());
        if (result.status() == Status.OPTIMAL) {
            return reached + ", and proved that this is the best possible.";
        }
        if (result.bound().isEmpty()) {
            return reached + ". A better one may exist.";
        }
        return reached + ". A better one may exist, but it is proved that " + goal.better + " than "
                + English.decimal(result.bound().getAsDouble()) + " is impossible.";
    }

    private static String plot(Goal goal, Result result) {
        List<Progress> steps = new ArrayList<>(result.progress());
        Duration last =
                steps.isEmpty() ? Duration.ZERO : steps.get(steps.size() - 1).elapsed();
        Duration end = last.compareTo(result.elapsed()) > 0 ? last : result.elapsed();
        steps.add(new Progress(end, result.objective(), result.bound()));
        List<StepPlot.Point> best = points(steps, Progress::objective);
        List<StepPlot.Point> bound = points(steps, Progress::bound);
        DoubleSummaryStatistics values = Stream.concat(best.stream(), bound.stream())
                .mapToDouble(StepPlot.Point::y)
                .summaryStatistics();
        double spread = values.getMax() - values.getMin();
        double leastStep = goal == Goal.SCORE && spread > 0 ? spread / 4 : 1;
        return StepPlot.html(
                goal.title,
                Axis.linear(values.getMin(), values.getMax(), leastStep, English::decimal),
                "Time spent searching",
                Axis.linear(0, seconds(end), 0.001, Prose::time),
                List.of(
                        new StepPlot.Curve("Best fair allocation so far", best),
                        new StepPlot.Curve("Proved limit: nothing fair can do better", bound)));
    }

    private static List<StepPlot.Point> points(List<Progress> steps, Function<Progress, OptionalDouble> value) {
        List<StepPlot.Point> points = new ArrayList<>();
        for (Progress step : steps) {
            value.apply(step).stream()
                    .filter(Double::isFinite)
                    .forEach(y -> points.add(new StepPlot.Point(seconds(step.elapsed()), y)));
        }
        return points;
    }

    private static double seconds(Duration duration) {
        return duration.toNanos() / 1e9;
    }
}
