package org.evenhand.cli.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.evenhand.cli.batch.folder.ResultRow;
import org.evenhand.cli.terminal.ExitCode;

/** The rows of a folder, tallied in constant memory. */
final class BatchSummary {
    /** A number of agents and items, and an engine. */
    record Size(int agents, int items, String engine) {}

    /** The rows of one engine, or of one engine at one size. */
    static final class Tally {
        final Map<String, Integer> statuses = new TreeMap<>();
        int runs;
        double seconds;

        private void add(ResultRow row) {
            statuses.merge(row.status(), 1, Integer::sum);
            runs++;
            seconds += row.number("seconds").orElse(0);
        }

        int count(String status) {
            return statuses.getOrDefault(status, 0);
        }
    }

    private static final int MOST_SIZES = 24;
    private static final int LEAST_RUNS_A_SIZE = 10;
    private static final int MOST_ERRORS_SHOWN = 5;

    final Tally all = new Tally();
    final Map<String, Tally> byEngine = new TreeMap<>();
    final List<ResultRow> firstErrors = new ArrayList<>();
    int warned;
    private final Map<Size, Tally> bySize = new TreeMap<>(
            Comparator.comparingInt(Size::agents).thenComparingInt(Size::items).thenComparing(Size::engine));
    private boolean hasBug;

    BatchSummary(Iterable<ResultRow> rows) {
        rows.forEach(this::add);
    }

    private void add(ResultRow row) {
        all.add(row);
        byEngine.computeIfAbsent(row.engine(), engine -> new Tally()).add(row);
        if (row.whole("agents").isPresent() && bySize.size() <= MOST_SIZES) {
            Size size =
                    new Size(row.whole("agents").getAsInt(), row.whole("items").orElse(0), row.engine());
            bySize.computeIfAbsent(size, unused -> new Tally()).add(row);
        }
        if (!row.isError()) {
            warned += row.message().isEmpty() ? 0 : 1;
        } else if (firstErrors.size() < MOST_ERRORS_SHOWN) {
            firstErrors.add(row);
        }
        hasBug |= row.whole("exitCode").orElse(0) == ExitCode.BUG;
    }

    /** Returns the tallies by size if the library is a sweep: a few sizes, with many instances of each. */
    Map<Size, Tally> sweep() {
        boolean isSweep = bySize.size() > byEngine.size()
                && bySize.size() <= MOST_SIZES
                && bySize.values().stream().allMatch(tally -> tally.runs >= LEAST_RUNS_A_SIZE);
        return isSweep ? bySize : Map.of();
    }

    /** An unfair or impossible instance is an answer like any other, so only errors count against a batch. */
    int exitCode() {
        if (hasBug) {
            return ExitCode.BUG;
        }
        return firstErrors.isEmpty() ? ExitCode.OK : ExitCode.BAD_INPUT;
    }
}
