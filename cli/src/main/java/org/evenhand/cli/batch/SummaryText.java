package org.evenhand.cli.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.evenhand.cli.batch.run.Variant;

/** A summary as tables for a person: a line for each variant, and in a sweep a line for each size and choice of parameters. */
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
        List<List<String>> variants = new ArrayList<>(List.of(heading(List.of())));
        summary.byVariant.forEach((variant, tally) -> variants.add(cells(List.of(), variant, tally)));
        List<String> lines = aligned(variants);
        Map<BatchSummary.Cell, BatchSummary.Tally> sweep = summary.sweep();
        if (!sweep.isEmpty()) {
            List<String> names = sweep.keySet().stream()
                    .flatMap(cell -> cell.parameters().keySet().stream())
                    .distinct()
                    .toList();
            List<List<String>> table = new ArrayList<>(List.of(heading(lead(names.stream(), "agents", "items"))));
            sweep.keySet().stream()
                    .sorted(Comparator.comparingInt(BatchSummary.Cell::agents)
                            .thenComparingInt(BatchSummary.Cell::items))
                    .forEach(cell -> {
                        Stream<String> values =
                                names.stream().map(name -> cell.parameters().getOrDefault(name, ""));
                        List<String> lead = lead(values, "" + cell.agents(), "" + cell.items());
                        table.add(cells(lead, cell.variant(), Objects.requireNonNull(sweep.get(cell))));
                    });
            lines.addAll(aligned(table));
        }
        return lines;
    }

    private static List<String> lead(Stream<String> parameters, String agents, String items) {
        return Stream.concat(Stream.of(agents, items), parameters).toList();
    }

    private List<String> heading(List<String> lead) {
        return line(lead, Variant.NAMES, "runs", statuses, "found", List.of("mean price", "proved"), "seconds");
    }

    private List<String> cells(List<String> lead, Variant variant, BatchSummary.Tally tally) {
        double found = 100.0 * (tally.count("optimal") + tally.count("feasible")) / tally.runs;
        List<String> means = new ArrayList<>();
        tally.prices.forEach((goal, ratios) -> means.add((summary.all.prices.size() > 1 ? goal + " " : "")
                + String.format(Locale.ROOT, "%.4f", ratios.getAverage())));
        if (tally.withoutRatio() > 0) {
            means.add(tally.withoutRatio() + " with no ratio");
        }
        String price = String.join(", ", means);
        return line(
                lead,
                variant.words(),
                Integer.toString(tally.runs),
                statuses.stream()
                        .map(status -> Integer.toString(tally.count(status)))
                        .toList(),
                String.format(Locale.ROOT, "%.1f%%", found),
                List.of(price, price.isEmpty() ? "" : tally.provedPrices + " of " + tally.priced),
                String.format(Locale.ROOT, "%.1f", tally.seconds));
    }

    private List<String> line(
            List<String> lead,
            List<String> variant,
            String runs,
            List<String> counts,
            String found,
            List<String> price,
            String seconds) {
        return Stream.of(
                        lead,
                        summary.telling(variant),
                        List.of(runs),
                        counts,
                        hasEngines ? List.of(found) : List.<String>of(),
                        summary.all.priced > 0 ? price : List.<String>of(),
                        List.of(seconds))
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
