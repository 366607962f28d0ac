package org.evenhand.benchmarks.engines;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.evenhand.benchmarks.support.Table;

/** Runs as Markdown: one engine against the targets, then totals for each engine, then every case. */
final class Summary {
    private Summary() {}

    static String markdown(Results results, String engine) {
        String targets = results.of(engine).isEmpty()
                ? ""
                : "`" + engine + "` against the targets:\n\n" + Targets.table(results, engine) + "\n";
        return targets + totals(results)
                + "\nEach cell has the value, in bold where proved optimal, and the seconds until it was found.\n\n"
                + cases(results, engine);
    }

    private static Table totals(Results results) {
        Table table = new Table("Engine", "Cases", "Fair allocation", "Best value", "Proved optimal");
        for (String engine : results.engines()) {
            List<Run> runs = results.of(engine);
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

    private static Table cases(Results results, String boundsOf) {
        List<String> headings = new ArrayList<>(List.of("Case", "Best known", "Known bound", "Bound of " + boundsOf));
        headings.addAll(results.engines());
        Table table = new Table(headings.toArray(String[]::new));
        for (Case problem : results.cases()) {
            List<String> cells = new ArrayList<>(List.of(
                    problem.name(),
                    Csv.shown(problem.bestKnown()),
                    Csv.shown(problem.lowerBound()),
                    Csv.shown(results.run(problem, boundsOf).map(Run::bound).orElse(OptionalDouble.empty()))));
            for (String engine : results.engines()) {
                cells.add(results.run(problem, engine)
                        .map(run -> cell(results, run))
                        .orElse("not run"));
            }
            table.row(cells.toArray());
        }
        return table;
    }

    private static String cell(Results results, Run run) {
        if (run.value().isEmpty()) {
            return run.status().equals("unknown") ? "none" : run.status();
        }
        String value = Csv.shown(run.value());
        return (run.status().equals("optimal") ? "**" + value + "**" : value)
                + " (" + Table.fixed(run.secondsToValue().orElseThrow(), 2) + ")"
                + (results.value(run).isEmpty() ? ", fewer handed out" : "");
    }

    private static long count(List<Run> runs, Predicate<Run> test) {
        return runs.stream().filter(test).count();
    }
}
