package org.evenhand.cli.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.search.GoalOutcome;
import org.evenhand.search.Progress;
import org.evenhand.verifier.internal.English;

/** Prints a line for each goal whose value or bound a search has just changed, with the time and the method. */
public final class SearchLog implements Consumer<Progress> {

    private static final String LINE = "%9s  %-13s %12s %12s  %s";

    private final Terminal terminal;
    private final String headline;
    private final Map<String, List<String>> lastFigures = new HashMap<>();

    /** Prints the heading. The headline is the goal whose bound a search may know before it has an allocation. */
    public SearchLog(Terminal terminal, String headline) {
        this.terminal = terminal;
        this.headline = headline;
        terminal.note(String.format(Locale.ROOT, LINE, "seconds", "goal", "value", "bound", "method"));
    }

    @Override
    public void accept(Progress progress) {
        if (progress.goals().isEmpty()) {
            print(progress, headline, progress.objective(), progress.bound());
        }
        for (GoalOutcome goal : progress.goals()) {
            print(progress, goal.name(), OptionalDouble.of(goal.value()), goal.bound());
        }
    }

    private void print(Progress progress, String goal, OptionalDouble value, OptionalDouble bound) {
        List<String> figures = List.of(figure(value), figure(bound));
        if (!figures.equals(lastFigures.put(goal, figures))) {
            String seconds =
                    String.format(Locale.ROOT, "%.3f", progress.elapsed().toNanos() / 1e9);
            terminal.note(
                    String.format(Locale.ROOT, LINE, seconds, goal, figures.get(0), figures.get(1), progress.method()));
        }
    }

    private static String figure(OptionalDouble number) {
        return number.isPresent() ? English.decimal(number.getAsDouble()) : "-";
    }
}
