package org.evenhand.cli.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A summary as tables for a person: a line for each engine, and in a sweep a line for each size. */
final class SummaryText {
    private static final List<String> STATUSES = List.of(
            "optimal", "feasible", "infeasible", "unknown", "fair", "unfair", "complete", "incomplete", "error");

    private final BatchSummary summary;
    private final List<String> statuses;
    private final boolean hasEngines;

    private SummaryText(BatchSummary summary) {
        this.summary = summary;
        this.statuses = STATUSES.stream()
                .filter(status -> summary.all.count(status) > 0)
                .toList();
        this.hasEngines = !summary.byEngine.containsKey("");
    }

    static List<String> lines(BatchSummary summary) {
        return summary.all.runs == 0 ? List.of() : new SummaryText(summary).tables();
    }

    private List<String> tables() {
        List<List<String>> engines = new ArrayList<>(List.of(heading(List.of())));
        summary.byEngine.forEach((engine, tally) -> engines.add(cells(List.of(), engine, tally)));
        List<String> lines = aligned(engines);
        if (!summary.sweep().isEmpty()) {
            List<List<String>> sizes = new ArrayList<>(List.of(heading(List.of("agents", "items"))));
            summary.sweep()
                    .forEach((size, tally) ->
                            sizes.add(cells(List.of("" + size.agents(), "" + size.items()), size.engine(), tally)));
            lines.addAll(aligned(sizes));
        }
        return lines;
    }

    private List<String> heading(List<String> lead) {
        return line(lead, "engine", "runs", statuses, "found", "seconds");
    }

    private List<String> cells(List<String> lead, String engine, BatchSummary.Tally tally) {
        double found = 100.0 * (tally.count("optimal") + tally.count("feasible")) / tally.runs;
        return line(
                lead,
                engine,
                Integer.toString(tally.runs),
                statuses.stream()
                        .map(status -> Integer.toString(tally.count(status)))
                        .toList(),
                String.format(Locale.ROOT, "%.1f%%", found),
                String.format(Locale.ROOT, "%.1f", tally.seconds));
    }

    private List<String> line(
            List<String> lead, String engine, String runs, List<String> counts, String found, String seconds) {
        return Stream.of(
                        lead,
                        hasEngines ? List.of(engine, runs) : List.of(runs),
                        counts,
                        hasEngines ? List.of(found, seconds) : List.of(seconds))
                .flatMap(List::stream)
                .toList();
    }

    /** Returns an empty line and then the table, its columns aligned to the right. */
    private static List<String> aligned(List<List<String>> table) {
        int[] widths = new int[table.get(0).size()];
        for (List<String> row : table) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>(List.of(""));
        for (List<String> row : table) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(" ".repeat(2 + widths[column] - row.get(column).length()))
                        .append(row.get(column));
            }
            lines.add(line.toString());
        }
        return lines;
    }
}
