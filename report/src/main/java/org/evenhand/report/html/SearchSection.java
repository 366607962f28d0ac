package org.evenhand.report.html;

import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.report.text.GoalWords;
import org.evenhand.report.text.Prose;
import org.evenhand.report.text.SearchWords;
import org.evenhand.search.GoalOutcome;
import org.evenhand.search.Objective;
import org.evenhand.search.Progress;
import org.evenhand.search.Result;
import org.evenhand.search.Status;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.English;

/** What a search aimed for, how close it came on each goal, and one goal's best value and bound over time. */
final class SearchSection {
    private SearchSection() {}

    /** Returns the section of a search that found an allocation, unless it had nothing to improve. */
    static Optional<Section> of(SearchWords words) {
        Result result = words.answer().result();
        Instance instance = result.allocation().orElseThrow().instance();
        List<GoalOutcome> goals = GoalWords.telling(result.goals(), instance);
        if (goals.isEmpty()
                || (words.answer().start().isPresent()
                        && result.moves().isEmpty()
                        && result.status() == Status.OPTIMAL)) {
            return Optional.empty();
        }
        String aims = goals.stream()
                .map(goal -> GoalWords.of(goal, instance).aim())
                .collect(Collectors.joining("; then for "));
        String html = Templates.fill(
                "search",
                Map.of(
                        "aim",
                                "Among " + (words.fair().isEmpty() ? "all " : "fair ")
                                        + "allocations, the search looked for " + aims + ".",
                        "outcomes", words.quality(),
                        "plot",
                                plotted(goals)
                                        .map(goal -> plot(goal, GoalWords.of(goal, instance), result))
                                        .orElse("")));
        return Optional.of(new Section("search", "Could it be better?", room -> html));
    }

    /** Returns the first goal that is not proved, or else the last. A count at a place that shifts makes no line. */
    private static Optional<GoalOutcome> plotted(List<GoalOutcome> goals) {
        List<GoalOutcome> sums = goals.stream()
                .filter(goal -> goal.place().isEmpty() && !GoalWords.isImproving(goal))
                .toList();
        return sums.stream()
                .filter(goal -> !goal.proved())
                .findFirst()
                .or(() -> sums.stream().reduce((first, second) -> second));
    }

    private static String plot(GoalOutcome goal, GoalWords words, Result result) {
        List<Progress> steps = new ArrayList<>(result.progress());
        Duration last =
                steps.isEmpty() ? Duration.ZERO : steps.get(steps.size() - 1).elapsed();
        Duration end = last.compareTo(result.elapsed()) > 0 ? last : result.elapsed();
        steps.add(new Progress(end, result.objective(), result.bound(), result.goals()));
        List<StepPlot.Point> best = points(steps, goal.name(), each -> OptionalDouble.of(each.value()));
        List<StepPlot.Point> bound = points(steps, goal.name(), GoalOutcome::bound);
        DoubleSummaryStatistics values = Stream.concat(best.stream(), bound.stream())
                .mapToDouble(StepPlot.Point::y)
                .summaryStatistics();
        double spread = values.getMax() - values.getMin();
        double leastStep = goal.name().equals(Objective.SCORE.key()) && spread > 0 ? spread / 4 : 1;
        return StepPlot.html(
                Prose.capital(words.noun()),
                Axis.linear(values.getMin(), values.getMax(), leastStep, English::decimal),
                "Time spent searching",
                Axis.linear(0, seconds(end), 0.001, Prose::time),
                List.of(
                        new StepPlot.Curve("Best allocation so far", best),
                        new StepPlot.Curve("Proved limit: nothing allowed can do better", bound)));
    }

    private static List<StepPlot.Point> points(
            List<Progress> steps, String name, Function<GoalOutcome, OptionalDouble> value) {
        List<StepPlot.Point> points = new ArrayList<>();
        for (Progress step : steps) {
            step.goals().stream()
                    .filter(goal -> goal.name().equals(name))
                    .flatMapToDouble(goal -> value.apply(goal).stream())
                    .filter(Double::isFinite)
                    .forEach(y -> points.add(new StepPlot.Point(seconds(step.elapsed()), y)));
        }
        return points;
    }

    private static double seconds(Duration duration) {
        return duration.toNanos() / 1e9;
    }
}
