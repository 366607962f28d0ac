package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.format.TableView;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/** A sheet as a header and rows, and what each column is used for. Columns with neither header nor cell are left out. */
public final class DataTable {
    private static final int MAX_REMEMBERED = 1 << 16;
    private static final int SHAPE_SAMPLE = 30;
    private static final int SHOWN_ROWS = 8;
    private static final int MAX_KEPT = 4_000;

    public final Sheet sheet;
    public final @Nullable Line header;
    public final List<Line> rows;
    public final List<Column> columns = new ArrayList<>();

    private final Function<String, CellMark> meaning;
    private final Map<String, CellMark> marks = new HashMap<>();
    private final Map<Column, TableView.ColumnView> uses = new HashMap<>();
    private final Map<Column, Set<String>> distinct = new HashMap<>();
    private final boolean form;

    public DataTable(Sheet sheet, List<Line> lines, boolean headed) {
        this(sheet, lines, headed, CellMark::of);
    }

    public DataTable(Sheet sheet, List<Line> lines, boolean headed, Function<String, CellMark> meaning) {
        this.sheet = sheet;
        this.meaning = meaning;
        this.header = headed ? lines.get(0) : null;
        this.rows = lines.subList(headed ? 1 : 0, lines.size());
        int width = lines.stream().mapToInt(Line::width).max().orElse(0);
        int[] values = new int[width];
        int[] bids = new int[width];
        int[] texts = new int[width];
        for (Line row : rows) {
            for (int index = 0; index < row.width(); index++) {
                CellMark mark = mark(row.raw(index));
                values[index] += mark.isValue() ? 1 : 0;
                bids[index] += mark.kind() == CellMark.CellKind.BID ? 1 : 0;
                texts[index] += mark.kind() == CellMark.CellKind.TEXT ? 1 : 0;
            }
        }
        for (int index = 0; index < width; index++) {
            String name = headed ? TypedText.tidy(lines.get(0).cell(index)) : "";
            if (!name.isEmpty() || values[index] + texts[index] > 0) {
                CellShape shape = texts[index] > 0 || columns.isEmpty()
                        ? CellShape.of(sample(index), columns.isEmpty())
                        : CellShape.OTHER;
                columns.add(new Column(index, name, values[index], bids[index], texts[index], shape));
            }
        }
        this.form = columns.stream().anyMatch(Column::isTime);
    }

    /** Returns a sheet's lines below any titles, with at most one header row. */
    public static List<Line> body(Sheet sheet) {
        if (sheet.lines.isEmpty()) {
            throw sheet.origin.error("The file is empty.");
        }
        int titles = Preamble.titles(sheet.lines);
        sheet.noteSkipped("title", sheet.lines.subList(0, titles));
        return Preamble.withOneHeader(sheet.lines.subList(titles, sheet.lines.size()));
    }

    public CellMark mark(String cell) {
        CellMark mark = marks.get(cell);
        if (mark == null) {
            mark = meaning.apply(cell);
            if (marks.size() < MAX_REMEMBERED) {
                marks.put(cell, mark);
            }
        }
        return mark;
    }

    public Location at(Line line) {
        return sheet.at(line);
    }

    /** Returns the place of the header, or of the first row. */
    public Location top() {
        return at(header == null ? rows.get(0) : header);
    }

    /** Returns whether a form wrote this table, so that it may hold other questions too. */
    boolean isForm() {
        return form;
    }

    /** Returns the first column whose header is one of these, given as {@link Vocabulary#words} returns them. */
    public Optional<Column> headed(String... headers) {
        return Arrays.stream(headers)
                .flatMap(wanted -> columns.stream()
                        .filter(column -> Vocabulary.words(column.header()).equals(wanted)))
                .findFirst();
    }

    /** Returns a column's different cells, whatever their spacing and case, without blanks. */
    public Set<String> distinct(Column column) {
        // A sample's columns are asked for again and again, while a large table's would fill the heap.
        return rows.size() > MAX_KEPT
                ? distinct(List.of(column))
                : distinct.computeIfAbsent(column, unused -> distinct(List.of(column)));
    }

    /** As {@link #distinct(Column)}, for the cells of several columns joined. */
    Set<String> distinct(List<Column> joined) {
        Set<String> cells = new LinkedHashSet<>();
        for (Line row : rows) {
            cells.add(TypedText.fold(Column.join(joined, row)));
        }
        cells.remove("");
        return cells;
    }

    /** Refuses a row that runs past the header, as one with an unquoted separator in a name does. */
    public void checkWidths() {
        for (Line row : rows) {
            if (header != null && row.width() > header.width()) {
                throw at(row).error("This row has " + row.width() + " cells, but the header has " + header.width()
                        + "; put quotes around a name that holds the separator, or give "
                        + Location.quote(row.cell(row.width() - 1)) + " a header.");
            }
        }
    }

    /** Records what a column is read as. */
    public void use(Column column, ColumnRole role, String detail) {
        uses.put(column, new TableView.ColumnView(column.letters(), column.header(), role, detail));
    }

    /** Returns the columns that have no use so far. */
    public List<Column> unused() {
        return columns.stream().filter(column -> !uses.containsKey(column)).toList();
    }

    ColumnRole role(Column column) {
        TableView.ColumnView use = uses.get(column);
        return use == null ? ColumnRole.UNUSED : use.role();
    }

    public List<Column> usedAs(ColumnRole role) {
        return columns.stream()
                .filter(column -> uses.containsKey(column) && uses.get(column).role() == role)
                .toList();
    }

    public TableView view() {
        return new TableView(
                columns.stream()
                        .map(column -> uses.getOrDefault(
                                column,
                                new TableView.ColumnView(
                                        column.letters(), column.header(), ColumnRole.UNUSED, "not used")))
                        .toList(),
                rows.stream()
                        .limit(SHOWN_ROWS)
                        .map(row -> columns.stream()
                                .map(column -> row.cell(column.index()))
                                .toList())
                        .toList(),
                rows.size(),
                sheet.names,
                sheet.name);
    }

    /** Starts a doubt about the table as a whole. */
    Doubt doubt(String finding, String ask) {
        return doubt(top(), finding, ask);
    }

    Doubt doubt(Location place, String finding, String ask) {
        return new Doubt(place, finding, ask).showing(view());
    }

    private List<String> sample(int index) {
        return rows.stream()
                .limit(SHAPE_SAMPLE)
                .map(row -> TypedText.tidy(row.cell(index)))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
