package org.evenhand.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import org.evenhand.report.text.Prose;
import org.evenhand.verifier.internal.English;

/** The sortable table of a batch's runs. Of a large batch it keeps those that fared worst. */
final class RunsSection {
    static final int MOST_ROWS = 2000;

    private static final Comparator<BatchRow> BEST_FIRST = Comparator.comparing(BatchRow::outcome)
            .thenComparingDouble(BatchRow::seconds)
            .thenComparing(BatchRow::instance, Comparator.reverseOrder());

    /** A number as it is shown, and as it is sorted. */
    record SortedCell(String text, String key) {}

    record RunRow(
            String instance, String engine, String status, boolean failed, String message, List<SortedCell> cells) {}

    private final PriorityQueue<BatchRow> worst = new PriorityQueue<>(BEST_FIRST);
    private long total;

    void add(BatchRow row) {
        total++;
        worst.add(row);
        if (worst.size() > MOST_ROWS) {
            worst.remove();
        }
    }

    Section section() {
        List<BatchRow> rows = worst.stream().sorted(BEST_FIRST.reversed()).toList();
        return new Section("runs", "The runs", room -> html(room.first(rows, MOST_ROWS)));
    }

    private String html(List<BatchRow> shown) {
        String note = shown.size() == total
                ? ""
                : "These are the " + English.number(shown.size()) + " that fared worst, of "
                        + English.count(total, "run") + ". The figures above cover them all.";
        return Templates.fill(
                "runs", Map.of("rows", shown.stream().map(RunsSection::row).toList(), "note", note));
    }

    private static RunRow row(BatchRow row) {
        List<SortedCell> cells = List.of(
                cell(row.agents()),
                cell(row.items()),
                cell(row.value()),
                cell(row.bound()),
                cell(row.envy()),
                new SortedCell(Prose.time(row.seconds()), Double.toString(row.seconds())));
        boolean failed = row.outcome() == BatchRow.Outcome.ERROR;
        return new RunRow(row.instance(), row.engine(), row.status(), failed, row.message(), cells);
    }

    private static SortedCell cell(OptionalInt number) {
        return cell(number.stream().asDoubleStream().findAny());
    }

    private static SortedCell cell(OptionalDouble number) {
        return number.isEmpty()
                ? new SortedCell("", "")
                : new SortedCell(English.decimal(number.getAsDouble()), Double.toString(number.getAsDouble()));
    }
}
