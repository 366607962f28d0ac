package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;

/**
 * A table with a row for an item or an agent, and the columns that name it.
 *
 * @param nameColumns one column, or a first and a last name
 */
record NameList(DataTable table, ListSide side, NameTable known, List<Column> nameColumns) {
    /** A name in two parts is sought among this many columns of text. */
    private static final int MAX_JOINED = 8;

    /** Returns a sheet as a table, with a header if its first row is no entry. */
    static DataTable table(Sheet sheet, Draft draft) {
        NameCensus.check(sheet);
        List<Line> lines = sheet.lines;
        if (lines.isEmpty() || !opensWithEntry(lines, draft)) {
            lines = DataTable.body(sheet);
        }
        DataTable table = new DataTable(sheet, lines, !opensWithEntry(lines, draft));
        if (table.columns.isEmpty()) {
            throw sheet.origin.error("The table is empty.");
        }
        table.checkWidths();
        if (draft.withoutWishes && table.header == null) {
            draft.warnings.add(
                    "list without a header",
                    table.at(lines.get(0)),
                    Location.quote(lines.get(0).filled().get(0))
                            + " is taken as a name. If it is a header, change it to Name or Item.");
        }
        return table;
    }

    private static boolean opensWithEntry(List<Line> lines, Draft draft) {
        Line line = lines.get(0);
        List<String> cells = line.filled();
        if (!NameCells.holds(draft.agents, line) && !NameCells.holds(draft.items, line) && headsColumn(lines, draft)) {
            return false;
        }
        if (Vocabulary.isAgent(cells.get(0)) || Vocabulary.isItem(cells.get(0))) {
            return cells.stream().skip(1).anyMatch(Numbers::isNumber) && repeatsBelow(lines);
        }
        boolean ruled = cells.stream()
                .anyMatch(cell -> RuleHeading.of(cell, ListSide.ITEMS).isPresent()
                        || RuleHeading.of(cell, ListSide.AGENTS).isPresent());
        return NameCells.holds(draft.agents, line)
                || NameCells.holds(draft.items, line)
                || (cells.stream().anyMatch(Numbers::isNumber) && repeatsBelow(lines))
                || (!ruled
                        && (cells.stream().anyMatch(cell -> cell.matches("\\S+@\\S+\\.\\w+"))
                                || lines.stream().allMatch(row -> row.filled().size() == 1)
                                || (repeatsBelow(lines) && recursBelow(lines))));
    }

    /** With no wishes there are no known names, so a first cell that looks unlike all those below it is a header too. */
    private static boolean headsColumn(List<Line> lines, Draft draft) {
        String cell = lines.get(0).filled().get(0);
        Function<String, List<Boolean>> shape = name -> List.of(
                name.matches(".*\\d.*"),
                name.contains(" "),
                name.contains("@"),
                Character.isUpperCase(name.codePointAt(0)));
        Set<List<Boolean>> below = lines.stream()
                .skip(1)
                .limit(draft.withoutWishes ? lines.size() : 0)
                .map(line -> shape.apply(line.filled().get(0)))
                .collect(Collectors.toSet());
        return draft.namedHeaders.contains(TypedText.fold(cell))
                || (draft.withoutWishes
                        && (Vocabulary.is(WordKind.ATTRIBUTE, cell)
                                || (lines.size() > 2
                                        && below.size() == 1
                                        && !below.contains(shape.apply(cell))
                                        && cell.matches("[\\p{L} ]+"))));
    }

    /** Returns whether the first row has numbers wherever the second has, as "room,2" above "hall,3" does. */
    private static boolean repeatsBelow(List<Line> lines) {
        Line next = lines.get(Math.min(1, lines.size() - 1));
        return IntStream.range(0, next.width())
                .allMatch(at -> Numbers.isNumber(next.cell(at))
                                == Numbers.isNumber(lines.get(0).cell(at))
                        || !next.has(at)
                        || !lines.get(0).has(at));
    }

    /** Returns whether a later cell of the first row turns up again in its column, as a role does and a header does not. */
    private static boolean recursBelow(List<Line> lines) {
        Line first = lines.get(0);
        return lines.stream()
                .skip(1)
                .filter(row -> !row.cell(0).equals(first.cell(0)))
                .anyMatch(row -> IntStream.range(1, first.width())
                        .anyMatch(at -> first.has(at) && first.cell(at).equals(row.cell(at))));
    }

