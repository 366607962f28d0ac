package org.evenhand.instances.internal.table;

import static org.evenhand.instances.internal.table.Objection.CLEAR;
import static org.evenhand.instances.internal.table.Objection.FATAL;
import static org.evenhand.instances.internal.table.Objection.GRAVE;
import static org.evenhand.instances.internal.table.Objection.NOTE;
import static org.evenhand.instances.internal.table.Objection.SLIGHT;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;

/** The part of a {@link Judge}'s work that asks whether a plan's wishes look like wishes, and its items like items. */
record WishJudge(TablePlan plan, Clues clues, Judge judge) {
    void check() {
        List<Column> columns = plan.columns();
        judge.object(
                columns.stream().allMatch(Column::isEmpty) && columns.size() < clues.table.columns.size(),
                clues.worded || columns.size() + 1 == clues.table.columns.size() ? CLEAR : FATAL,
                "Nobody ranks anything",
                "layout");
        switch (plan.layout()) {
            case CHOICES -> checkChoices(columns);
            case PERIODS -> checkPeriods();
            case LIST -> checkList(columns.get(0));
            case GRID, TRANSPOSED, AUTO -> checkGrid(columns);
            case LONG -> checkPairs(Objects.requireNonNull(plan.item()), columns.get(0));
        }
        if (plan.layout() != Layout.LONG && !(plan.layout() == Layout.CHOICES && hasOneHeader(columns))) {
            checkLeftOut(columns);
        }
    }

    /** One header over several columns, such as "Want", makes them belong together but does not order them. */
    private static boolean hasOneHeader(List<Column> columns) {
        return columns.size() > 1
                && !columns.get(0).header().isEmpty()
                && columns.stream().map(Column::header).distinct().count() == 1;
    }

    /** Nothing may be left out that looks as much like wishes as what is read. */
    private void checkLeftOut(List<Column> columns) {
        Set<Column> used = new HashSet<>(columns);
        Comparator<Column> byClaim = Comparator.comparing(clues::claim);
        Clues.Likeness own = clues.claim(Collections.max(columns, byClaim));
        clues.pool.stream()
                .filter(column -> !used.contains(column) && clues.claim(column) != Clues.Likeness.NONE)
                .max(byClaim)
                .ifPresent(other -> {
                    int lead = clues.claim(other).compareTo(own);
                    judge.object(
                            lead >= 0,
                            lead > 0 ? GRAVE + CLEAR : CLEAR,
                            "There may be wishes in " + other + " as well as in " + columns.get(0),
                            "layout",
                            "columns");
                });
    }

    private void checkChoices(List<Column> columns) {
        DataTable table = clues.table;
        boolean series = clues.series.contains(columns);
        boolean gap = clues.worded
                && ChoiceSeries.place(
                                clues.series.get(0).get(clues.series.get(0).size() - 1))
                        > clues.series.get(0).size();
        if (series && clues.series.size() == 1) {
            clues.strays(columns).stream()
                    .limit(1)
                    .forEach(stray -> judge.object(
                            true,
                            gap ? CLEAR : NOTE,
                            "The header of " + stray + " asks for no place, but it holds the same names as the choices"
                                    + (gap ? "" : "; it is not used"),
                            "columns"));
        } else if (!series && !clues.series.isEmpty()) {
            judge.object(true, gap ? CLEAR : GRAVE, "One of the choices is not headed as one", "columns");
        } else if (!series) {
            boolean headed =
                    columns.stream().skip(1).anyMatch(column -> !column.header().isEmpty());
            String finding = hasOneHeader(columns)
                    ? "Several columns are headed "
                            + Location.quote(columns.get(0).header())
                    : "The headers from " + columns.get(0) + " on do not number their cells as choices";
            judge.object(headed, GRAVE, finding, "layout", "columns");
        }
        if ((series && clues.worded) || hasOneHeader(columns)) {
            return;
        }
        List<Column> shared = clues.overlapping(columns);
        boolean words = Column.areMostlyText(columns);
        judge.object(clues.repeatWithinRows(columns), GRAVE, "Most rows name a choice twice", "layout");
        judge.object(
                !words,
                columns.stream().anyMatch(column -> column.bids() > 0) ? FATAL : CLEAR,
                "The choices are numbers or answers, not names",
                "layout");
        judge.object(
                shared.isEmpty() && !series && table.header != null && table.rows.size() > 2,
                GRAVE,
                "No item is named in two columns",
                "layout",
                "columns");
        Clues.where(
                        columns,
                        column -> words
                                && !shared.contains(column)
                                && column.texts() + column.bids() == 0
                                && !column.isEmpty())
                .stream()
                .limit(1)
                .forEach(column -> judge.object(
                        true,
                        GRAVE,
                        "There are only numbers in " + column + ", while the other choices are words",
                        "columns"));
        Clues.where(clues.answers, column -> table.header == null && column.holdsValues() && !columns.contains(column))
                .stream()
                .limit(1)
                .forEach(column -> judge.object(
                        true,
                        GRAVE,
                        "There are only numbers in " + column + ", while the other choices are words",
                        "columns"));
        judge.object(
                !series
                        && !shared.contains(columns.get(0))
                        && shared.size() == columns.size() - 1
                        && !shared.isEmpty()
                        && table.rows.size() > 2,
                SLIGHT,
                "What is in " + columns.get(0) + " is in no other column, so it may be no choice",
                "columns");
    }

