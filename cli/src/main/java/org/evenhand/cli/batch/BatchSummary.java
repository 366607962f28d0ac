package org.evenhand.cli.batch;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evenhand.cli.batch.folder.ResultRow;
import org.evenhand.cli.batch.run.Variant;
import org.evenhand.cli.terminal.ExitCode;

/** The rows of a folder, tallied in constant memory. */
final class BatchSummary {
    /** The instances that were generated alike, under one variant. */
    record Cell(Map<String, String> parameters, int agents, int items, Variant variant) {}

    /** The rows of one engine, one variant or one cell. */
    static final class Tally {
        final Map<String, Integer> statuses = new TreeMap<>();
        /** The ratios by the goal on which they were taken, since those of two goals have no mean. */
        final Map<String, DoubleSummaryStatistics> prices = new TreeMap<>();

        int priced;

        int provedPrices;
        int runs;
        double seconds;

        private void add(ResultRow row) {
            statuses.merge(row.status(), 1, Integer::sum);
            runs++;
            seconds += row.number("seconds").orElse(0);
            if (row.number("price.value").isPresent()) {
                priced++;
                provedPrices += Boolean.parseBoolean(row.text("price.proved")) ? 1 : 0;
            }
            row.number("price.ratio")
                    .ifPresent(ratio -> prices.computeIfAbsent(
                                    row.text("price.goal"), goal -> new DoubleSummaryStatistics())
                            .accept(ratio));
        }

        /** Returns how many rows paid for fairness with a figure of 0, which gives no ratio. */
        long withoutRatio() {
            return priced
                    - prices.values().stream()
                            .mapToLong(DoubleSummaryStatistics::getCount)
                            .sum();
        }

        int count(String status) {
            return statuses.getOrDefault(status, 0);
        }
    }

    private static final int MOST_CELLS = 200;
    private static final int LEAST_RUNS_A_SIZE = 10;
    private static final int MOST_ERRORS_SHOWN = 5;

    final Tally all = new Tally();
    final Map<String, Tally> byEngine = new TreeMap<>();
    final Map<Variant, Tally> byVariant = new TreeMap<>(Variant.ORDER);
    final List<ResultRow> firstErrors = new ArrayList<>();
    int warned;
    private final Map<Cell, Tally> byCell = new LinkedHashMap<>();
    private boolean hasBug;

    BatchSummary(Iterable<ResultRow> rows) {
        rows.forEach(this::add);
    }

    private void add(ResultRow row) {
        all.add(row);
        byEngine.computeIfAbsent(row.variant().engine(), engine -> new Tally()).add(row);
        byVariant.computeIfAbsent(row.variant(), variant -> new Tally()).add(row);
        if (row.whole("agents").isPresent() && byCell.size() <= MOST_CELLS) {
            Cell cell = new Cell(
                    row.parameters(),
                    row.whole("agents").getAsInt(),
                    row.whole("items").orElse(0),
                    row.variant());
            byCell.computeIfAbsent(cell, unused -> new Tally()).add(row);
        }
        if (!row.isError()) {
            warned += row.message().isEmpty() ? 0 : 1;
        } else if (firstErrors.size() < MOST_ERRORS_SHOWN) {
            firstErrors.add(row);
        }
        hasBug |= row.whole("exitCode").orElse(0) == ExitCode.BUG;
    }

    /** Returns the tallies by cell, in the library's order, if it is a sweep: it has parameters, or many instances of each size. */
    Map<Cell, Tally> sweep() {
        boolean isSweep = byCell.size() > byVariant.size()
                && byCell.size() <= MOST_CELLS
                && (byCell.keySet().stream().anyMatch(cell -> !cell.parameters.isEmpty())
                        || byCell.values().stream().allMatch(tally -> tally.runs >= LEAST_RUNS_A_SIZE));
        return isSweep ? byCell : Map.of();
    }

    /** Returns those of a variant's words, or of their names, that are worth showing: the engine, and whatever varies. */
    List<String> telling(List<String> words) {
        return IntStream.range(0, words.size())
                .filter(at -> at == 0
                        ? !byEngine.containsKey("")
                        : byVariant.keySet().stream()
                                        .map(variant -> variant.words().get(at))
                                        .distinct()
                                        .count()
                                > 1)
                .mapToObj(words::get)
                .toList();
    }

    /** An unfair or impossible instance is an answer like any other, so only errors count against a batch. */
    int exitCode() {
        if (hasBug) {
            return ExitCode.BUG;
        }
        return firstErrors.isEmpty() ? ExitCode.OK : ExitCode.BAD_INPUT;
    }
}