    /** Returns the list whose names are in the column, or for agents the two, in which most of the known ones stand. */
    static NameList bestFit(DataTable table, ListSide side, NameTable known) {
        List<Column> candidates = table.columns.stream()
                .filter(column -> RuleHeading.of(column.header(), side).isEmpty())
                .sorted(Comparator.comparing(column -> !(side == ListSide.ITEMS
                        ? Vocabulary.isItem(column.header())
                        : Vocabulary.isAgent(column.header()))))
                .toList();
        List<List<Column>> options = new ArrayList<>();
        (candidates.isEmpty() ? table.columns : candidates).forEach(column -> options.add(List.of(column)));
        NameList best = best(table, side, known, options);
        if (side == ListSide.AGENTS && 2 * best.knownCount() < Math.min(known.size(), table.rows.size())) {
            List<Column> texts = candidates.stream()
                    .filter(column -> !column.holdsValues())
                    .limit(MAX_JOINED)
                    .toList();
            texts.forEach(first -> texts.forEach(last -> options.add(List.of(first, last))));
            return best(table, side, known, options);
        }
        return best;
    }

    private static NameList best(DataTable table, ListSide side, NameTable known, List<List<Column>> options) {
        NameList best = new NameList(table, side, known, options.get(0));
        long most = 0;
        for (List<Column> option : options) {
            NameList list = new NameList(table, side, known, option);
            long count = list.knownCount();
            if (count > most) {
                best = list;
                most = count;
            }
        }
        return best;
    }

    /** Returns how many different known names the list holds. */
    long knownCount() {
        return table.rows.stream()
                .mapToInt(row -> known.findAsTyped(typed(row)))
                .filter(number -> number >= 0)
                .distinct()
                .count();
    }

    /** Returns a row's name as it was typed. */
    String typed(Line row) {
        return nameColumns.stream().map(column -> row.raw(column.index())).collect(Collectors.joining(" "));
    }

    /** Returns a row's name as the instance has it. An unknown one is refused. */
    String subject(Line row) {
        return known.name(known.numberAsTyped(typed(row), table.at(row)));
    }

    /** Returns the rows less a repeated header and a last row of totals, of which it warns. */
    List<Line> entries(Draft draft) {
        List<Line> entries = new ArrayList<>();
        Line header = table.header;
        for (Line row : table.rows) {
            boolean last = row.number() == table.rows.get(table.rows.size() - 1).number();
            boolean totals = last && Vocabulary.is(WordKind.TOTAL, row.filled().get(0));
            if (known.findAsTyped(typed(row)) < 0
                    && (totals || (header != null && row.filled().equals(header.filled())))) {
                draft.warnings.add(
                        "skipped row",
                        table.at(row),
                        "This row " + (totals ? "of totals" : "repeats the header, and") + " is skipped.");
            } else {
                entries.add(row);
            }
        }
        return entries;
    }

    List<Column> otherColumns() {
        // A session may be named by its class and its period, which are columns all the same.
        return table.columns.stream()
                .filter(column -> !nameColumns.contains(column) || (side == ListSide.ITEMS && nameColumns.size() > 1))
                .toList();
    }

    /** Returns a column's cells in these rows, each with its row's name. */
    ListColumn cells(Column column, List<Line> rows, List<String> subjects) {
        List<ListColumn.Filled> cells = new ArrayList<>();
        for (int k = 0; k < rows.size(); k++) {
            String cell = rows.get(k).cell(column.index());
            if (!CellMark.isBlank(cell)) {
                cells.add(new ListColumn.Filled(subjects.get(k), cell, table.at(rows.get(k))));
            }
        }
        return new ListColumn(
                side,
                column.header(),
                column.letters(),
                table.sheet.origin,
                cells,
                new SheetCells(new Numbers(table.sheet, null)));
    }

    String describeNames() {
        return nameColumns.stream().map(Column::toString).collect(Collectors.joining(" and "));
    }

    record SheetCells(Numbers numbers) implements ListColumn.CellReader {
        @Override
        public boolean isTick(String cell) {
            return WordList.get().has(WordKind.TICKED, Vocabulary.words(cell))
                    || (Vocabulary.words(cell).isEmpty() && WordList.get().has(WordKind.YES, WordList.answer(cell)));
        }

        @Override
        public boolean isNone(String cell) {
            return WordList.get().has(WordKind.UNTICKED, Vocabulary.words(cell))
                    || WordList.get().has(WordKind.NOTHING, Vocabulary.words(cell))
                    || (Vocabulary.words(cell).isEmpty() && WordList.get().has(WordKind.NO, WordList.answer(cell)));
        }

        @Override
        public boolean isNumber(String cell) {
            return Numbers.isNumber(cell);
        }

        @Override
        public double number(String cell, Location place) {
            return numbers.parse(cell, place);
        }

        @Override
        public int whole(String cell, String what, Location place) {
            return numbers.whole(cell, what, place);
        }
    }
}
