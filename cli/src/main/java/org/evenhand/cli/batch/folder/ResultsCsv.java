package org.evenhand.cli.batch.folder;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.evenhand.instances.internal.CellGuard;
import org.evenhand.report.text.SafeText;

/** The lines of {@code results.csv}: the same first columns for every task, then those that only some rows have. */
final class ResultsCsv {
    private static final List<String> COLUMNS = List.of(
            "instance",
            "agents",
            "items",
            "status",
            "objective",
            "bound",
            "gap",
            "envy",
            "count",
            "seconds",
            "engine",
            "seed",
            "message",
            "fairness",
            "goals");
    private static final Pattern NEGATIVE = Pattern.compile("-[0-9.]+(E-?[0-9]+)?");
    private static final MathContext GAP_DIGITS = new MathContext(6);

    /** The further columns that come from a row's plain values. */
    private static final Map<String, String> OPTIONAL =
            Map.of("fair", "fair", "price", "price.ratio", "price-goal", "price.goal", "price-proved", "price.proved");

    private final Set<String> further = new TreeSet<>();

    /** Adds the columns that a row needs, and returns whether there were any. */
    boolean widenFor(ResultRow row) {
        return further.addAll(further(row).keySet());
    }

    byte[] header() {
        return line(Stream.concat(COLUMNS.stream(), further.stream().map(ResultsCsv::guarded))
                .toList());
    }

    byte[] line(ResultRow row) {
        Map<String, String> cells = further(row);
        return line(Stream.concat(
                        COLUMNS.stream().map(column -> cell(row, column)),
                        further.stream().map(column -> guarded(cells.getOrDefault(column, ""))))
                .toList());
    }

    private static Map<String, String> further(ResultRow row) {
        Map<String, String> cells = new HashMap<>(row.under("goal:", "goal:"));
        OPTIONAL.forEach((column, key) -> {
            if (!row.text(key).isEmpty() && !row.variant().engine().isEmpty()) {
                cells.put(column, row.text(key));
            }
        });
        row.parameters().forEach((name, value) -> {
            boolean taken = COLUMNS.contains(name) || OPTIONAL.containsKey(name) || name.contains(":");
            cells.put(taken ? "parameter:" + name : name, value);
        });
        return cells;
    }

    private static String cell(ResultRow row, String column) {
        return switch (column) {
            case "instance" -> CellGuard.guard(SafeText.of(row.instance()));
            case "message" -> CellGuard.guard(SafeText.of(row.message()));
            case "gap" -> plain(row.gap());
            case "fairness" -> row.variant().fairness();
            case "goals" -> guarded(row.variant().goals());
            default -> row.text(column);
        };
    }

    private static String guarded(String text) {
        return NEGATIVE.matcher(text).matches() ? text : CellGuard.guard(SafeText.of(text));
    }

    private static String plain(OptionalDouble number) {
        return number.isEmpty()
                ? ""
                : new BigDecimal(number.getAsDouble(), GAP_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    private static byte[] line(List<String> cells) {
        return (CSVFormat.RFC4180.format(cells.toArray()) + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
