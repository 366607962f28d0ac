package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** A sheet as a header and rows. Columns with neither a header nor a cell are left out. */
final class DataTable {
    private static final int MAX_REMEMBERED = 1 << 16;
    private static final Pattern RANGE = Pattern.compile("(\\w+) ?[-:] ?(\\w+)");

    final Sheet sheet;
    final @Nullable Line header;
    final List<Line> rows;
    final List<Column> columns = new ArrayList<>();
    private final Map<String, Mark> marks = new HashMap<>();

    DataTable(Sheet sheet, List<Line> lines, boolean headed) {
        this.sheet = sheet;
        this.header = headed ? lines.get(0) : null;
        this.rows = lines.subList(headed ? 1 : 0, lines.size());
        int width = lines.stream().mapToInt(Line::width).max().orElse(0);
        int[] values = new int[width];
        int[] texts = new int[width];
        for (Line row : rows) {
            for (int index = 0; index < row.width(); index++) {
                Mark mark = mark(row.raw(index));
                values[index] += mark.isValue() ? 1 : 0;
                texts[index] += mark.kind() == Mark.Kind.TEXT ? 1 : 0;
            }
        }
        for (int index = 0; index < width; index++) {
            String name = headed ? TypedText.tidy(lines.get(0).cell(index)) : "";
            Column column = new Column(index, name, values[index], texts[index]);
            if (!name.isEmpty() || !column.isEmpty()) {
                columns.add(column);
            }
        }
    }

    /** Returns a sheet's lines below any titles, with at most one header row. */
    static List<Line> body(Sheet sheet) {
        if (sheet.lines.isEmpty()) {
            throw sheet.origin.error("The file is empty.");
        }
        int titles = Preamble.titles(sheet.lines);
        if (titles > 0) {
            List<String> skipped = sheet.lines.stream()
                    .limit(titles)
                    .map(line -> String.join(", ", line.filled()))
                    .toList();
            sheet.notes.add("title " + TypedText.some(skipped) + " skipped");
        }
        return Preamble.withOneHeader(sheet.lines.subList(titles, sheet.lines.size()));
    }

    Mark mark(String cell) {
        Mark mark = marks.get(cell);
        if (mark == null) {
            mark = Mark.of(cell);
            if (marks.size() < MAX_REMEMBERED) {
                marks.put(cell, mark);
            }
        }
        return mark;
    }

    Location at(Line line) {
        return sheet.at(line);
    }

    /** Returns the place of the header, or of the first row. */
    Location top() {
        return at(header == null ? rows.get(0) : header);
    }

    /** Returns whether a form wrote this table, so that it may hold other questions too. */
    boolean isForm() {
        return columns.stream().anyMatch(column -> Vocabulary.isTime(column.header()));
    }

    /** Returns a column's different cells, whatever their spacing and case, without blanks. */
    Set<String> distinct(Column column) {
        Set<String> cells = new LinkedHashSet<>();
        for (Line row : rows) {
            cells.add(TypedText.fold(row.cell(column.index())));
        }
        cells.remove("");
        return cells;
    }

    /** Refuses a row that runs past the header, as one with an unquoted separator in a name does. */
    void checkWidths() {
        for (Line row : rows) {
            if (header != null && row.width() > header.width()) {
                throw at(row).error("This row has " + row.width() + " cells, but the header has " + header.width()
                        + "; put quotes around a name that holds the separator, or give "
                        + Location.quote(row.cell(row.width() - 1)) + " a header.");
            }
        }
    }

    /** Returns the one column that a flag names. */
    Column find(String wanted, String flag) {
        List<Column> found = select(wanted, flag);
        if (found.size() > 1) {
            throw top().error(flag + " " + Location.quote(wanted) + " fits both " + found.get(0) + " and " + found.get(1)
                    + "; give the column's letter.");
        }
        return found.get(0);
    }

    /** Returns the columns that a flag names: by header, letter, number, range or part of a header, or a list of these. */
    List<Column> select(String wanted, String flag) {
        List<Column> whole = matching(wanted);
        if (!whole.isEmpty()) {
            return whole;
        }
        Set<Column> found = new LinkedHashSet<>();
        for (String part : wanted.split(",", -1)) {
            List<Column> some = matching(part);
            if (some.isEmpty()) {
                List<String> headers = columns.stream()
                        .map(Column::header)
                        .filter(name -> !name.isEmpty())
                        .toList();
                throw top().error(flag + ": " + Spelling.unknown("column", part, headers));
            }
            found.addAll(some);
        }
        return new ArrayList<>(found);
    }

    private List<Column> matching(String wanted) {
        String key = TypedText.fold(wanted);
        List<Column> named = columns.stream()
                .filter(column -> TypedText.fold(column.header()).equals(key))
                .toList();
        if (!named.isEmpty() || key.isEmpty()) {
            return named;
        }
        Matcher range = RANGE.matcher(key);
        int from = position(range.matches() ? range.group(1) : key);
        int to = position(range.matches() ? range.group(2) : key);
        if (from >= 0 && to >= 0) {
            return columns.stream()
                    .filter(column -> column.index() >= from && column.index() <= to)
                    .toList();
        }
        return columns.stream()
                .filter(column ->
                        key.length() > 1 && TypedText.fold(column.header()).contains(key))
                .toList();
    }

    private int position(String key) {
        for (Column column : columns) {
            if (key.equalsIgnoreCase(column.letters()) || key.equals(Integer.toString(column.index() + 1))) {
                return column.index();
            }
        }
        return -1;
    }
}