    private void checkList(Column column) {
        boolean single = !clues.lists.contains(column) && !Vocabulary.isValue(column.header());
        boolean aside = Vocabulary.is(WordKind.ATTRIBUTE, column.header())
                || Vocabulary.mentions(WordKind.OTHER_PERSON, column.header());
        judge.object(single, aside ? GRAVE : SLIGHT, "There are no lists in " + column, "layout", "columns");
    }

    private void checkPeriods() {
        boolean apart =
                plan.wishes().stream().mapToInt(one -> clues.words(one).size()).sum()
                        == clues.words(plan.columns()).size();
        boolean timed = ChoiceSeries.periods(plan.wishes()).stream().allMatch(ChoiceSeries::isPeriod);
        judge.object(
                !apart || !timed,
                clues.claim(plan.columns().get(0)) == Clues.Likeness.FAINT ? GRAVE : CLEAR + 1,
                "There are several rankings in each row",
                "layout");
    }

    private void checkGrid(List<Column> columns) {
        DataTable table = clues.table;
        Set<Column> used = new HashSet<>(columns);
        List<String> headers = columns.stream().map(Column::header).toList();
        judge.object(
                clues.worded && clues.series.get(0).stream().anyMatch(used::contains),
                FATAL,
                "The headers ask for choices",
                "layout",
                "scale");
        Set<String> seen = new HashSet<>();
        headers.stream()
                .filter(header -> table.header != null && (header.isEmpty() || !seen.add(header)))
                .limit(1)
                .forEach(header -> judge.object(
                        true,
                        FATAL - 1,
                        header.isEmpty()
                                ? "A column has no header"
                                : "Several columns are headed " + Location.quote(header),
                        "layout"));
        boolean labels = columns.size() < 3
                && headers.stream().allMatch(header -> header.indexOf(' ') < 0 && Vocabulary.isValue(header));
        boolean besideItems =
                table.columns.stream().anyMatch(column -> !used.contains(column) && Vocabulary.isItem(column.header()));
        judge.object(
                besideItems
                        && (labels
                                || (plan.layout() == Layout.GRID
                                        && !table.isForm()
                                        && headers.stream().anyMatch(Vocabulary::isValue))),
                labels ? FATAL : GRAVE,
                (plan.who().isEmpty() || Vocabulary.isItem(plan.who().get(0).header())
                                ? "No column names the agents: "
                                : "")
                        + "The header " + Location.quote(headers.get(0))
                        + " says what its cells are, and names nothing",
                "layout");
        if (Column.areMostlyText(columns)
                || columns.stream().anyMatch(column -> column.values() == 0 && column.texts() > 0)) {
            boolean few = 3 * clues.words(columns).size() <= Math.max(21, columns.size() * table.rows.size());
            boolean answers = (few && clues.repeatWithinRows(columns))
                    || (columns.size() > 1 && clues.words(columns).size() < Math.min(3, columns.size()))
                    || 4 * columns.stream().mapToInt(Column::bids).sum()
                            > columns.stream().mapToInt(Column::texts).sum();
            judge.object(
                    !answers,
                    columns.size() == 1
                                    || !clues.series.isEmpty()
                                    || clues.words(columns).size() > 4
                            ? FATAL
                            : GRAVE,
                    "The cells are words that are not known as answers",
                    "layout",
                    "scale");
        }
        for (Column aside : clues.asides) {
            judge.object(
                    used.contains(aside),
                    used.size() == clues.asides.size() && !clues.table.isForm() ? FATAL : CLEAR + SLIGHT,
                    "What is in " + aside + " seems to describe the rows",
                    "columns");
            judge.object(
                    !used.contains(aside) && clues.questions(columns).isEmpty(),
                    NOTE,
                    "What is in " + aside + " seems to describe the agents, so it is not taken for an item",
                    "columns");
        }
        Clues.where(
                        clues.answers,
                        column -> column.values() == 0
                                && !used.contains(column)
                                && column.index() > columns.get(0).index()
                                && column.index()
                                        < columns.get(columns.size() - 1).index()
                                && table.distinct(column).size() < column.texts())
                .forEach(column -> judge.object(
                        true,
                        NOTE,
                        "There is no number, rank or bid in " + column + ", so it is not taken for an item",
                        "columns"));
        Set<String> questions = clues.questions(columns).keySet();
        judge.object(
                table.isForm() && questions.size() > 1,
                CLEAR,
                "The questions " + TypedText.some(List.copyOf(questions)) + " could each hold the preferences",
                "columns");
        judge.object(columns.size() == 1, 1, "There is only one item", "layout", "columns");
        checkDirection(columns, headers);
    }

