package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.sheet.Line;

/** Finds known agents or items in the cells of an allocation or a rules table. */
final class NameCells {
    private NameCells() {}

    /** Returns the numbers of the names in a cell: one name, or several with semicolons, bars or commas between. */
    static List<Integer> numbers(NameTable names, String cell, Location place) {
        List<Integer> numbers = new ArrayList<>();
        for (String part : parts(names, cell)) {
            numbers.add(names.numberAsTyped(part, place));
        }
        return numbers;
    }

    static boolean holds(NameTable names, String cell) {
        return parts(names, cell).stream().anyMatch(part -> names.findAsTyped(part) >= 0);
    }

    /** Returns how many of a column's cells hold one of the names. */
    static long count(NameTable names, DataTable table, Column column) {
        return table.rows.stream()
                .filter(row -> holds(names, row.raw(column.index())))
                .count();
    }

    /** Returns whether a line holds any of the names. */
    static boolean holds(NameTable names, Line line) {
        for (int column = 0; column < line.width(); column++) {
            if (holds(names, line.raw(column))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the names in a cell, known or not. */
    static List<String> split(NameTable names, String cell) {
        return names.findAsTyped(cell) >= 0 ? List.of(cell) : pieces(cell);
    }

    private static List<String> pieces(String cell) {
        String separator = cell.matches("(?s).*[;|\\n].*") ? "[;|\\n]" : ",";
        return Arrays.stream(cell.split(separator, -1))
                .filter(part -> !part.isBlank())
                .toList();
    }

    private static List<String> parts(NameTable names, String cell) {
        if (names.findAsTyped(cell) >= 0) {
            return List.of(cell);
        }
        if (CellMark.isBlank(cell.strip())) {
            return List.of();
        }
        List<String> parts = pieces(cell);
        return parts.stream().anyMatch(part -> names.findAsTyped(part) >= 0) ? parts : List.of(cell);
    }
}
