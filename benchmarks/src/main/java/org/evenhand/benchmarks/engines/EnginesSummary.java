package org.evenhand.benchmarks.engines;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.evenhand.benchmarks.support.MarkdownTable;

/** Runs as Markdown: one engine against the targets, then totals for each engine, then every case. */
final class EnginesSummary {
    private EnginesSummary() {}

    static String markdown(RunsByCase results, String engine) {
        String targets = results.of(engine).isEmpty()
                ? ""
                : "`" + engine + "` against the targets:\n\n" + Targets.table(results, engine) + "\n";
        return targets + totals(results)
                + "\nEach cell has the value, in bold where proved optimal, and the seconds until it was found.\n\n"
                + cases(results, engine);
    }

    private static MarkdownTable totals(RunsByCase results) {
        MarkdownTable table = new MarkdownTable("Engine", "Cases", "Fair allocation", "Best value", "Proved optimal");
        for (String engine : results.engines()) {
            List<EngineRun> runs = results.of(engine);
            table.row(
                    engine,
                    runs.size(),
                    count(runs, run -> run.value().isPresent()),
                    count(
                            runs,
                            run -> results.value(run).isPresent()
                                    && results.value(run).equals(results.best(run.problem()))),
                    count(runs, run -> run.status().equals("optimal")));
        }
        return table;
    }

    private static MarkdownTable cases(RunsByCase results, String boundsOf) {
        List<String> headings = new ArrayList<>(List.of("Case", "Best known", "Known bound", "Bound of " + boundsOf));
        headings.addAll(results.engines());
        MarkdownTable table = new MarkdownTable(headings.toArray(String[]::new));
        for (EngineCase problem : results.cases()) {
            List<String> cells = new ArrayList<>(List.of(
                    problem.name(),
                    CsvFiles.shown(problem.bestKnown()),
                    CsvFiles.shown(problem.lowerBound()),
                    CsvFiles.shown(
                            results.run(problem, boundsOf).map(EngineRun::bound).orElse(OptionalDouble.empty()))));
            for (String engine : results.engines()) {
                cells.add(results.run(problem, engine)
                        .map(run -> cell(results, run))
                        .orElse("not run"));
            }
            table.row(cells.toArray());
        }
        return table;
    }

    private static String cell(RunsByCase results, EngineRun run) {
        if (run.value().isEmpty()) {
            return run.status().equals("unknown") ? "none" : run.status();
        }
        String value = CsvFiles.shown(run.value());
        return (run.status().equals("optimal") ? "**" + value + "**" : value)
                + " (" + MarkdownTable.fixed(run.secondsToValue().orElseThrow(), 2) + ")"
                + (results.value(run).isEmpty() ? ", fewer handed out" : "");
    }

    private static long count(List<EngineRun> runs, Predicate<EngineRun> test) {
        return runs.stream().filter(test).count();
    }
}
