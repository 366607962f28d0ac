package org.evenhand.instances.internal.table;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;

/** Finds the columns that hold the preferences beside a column of names, and hands them to the layout that fits. */
record AnswerColumns(DataTable table, TableHints hints, Draft draft) {
    private static final int MAX_OFFERED_WORDS = 3;

    /** Reads a row an agent. */
    void read(Responses responses, List<Column> others) {
        Layout layout = hints.layout();
        List<Column> headed =
                layout == Layout.AUTO || layout == Layout.CHOICES ? choices().headed(others) : List.of();
        if (!headed.isEmpty()) {
            table.checkWidths();
            ChoicesLayout.read(table, hints, responses, headed, draft);
            return;
        }
        List<Column> answers = others.stream()
                .filter(column -> hints.columns() != null
                        || !Vocabulary.isRemark(column.header())
                        || Vocabulary.isValue(column.header())
                        || hints.cells() == Cells.TICKS)
                .toList();
        List<Column> lists = listColumns(answers);
        if (layout == Layout.LIST || (layout == Layout.AUTO && !lists.isEmpty())) {
            table.checkWidths();
            ListLayout.read(table, hints, responses, theList(lists.isEmpty() ? answers : lists), draft);
            return;
        }
        List<Column> choices = layout == Layout.GRID ? List.of() : choiceColumns(answers);
        if (!choices.isEmpty()) {
            ChoicesLayout.read(table, hints, responses, choices, draft);
            return;
        }
        List<Column> items = new GridColumns(table, hints, draft).ofItems(others);
        if (!responses.nameColumns.contains(table.columns.get(table.columns.size() - 1))) {
            table.checkWidths();
        }
        new GridLayout(table, hints, draft).read(responses, items);
    }

    private ChoiceColumns choices() {
        return new ChoiceColumns(table, hints, draft);
    }

    private Column theList(List<Column> lists) {
        if (lists.size() == 1) {
            return lists.get(0);
        }
        if (lists.isEmpty()) {
            throw table.top().error("No column holds the rankings; name it with {}.", Control.of("columns"));
        }
        Doubt doubt = table.doubt("It is not clear which column holds the rankings", "Which is it?");
        lists.stream()
                .limit(TypedText.MAX_LISTED)
                .forEach(list -> doubt.answer(
                        "they are in " + list,
                        Control.of("layout", "list"),
                        Control.of("columns", new ColumnPicker(table).value(list))));
        throw doubt;
    }

    private List<Column> listColumns(List<Column> answers) {
        List<Column> filled =
                answers.stream().filter(column -> !column.isEmpty()).toList();
        if (filled.size() > 1 && hints.columns() == null) {
            filled = filled.stream()
                    .filter(column -> !Vocabulary.is(WordKind.ATTRIBUTE, column.header()) || column.holdsValues())
                    .toList();
        }
        if (filled.size() == 1
                && (hints.layout() == Layout.LIST || !filled.get(0).holdsValues())) {
            return filled;
        }
        List<Column> lists = filled.stream()
                .filter(column -> !column.holdsValues()
                        && !ListLayout.separator(table, column).isEmpty())
                .toList();
        List<Column> asked = lists.stream()
                .filter(column -> Vocabulary.isValue(column.header())
                        || Vocabulary.words(column.header()).contains("prefer"))
                .toList();
        if (!asked.isEmpty()
                && filled.stream().noneMatch(column -> column.header().isEmpty())) {
            return asked;
        }
        return lists.stream()
                .filter(column -> hints.layout() == Layout.LIST
                        || (table.isForm()
                                && ListLayout.separator(table, column).equals(";")))
                .toList();
    }

