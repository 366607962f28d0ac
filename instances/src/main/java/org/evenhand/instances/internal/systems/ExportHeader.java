package org.evenhand.instances.internal.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.instances.internal.table.Vocabulary;

/** Finds a system's header row, also below a title that somebody has added. */
final class ExportHeader {
    private static final int MAX_TITLES = 10;

    private ExportHeader() {}

    /** Returns the position of the first line that passes the test, or -1. */
    static int find(Sheet sheet, Predicate<Line> test) {
        return IntStream.range(0, Math.min(MAX_TITLES, sheet.lines.size()))
                .filter(at -> test.test(sheet.lines.get(at)))
                .findFirst()
                .orElse(-1);
    }

    /** As {@link #find}, by the set of a line's cells as {@link Vocabulary#words} returns them. */
    static int findWords(Sheet sheet, Predicate<Set<String>> test) {
        return find(
                sheet,
                line -> test.test(line.filled().stream().map(Vocabulary::words).collect(Collectors.toSet())));
    }

    static boolean hasAny(Set<String> header, String... words) {
        return Arrays.stream(words).anyMatch(header::contains);
    }

    /** Returns the table below a header, less the copies of it that joining several exports leaves. */
    static DataTable table(Sheet sheet, int header) {
        sheet.noteSkipped("title", sheet.lines.subList(0, header));
        Line top = sheet.lines.get(header);
        List<Line> lines = new ArrayList<>(List.of(top));
        sheet.lines.stream()
                .skip(header + 1L)
                .filter(line ->
                        !line.cell(0).equals(top.cell(0)) || !line.filled().equals(top.filled()))
                .forEach(lines::add);
        DataTable table = new DataTable(sheet, lines, true);
        table.checkWidths();
        return table;
    }
}
