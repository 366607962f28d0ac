package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.evenhand.report.html.BatchRow.Outcome;
import org.evenhand.report.text.Prose;
import org.evenhand.verifier.internal.English;

/** The report of a batch: totals and solved against time for each engine, over every run, then the table of runs. */
final class BatchPage {
    record EngineRow(String engine, List<String> cells) {}

    private final Map<String, EngineTally> engines = new TreeMap<>();
    private final Map<String, Long> statuses = new TreeMap<>();
    private final EngineTally all = new EngineTally();
    private final RunsSection runs = new RunsSection();

    private BatchPage() {}

    static HtmlPage of(String title, Iterable<BatchRow> rows) {
        BatchPage page = new BatchPage();
        for (BatchRow row : rows) {
            page.engines
                    .computeIfAbsent(row.engine(), engine -> new EngineTally())
                    .add(row);
            page.statuses.merge(row.status(), 1L, Long::sum);
            page.all.add(row);
            page.runs.add(row);
        }
        List<Section> sections = page.all.runs() == 0
                ? List.of()
                : List.of(new Section("engines", "Solved against time", room -> page.engines()), page.runs.section());
        return new HtmlPage(title, page.headline(), sections, "Every run is in results.csv and results.jsonl.");
    }

    private Headline headline() {
        long solved = all.count(Outcome.SOLVED);
        long errors = all.count(Outcome.ERROR);
        List<Headline.KeyFigure> figures = new ArrayList<>();
        statuses.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .forEach(status ->
                        figures.add(new Headline.KeyFigure(English.number(status.getValue()), status.getKey())));
        figures.add(new Headline.KeyFigure(Prose.time(all.seconds()), "in all"));
        return new Headline(
                errors > 0 ? "bad" : solved == all.runs() ? "good" : "open",
                English.number(solved) + " of " + English.count(all.runs(), "run") + " solved,",
                errors == 0 ? "with no errors." : "with " + English.count(errors, "error") + ".",
                "",
                List.of(),
                "A run is one instance given to one engine. It is solved when its answer is final: an allocation"
                        + " proved best, a proof that none is fair, a verdict or a complete count.",
                List.of(),
                figures);
    }

    private String engines() {
        List<EngineRow> rows = new ArrayList<>();
        engines.forEach((engine, tally) -> {
            List<String> cells = new ArrayList<>(List.of(English.number(tally.runs())));
            for (Outcome outcome : Outcome.values()) {
                cells.add(English.number(tally.count(outcome)));
            }
            cells.add(Prose.time(tally.seconds() / (double) tally.runs()));
            rows.add(new EngineRow(label(engine), cells));
        });
        List<String> plots = new ArrayList<>();
        if (all.count(Outcome.SOLVED) > 0) {
            plots.add(plot("Runs solved", false));
        }
        if (all.count(Outcome.UNPROVED) > 0) {
            plots.add(plot("Runs with any answer, proved or not", true));
        }
        return Templates.fill("engines", Map.of("rows", rows, "plots", plots));
    }

    private String plot(String title, boolean unprovedToo) {
        DoubleSummaryStatistics times =
                all.curve(true).stream().mapToDouble(StepPlot.Point::x).summaryStatistics();
        Axis time = Axis.logarithmic(times.getMin(), times.getMax(), Prose::time);
        List<StepPlot.Curve> series = new ArrayList<>();
        engines.forEach((engine, tally) -> {
            List<StepPlot.Point> points = new ArrayList<>(List.of(new StepPlot.Point(time.low(), 0)));
            points.addAll(tally.curve(unprovedToo));
            points.add(new StepPlot.Point(
                    time.high(), points.get(points.size() - 1).y()));
            series.add(new StepPlot.Curve(label(engine), points));
        });
        long most = engines.values().stream().mapToLong(EngineTally::runs).max().orElseThrow();
        return StepPlot.html(
                title, Axis.linear(0, (double) most, 1, English::decimal), "Time for one run", time, series);
    }

    private static String label(String engine) {
        return engine.isEmpty() ? "(no engine)" : engine;
    }
}
