package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Layout;

/** What the columns beside some names look like, in a sample of the rows. Proposers and judges both go by this. */
final class Clues {
    /** How strongly a column claims to hold wishes, the weakest first. */
    enum Likeness {
        NONE,
        FAINT,
        CELLS,
        HEADER,
        PLACE
    }

    final DataTable table;
    final TableHints hints;
    final List<Column> who;

    /** The columns that may hold wishes. */
    final List<Column> pool;

    /** Those that are no remarks. */
    final List<Column> answers;

    final List<List<Column>> series;

    /** Whether the headers of the series say "choice" or the like, and not just a number. */
    final boolean worded;

    final List<Column> lists;

    /** The columns of numbers, ranks or bids, with the empty ones. */
    final List<Column> values;

    /** Those of them that describe the person, as a class or a load does, or that answer another question. */
    final Set<Column> asides = new LinkedHashSet<>();

    /** The columns of words that share a word with another. */
    final List<Column> alike;

    private final Map<Column, Likeness> claims = new HashMap<>();

    Clues(DataTable table, TableHints hints, List<Column> who, List<Column> others) {
        this.table = table;
        this.hints = hints;
        this.who = who;
        boolean picked = hints.columns() != null;
        pool = picked ? others : where(others, column -> !ConflictColumns.refusesAny(table, column, others));
        answers = where(
                pool,
                column -> picked
                        || !Vocabulary.isRemark(column.header())
                        || Vocabulary.isValue(column.header())
                        || hints.cells() == Cells.TICKS
                        || asksForTicks(column));
        List<List<Column>> placed = ChoiceSeries.worded(pool);
        worded = !placed.isEmpty() && !areItems(placed.get(0));
        series = worded
                ? placed
                : ChoiceSeries.numbered(answers).stream()
                        .filter(Column::areMostlyText)
                        .toList();
        values = picked ? pool : findValues();
        List<Column> texts = where(answers, column -> column.texts() > 0 || column.bids() > 0);
        alike = texts.stream().anyMatch(column -> column.texts() > 0) ? overlapping(texts) : List.of();
        lists = where(answers, column -> !column.holdsValues() && ListLayout.holdsLists(table, column));
        if (!picked) {
            findAsides();
        }
        List<Column> counted = where(values, column -> column.values() > 0 && !asides.contains(column));
        claim(counted, counted.size() > 1 ? Likeness.CELLS : Likeness.FAINT);
        claim(alike, Likeness.CELLS);
        for (Column list : lists) {
            boolean asked = Vocabulary.isValue(list.header())
                    || Vocabulary.words(list.header()).contains("prefer");
            claim(
                    List.of(list),
                    asked
                            ? Likeness.HEADER
                            : ListLayout.separator(table, list).equals(",") ? Likeness.FAINT : Likeness.CELLS);
        }
        boolean timed =
                series.size() > 1 && ChoiceSeries.periods(series).stream().allMatch(ChoiceSeries::isPeriod);
        for (List<Column> one : series) {
            claim(
                    one,
                    worded ? Likeness.PLACE : timed || !overlapping(one).isEmpty() ? Likeness.HEADER : Likeness.FAINT);
        }
    }