    private void checkDirection(List<Column> columns, List<String> headers) {
        DataTable table = clues.table;
        boolean transposed = plan.layout() == Layout.TRANSPOSED;
        boolean strict = transposed
                ? columns.stream()
                        .allMatch(column -> clues.isStrict(table.rows.stream().map(row -> row.cell(column.index()))))
                : clues.areStrict(columns);
        boolean bare = columns.stream().allMatch(column -> column.bids() == 0) && !Column.areMostlyText(columns);
        boolean told = clues.hints.cells() != Cells.AUTO
                || table.columns.stream().anyMatch(column -> Vocabulary.cells(column.header()) != Cells.AUTO)
                || columns.stream()
                        .anyMatch(column -> table.mark(table.rows.get(0).cell(column.index()))
                                        .kind()
                                == CellMark.CellKind.RANK);
        Optional<String> spoiler = strict || transposed
                ? Optional.empty()
                : clues.spoilers(columns).stream()
                        .findFirst()
                        .map(end -> "Each row ranks 1, 2, 3 and so on, but for " + end);
        judge.object(
                !strict && bare && !told,
                SLIGHT,
                spoiler.orElse("The numbers are not 1, 2, 3 and so on, and the header does not say what they are"));
        spoiler.ifPresent(finding -> judge.object(
                told && table.rows.size() > 2, NOTE, finding + ", which is read as an item too", "columns"));
        boolean people = 2 * headers.stream().filter(CellShape::isEmail).count() > headers.size();
        if (transposed) {
            Column names = plan.who().get(0);
            boolean things = Vocabulary.isItem(names.header()) || people || CellShape.areSlots(table.distinct(names));
            boolean ofAgents = table.columns.stream()
                            .anyMatch(column -> Vocabulary.isAgent(column.header()) && !column.holdsValues())
                    || Vocabulary.isAgent(names.header())
                    || (names.isTime()
                            && table.columns.stream()
                                    .anyMatch(column -> !column.isTime()
                                            && !plan.who().contains(column)
                                            && column.texts() == table.rows.size()
                                            && !columns.contains(column)));
            boolean otherwise = ofAgents
                    || CellShape.areSlots(headers)
                    || columns.stream().anyMatch(Column::isBracketed)
                    || table.distinct(plan.who()).size() < table.rows.size()
                    || (names.holdsValues() && !things && !names.header().isEmpty());
            judge.object(
                    !things || otherwise,
                    otherwise ? GRAVE + CLEAR : CLEAR,
                    "Nothing says that the rows are items",
                    "layout");
            return;
        }
        judge.object(people, GRAVE, "The headers are addresses", "layout");
    }

    /** Returns whether a column has a few words, each of them again and again. */
    static boolean holdsAnswers(DataTable table, Column column) {
        return table.distinct(column).size() <= Math.min(5, column.texts() / 2);
    }

    private void checkPairs(Column item, Column value) {
        DataTable table = clues.table;
        int rows = table.rows.size();
        boolean repeats = table.distinct(plan.who()).size() < rows;
        boolean saysItem = Vocabulary.isItem(item.header());
        boolean saysValue = Vocabulary.isValue(value.header());
        List<Column> rest = Clues.where(
                clues.answers, column -> !column.equals(item) && !column.equals(value) && !column.isEmpty());
        boolean vouched = item.holdsValues()
                ? saysItem && saysValue && rest.stream().noneMatch(Column::holdsValues)
                : saysValue || (rest.isEmpty() && (saysItem || table.header == null));
        judge.object(!repeats && !vouched, GRAVE + CLEAR, "No agent has a second row", "layout");
        judge.object(
                !saysItem && !saysValue && (item.holdsValues() || !rest.isEmpty()),
                table.header == null && rest.isEmpty() ? SLIGHT : item.holdsValues() && !rest.isEmpty() ? FATAL : GRAVE,
                "No header says that " + item + " holds items",
                "itemColumn",
                "layout");
        judge.object(
                !saysItem && saysValue && item.holdsValues(),
                CLEAR,
                "No header says that " + item + " holds items",
                "itemColumn");
        judge.object(
                !value.holdsValues() && !(repeats && saysValue),
                repeats && holdsAnswers(table, value) ? CLEAR : FATAL,
                "There are words in " + value,
                "layout");
        judge.object(
                clues.asides.contains(value) && !saysValue,
                FATAL,
                "What is in " + value + " seems to describe the rows",
                "columns");
        judge.object(clues.worded && !repeats, GRAVE + CLEAR, "There are choices in other columns", "layout");
        int pairs = table.distinct(
                        Stream.concat(plan.who().stream(), Stream.of(item)).toList())
                .size();
        judge.object(
                pairs == table.distinct(plan.who()).size() && repeats && !saysItem,
                GRAVE,
                "No agent has two items in " + item,
                "itemColumn");
        rest.stream()
                .filter(column -> column.holdsValues()
                        && !Vocabulary.isConflict(column.header())
                        && (!saysValue || Vocabulary.isValue(column.header())))
                .max(Comparator.comparing(column -> Vocabulary.isValue(column.header())))
                .ifPresent(other -> judge.object(
                        true,
                        !saysValue && Vocabulary.isValue(other.header()) ? GRAVE : CLEAR,
                        "It is not clear which column holds the value",
                        "columns"));
    }
}
