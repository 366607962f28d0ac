package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.evenhand.report.html.BatchRow.Outcome;

/** One engine's runs in a batch: counts by outcome, and times in bins, so that its size does not grow with them. */
final class EngineTally {
    /** Results give times to the millisecond, so quicker runs are counted there. */
    private static final double LEAST_SECONDS = 1e-3;

    private static final int BINS_PER_DECADE = 100;

    private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
    private final NavigableMap<Integer, Long> solved = new TreeMap<>();
    private final NavigableMap<Integer, Long> answered = new TreeMap<>();
    private double seconds;

    void add(BatchRow row) {
        counts.merge(row.outcome(), 1L, Long::sum);
        seconds += row.seconds();
        // Rounding up means that the curve never claims a run sooner than it ended.
        int bin = (int) Math.ceil(BINS_PER_DECADE * Math.log10(Math.max(LEAST_SECONDS, row.seconds())));
        if (row.outcome() == Outcome.SOLVED) {
            solved.merge(bin, 1L, Long::sum);
        }
        if (row.outcome() == Outcome.SOLVED || row.outcome() == Outcome.UNPROVED) {
            answered.merge(bin, 1L, Long::sum);
        }
    }

    long count(Outcome outcome) {
        return counts.getOrDefault(outcome, 0L);
    }

    long runs() {
        return counts.values().stream().mapToLong(count -> count).sum();
    }

    double seconds() {
        return seconds;
    }

    /** Returns how many runs were solved within each time, or with {@code unprovedToo} had any answer. */
    List<StepPlot.Point> curve(boolean unprovedToo) {
        List<StepPlot.Point> points = new ArrayList<>();
        long total = 0;
        for (Map.Entry<Integer, Long> bin : (unprovedToo ? answered : solved).entrySet()) {
            total += bin.getValue();
            points.add(new StepPlot.Point(Math.pow(10, (double) bin.getKey() / BINS_PER_DECADE), (double) total));
        }
        return points;
    }
}
