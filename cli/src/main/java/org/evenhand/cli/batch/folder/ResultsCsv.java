package org.evenhand.cli.batch.folder;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.evenhand.instances.internal.CellGuard;
import org.evenhand.report.text.SafeText;

/** The lines of {@code results.csv}: the same columns for every task, and an empty cell where there is no value. */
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
            "message");
    private static final MathContext GAP_DIGITS = new MathContext(6);

    private ResultsCsv() {}

    static byte[] header() {
        return line(COLUMNS);
    }

    static byte[] line(ResultRow row) {
        return line(COLUMNS.stream().map(column -> cell(row, column)).toList());
    }

    private static String cell(ResultRow row, String column) {
        return switch (column) {
            case "instance" -> CellGuard.guard(SafeText.of(row.instance()));
            case "message" -> CellGuard.guard(SafeText.of(row.message()));
            case "gap" -> plain(row.gap());
            default -> row.text(column);
        };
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
