package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.internal.sheet.Line;
import org.jspecify.annotations.Nullable;

/** Tells the rarer shapes of table, most of which {@link Reshaping} reads. */
final class Shapes {
    private static final int MAX_ABOVE = 10;
    private static final int MAX_JOINED = 3;

    private Shapes() {}

    /** Returns the lines with each table that repeats the header beside the first moved into the first one's columns. */
    static List<Line> stacked(List<Line> lines) {
        for (int top = 0; top < Math.min(MAX_ABOVE, lines.size() - 1); top++) {
            Line header = lines.get(top);
            List<String> cells =
                    IntStream.range(0, header.width()).mapToObj(header::cell).toList();
            int from = IntStream.range(0, cells.size())
                    .filter(header::has)
                    .findFirst()
                    .orElse(0);
            int step = cells.subList(from + 1, cells.size()).indexOf(cells.get(from)) + 1;
            if (step > 1
                    && IntStream.range(from + step, cells.size())
                            .allMatch(at -> cells.get(at).equals(cells.get(at - step)))
                    && header.filled().size()
                                    % slice(header, from, step).filled().size()
                            == 0
                    && cells.stream().anyMatch(Vocabulary::isAgent)
                    && !lines.get(top + 1).filled().stream().allMatch(cells::contains)) {
                List<Line> stacked = new ArrayList<>(lines.subList(0, top));
                stacked.add(slice(header, 0, from + step));
                for (Line row : lines.subList(top + 1, lines.size())) {
                    for (int start = from; start < row.width(); start += step) {
                        stacked.add(moved(slice(row, start, step), from));
                    }
                }
                stacked.removeIf(line -> line.width() == 0);
                return stacked;
            }
        }
        return lines;
    }

    private static Line slice(Line line, int from, int count) {
        return new Line(
                line.number(),
                IntStream.range(from, from + count).mapToObj(line::raw).toList());
    }

    private static Line moved(Line line, int by) {
        return new Line(
                line.number(),
                IntStream.range(-by, line.width())
                        .mapToObj(at -> at < 0 ? "" : line.raw(at))
                        .toList());
    }

    /**
     * Returns the column of days or the like, for several of which one person has a row, or one pair of a long table. If
     * the items are days themselves, it is any column of words that tells such rows apart.
     */
    static Optional<Column> period(DataTable table, List<Column> names, @Nullable Column item, List<Column> wishes) {
        List<Column> who = item == null ? names : with(names, item);
        int people = table.distinct(who).size();
        if (who.isEmpty() || table.header == null || people == table.rows.size()) {
            return Optional.empty();
        }
        return table.columns.stream()
                .filter(column -> !who.contains(column) && !wishes.contains(column) && !column.isEmpty())
                .filter(column -> ChoiceSeries.place(column) == 0
                        && (holdsPeriods(table, column)
                                || (item != null && holdsPeriods(table, item) && column.texts() == table.rows.size())))
                .filter(column -> {
                    int pairs = table.distinct(with(who, column)).size();
                    int periods = table.distinct(column).size();
                    // The date of a response also changes when somebody answers again, but few do.
                    return column.isTime()
                            ? 2 * pairs > 3 * people && 2 * periods <= pairs
                            : pairs > people && periods < pairs;
                })
                .findFirst();
    }

    private static boolean holdsPeriods(DataTable table, Column column) {
        return ChoiceSeries.isPeriod(column.header()) || CellShape.areSlots(table.distinct(column));
    }

    private static List<Column> with(List<Column> columns, Column last) {
        return Stream.concat(columns.stream(), Stream.of(last)).toList();
    }

    /** Returns the first column, with those after it that are needed to tell the rows apart, as a date needs a shift. */
    static List<Column> rowNames(DataTable table) {
        for (int count = 1; count <= Math.min(MAX_JOINED, table.columns.size() - 1); count++) {
            List<Column> names = table.columns.subList(0, count);
            Column last = names.get(count - 1);
            if (count > 1 && (last.holdsValues() || !namesThings(table, last))) {
                break;
            }
            if (table.distinct(names).size() == table.rows.size()) {
                return names;
            }
        }
        return table.columns.subList(0, 1);
    }

    private static boolean namesThings(DataTable table, Column column) {
        return Vocabulary.isItem(column.header())
                || ChoiceSeries.isPeriod(column.header())
                || table.distinct(column).stream().allMatch(ChoiceSeries::isPeriod);
    }

    /** Returns the columns that run 1, 2, 3 downwards, if most of a grid's do and its rows do not. */
    static List<Column> rankedDownwards(Clues clues) {
        List<Line> rows = clues.table.rows;
        List<Column> ranked = Clues.where(
                clues.values,
                column -> column.values() > 2 && clues.isStrict(rows.stream().map(row -> row.cell(column.index()))));
        return 2 * ranked.size() > Math.max(2, clues.values.size()) && !clues.areStrict(ranked) ? ranked : List.of();
    }

    /** Returns whether each row is a place, such as "2nd choice", and each column holds one person's choices. */
    static boolean rowsArePlaces(DataTable table, List<Column> who, List<Column> columns) {
        return who.size() == 1
                && table.rows.size() > 1
                && !columns.isEmpty()
                && table.rows.stream().allMatch(row -> place(table, who.get(0), row) > 0)
                && table.rows.stream()
                                .map(row -> place(table, who.get(0), row))
                                .distinct()
                                .count()
                        == table.rows.size()
                && columns.stream()
                        .allMatch(column -> column.values() == 0
                                && !column.header().isEmpty()
                                && !Vocabulary.isAgent(column.header())
                                && !Vocabulary.isItem(column.header())
                                && ChoiceSeries.place(column) == 0
                                && table.distinct(column).size() >= column.texts());
    }

    static int place(DataTable table, Column places, Line row) {
        String cell = row.cell(places.index());
        CellMark mark = table.mark(cell);
        return mark.kind() == CellMark.CellKind.RANK
                        || (mark.isValue() && Vocabulary.cells(places.header()) == Cells.RANKS)
                ? mark.rank()
                : Ordinals.inHeader(cell);
    }

    /** Returns whether each ranking is one column of lists. */
    static boolean areLists(DataTable table, List<List<Column>> wishes) {
        return table.header != null
                && wishes.stream()
                        .allMatch(one -> one.size() == 1
                                && ChoiceSeries.place(one.get(0)) == 0
                                && ListLayout.holdsLists(table, one.get(0)));
    }

    /** Returns whether a form has several runs of choices, of which each person was shown one. */
    static boolean branches(Clues clues) {
        return clues.series.size() > 1
                && clues.series.stream().noneMatch(one -> one.get(0).isEmpty())
                && clues.table.rows.stream()
                        .allMatch(row -> clues.series.stream()
                                        .filter(one -> one.stream().anyMatch(column -> row.has(column.index())))
                                        .count()
                                < 2);
    }
}