    static List<Column> where(List<Column> columns, Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    Likeness claim(Column column) {
        return claims.getOrDefault(column, Likeness.NONE);
    }

    private void claim(List<Column> columns, Likeness claim) {
        columns.forEach(column -> claims.merge(column, claim, (one, other) -> one.compareTo(other) > 0 ? one : other));
    }

    static boolean asksForTicks(Column column) {
        return Vocabulary.mentions(WordKind.TICKS, column.header());
    }

    /** Options called "Choice 1" have a yes or a no below them, "Pick 3" heads a list, and "Premier" may be an item. */
    private boolean areItems(List<Column> found) {
        Column lone = found.get(0);
        if (hints.layout() != Layout.AUTO) {
            return hints.layout() == Layout.GRID || hints.layout() == Layout.TRANSPOSED;
        }
        if (found.size() == 1
                && (ChoiceSeries.place(lone) > 1
                        ? lone.holdsValues() || strays(found).isEmpty()
                        : lone.holdsValues()
                                && Vocabulary.is(WordKind.ORDINALS, lone.label())
                                && where(pool, Column::holdsValues).size() > 1)) {
            return true;
        }
        return found.stream().allMatch(column -> column.texts() == 0 && column.bids() == column.values())
                && words(found).stream().anyMatch(cell -> cell.length() > 1);
    }

    /** A slip among numbers must be refused, not make its column vanish; and an item may be called "Notes". */
    private List<Column> findValues() {
        Set<Column> plain = new HashSet<>(answers);
        return where(
                pool,
                column -> column.isEmpty()
                        ? plain.contains(column) && !Vocabulary.isAgent(column.header())
                        : column.values() > 0
                                && (column.isBracketed()
                                        || !Vocabulary.isRemark(column.header())
                                        || (!table.isForm() && !column.header().endsWith("?") && column.texts() == 0)));
    }

    private void findAsides() {
        Map<String, List<Column>> questions = questions(values);
        String question = questions.size() == 1 ? questions.keySet().iterator().next() : "";
        if (!questions.isEmpty() && (table.isForm() || Vocabulary.cells(question) != Cells.AUTO)) {
            asides.addAll(where(values, column -> !questions.containsKey(column.question())));
        } else if (values.size() == 1 || !areStrict(values)) {
            List<Column> numbers = where(
                    values,
                    column -> column.bids() == 0
                            && table.distinct(column).stream()
                                    .anyMatch(cell -> table.mark(cell).isValue()
                                            && !table.mark(cell).conflict()));
            List<Column> bids = where(values, column -> column.bids() > 0 && column.bids() == column.values());
            asides.addAll(where(values, column -> describes(column.header())));
            asides.addAll(
                    numbers.size() >= 2 * bids.size() ? bids : bids.size() >= 2 * numbers.size() ? numbers : List.of());
        }
    }

    private static boolean describes(String header) {
        return Vocabulary.is(WordKind.ATTRIBUTE, header) || RuleHeading.counts(header);
    }

    /** Returns a form's questions that have several of these columns. */
    Map<String, List<Column>> questions(List<Column> columns) {
        Map<String, List<Column>> questions = new LinkedHashMap<>();
        where(columns, column -> !column.question().isEmpty() && (column.isBracketed() || table.isForm()))
                .forEach(column -> questions
                        .computeIfAbsent(column.question(), unused -> new ArrayList<>())
                        .add(column));
        boolean several = questions.size() > 1
                && table.isForm()
                && questions.values().stream().anyMatch(asked -> asked.size() > 1);
        questions
                .values()
                .removeIf(asked ->
                        (asked.size() < 2 && !several) || asked.stream().allMatch(Column::isEmpty));
        return questions;
    }

    /** Returns the columns that have a cell in common with another, as choices among the same items do. */
    List<Column> overlapping(List<Column> columns) {
        Map<String, Integer> columnsWith = new HashMap<>();
        columns.forEach(column -> table.distinct(column).forEach(cell -> columnsWith.merge(cell, 1, Integer::sum)));
        return where(
                columns,
                column -> table.distinct(column).stream()
                        .anyMatch(cell -> columnsWith.getOrDefault(cell, 0) > 1 && !CellMark.isBlank(cell)));
    }

    /** Returns the other columns that hold the same names as some choices. */
    List<Column> strays(List<Column> choices) {
        Set<String> chosen = words(choices);
        return where(
                pool,
                column -> column.texts() > column.values()
                        && !choices.contains(column)
                        && !Vocabulary.mentions(WordKind.CONFLICT, column.header())
                        && 2
                                        * table.distinct(column).stream()
                                                .filter(chosen::contains)
                                                .count()
                                >= table.distinct(column).size());
    }

    Set<String> words(List<Column> columns) {
        Set<String> words = new LinkedHashSet<>();
        columns.forEach(column -> words.addAll(table.distinct(column)));
        words.removeIf(CellMark::isBlank);
        return words;
    }

    /** Returns whether half of the rows say one thing twice, as answers do and choices do not. */
    boolean repeatWithinRows(List<Column> columns) {
        long repeating = table.rows.stream()
                .map(row -> columns.stream()
                        .map(column -> row.cell(column.index()))
                        .filter(cell ->
                                !CellMark.isBlank(cell) && !WordList.get().has(WordKind.NOTHING, WordList.words(cell)))
                        .toList())
                .filter(cells -> new HashSet<>(cells).size() < cells.size())
                .count();
        return 2 * repeating >= table.rows.size();
    }

    /** Returns whether every row holds 1, 2, 3 and so on, which is unlikely to be chance. */
    boolean areStrict(List<Column> columns) {
        return table.rows.stream().allMatch(row -> isStrict(columns.stream().map(column -> row.cell(column.index()))));
    }

    /** Returns each end of a grid that alone keeps its rows from being strict. */
    List<Column> spoilers(List<Column> grid) {
        boolean possible = grid.size() > 2
                && table.rows.size() > 1
                && !table.sheet.mergesValues
                && hints.cells() != Cells.SCORES
                && !areStrict(grid);
        return where(
                possible ? List.of(grid.get(0), grid.get(grid.size() - 1)) : List.of(),
                end -> !end.isBracketed() && areStrict(where(grid, column -> !column.equals(end))));
    }

    boolean isStrict(Stream<String> cells) {
        int[] ranks = cells.map(table::mark)
                .filter(mark -> mark.kind() != CellMark.CellKind.BLANK)
                .mapToInt(CellMark::rank)
                .sorted()
                .toArray();
        return IntStream.range(0, ranks.length).allMatch(k -> ranks[k] == k + 1);
    }
}