    private List<Column> choiceColumns(List<Column> answers) {
        List<Column> texts = answers.stream()
                .filter(column -> column.texts() > column.values())
                .toList();
        if (hints.layout() == Layout.AUTO && !Column.areMostlyText(answers)) {
            return List.of();
        }
        if (hints.layout() == Layout.AUTO && table.header != null) {
            checkForUnknownAnswers(answers);
        }
        List<Column> numbered = choices().numbered(answers);
        boolean besideGrid = answers.stream()
                        .filter(column -> column.holdsValues() && !numbered.contains(column))
                        .count()
                > 1;
        if (!numbered.isEmpty()
                && !(besideGrid && choices().overlapping(numbered).isEmpty())) {
            table.checkWidths();
            return numbered;
        }
        boolean unheaded =
                answers.stream().skip(1).allMatch(column -> column.header().isEmpty());
        if (hints.layout() == Layout.CHOICES || hints.columns() != null || unheaded) {
            choices().checkAlike(answers);
            return answers;
        }
        List<Column> overlapping = choices().overlapping(texts);
        if (!overlapping.isEmpty()) {
            List<Column> span = texts.stream()
                    .filter(column -> column.index() >= overlapping.get(0).index())
                    .toList();
            Doubt doubt = table.doubt(
                            "The cells are words, such as "
                                    + Location.quote(table.distinct(overlapping.get(0))
                                            .iterator()
                                            .next())
                                    + ", but the headers do not number them as choices",
                            "What are they?")
                    .answer(
                            "they name items, best first",
                            Control.of("layout", "choices"),
                            Control.of("columns", new ColumnPicker(table).value(span)));
            throw offerScales(doubt, words(span));
        }
        return List.of();
    }

    /** A few words that come again and again within a row answer a question about each column; they are no items. */
    private void checkForUnknownAnswers(List<Column> answers) {
        List<Column> headed =
                answers.stream().filter(column -> !column.header().isEmpty()).toList();
        long repeating = table.rows.stream()
                .map(row -> headed.stream()
                        .map(column -> row.cell(column.index()))
                        .filter(cell ->
                                !CellMark.isBlank(cell) && !WordList.get().has(WordKind.NOTHING, WordList.words(cell)))
                        .toList())
                .filter(cells -> new HashSet<>(cells).size() < cells.size())
                .count();
        if (2 * repeating < table.rows.size() || headed.size() < 2) {
            return;
        }
        List<String> words = words(headed);
        String finding = "The cells are words that are not known as answers: " + TypedText.some(words);
        if (words.size() <= MAX_OFFERED_WORDS) {
            throw offerScales(table.doubt(finding, "Which is best?"), words)
                    .answer("they name items, best first", Control.of("layout", "choices"));
        }
        if (words.size() <= 2 * TypedText.MAX_LISTED && 2 * repeating > table.rows.size()) {
            throw table.top()
                    .error(
                            "{}; list them, best first, as in {}, or pass {} if they name items.",
                            finding,
                            Control.of("scale", "yes,maybe,blank,no"),
                            Control.of("layout", "choices"));
        }
    }

    private List<String> words(List<Column> columns) {
        Map<String, String> words = new LinkedHashMap<>();
        for (Line row : table.rows) {
            for (Column column : columns) {
                String cell = TypedText.tidy(row.cell(column.index()));
                if (table.mark(cell).kind() != CellMark.CellKind.BLANK) {
                    words.putIfAbsent(WordList.answer(cell), cell);
                }
            }
        }
        return List.copyOf(words.values());
    }

    /** Offers every order of a few words; for a lone one, such as a cross, either side of the empty cells. */
    private static Doubt offerScales(Doubt doubt, List<String> words) {
        if (words.size() <= MAX_OFFERED_WORDS && words.stream().noneMatch(word -> word.contains(","))) {
            offerOrders(doubt, List.of(), words.size() == 1 ? List.of(words.get(0), TableHints.BLANK) : words);
        }
        return doubt;
    }

    private static void offerOrders(Doubt doubt, List<String> chosen, List<String> words) {
        if (chosen.size() == words.size()) {
            doubt.answer(
                    "the order is " + String.join(", then ", chosen), Control.of("scale", String.join(",", chosen)));
        }
        for (String word : words) {
            if (!chosen.contains(word)) {
                offerOrders(
                        doubt, Stream.concat(chosen.stream(), Stream.of(word)).toList(), words);
            }
        }
    }
}
