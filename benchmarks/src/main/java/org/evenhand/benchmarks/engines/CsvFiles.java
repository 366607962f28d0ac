package org.evenhand.benchmarks.engines;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.evenhand.benchmarks.support.MarkdownTable;
import org.evenhand.instances.internal.CellGuard;
import org.evenhand.verifier.InvalidInputException;

/** CSV files with a header, in which a number may be missing. */
final class CsvFiles {
    private static final CSVFormat WITH_HEADER =
            CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();

    private CsvFiles() {}

    static <T> List<T> read(Path file, Function<CSVRecord, T> reader) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException(file + ": there is no such file.");
        }
        List<T> rows = new ArrayList<>();
        try (CSVParser parser = WITH_HEADER.parse(Files.newBufferedReader(file))) {
            for (CSVRecord row : parser) {
                try {
                    rows.add(reader.apply(row));
                } catch (IllegalArgumentException e) {
                    throw new InvalidInputException(
                            file + ", line " + parser.getCurrentLineNumber() + ": " + e.getMessage(), e);
                }
            }
        }
        return rows;
    }

    static void append(Path file, List<String> header, List<Object> cells) throws IOException {
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        String first = Files.exists(file) && Files.size(file) > 0 ? "" : String.join(",", header) + "\n";
        Object[] guarded = cells.stream()
                .map(cell -> cell instanceof String text ? CellGuard.guard(text) : cell)
                .toArray();
        Files.writeString(file, first + CSVFormat.DEFAULT.format(guarded) + "\n", CREATE, APPEND);
    }

    static String text(CSVRecord row, String column) {
        return CellGuard.unguard(row.get(column));
    }

    static OptionalDouble number(CSVRecord row, String column) {
        return row.isSet(column) ? number(row.get(column)) : OptionalDouble.empty();
    }

    static OptionalDouble number(String cell) {
        boolean missing = cell.isBlank() || cell.equals("none") || cell.equals("n/a");
        return missing ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cell));
    }

    /** Returns a number for a program to read. */
    static String cell(OptionalDouble number) {
        return number.isEmpty()
                ? ""
                : BigDecimal.valueOf(number.getAsDouble()).stripTrailingZeros().toPlainString();
    }

    /** Returns a value or a bound for a person to read. */
    static String shown(OptionalDouble number) {
        return number.isEmpty() ? "none" : MarkdownTable.fixed(number.getAsDouble(), 0);
    }
}
