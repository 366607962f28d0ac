package org.evenhand.instances.internal.table;

import java.util.List;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Draft;

/** Finds the columns that hold the preferences beside a column of names, and hands them to the layout that fits. */
record AnswerColumns(DataTable table, Hints hints, Draft draft) {
    /** Reads a row an agent, and returns the columns that held the preferences. */
    List<Column> read(Responses responses, List<Column> others) {
        Layout layout = hints.layout();
        List<Column> headed =
                layout == Layout.AUTO || layout == Layout.CHOICES ? ChoicesLayout.headed(table, others) : List.of();
        if (!headed.isEmpty()) {
            table.checkWidths();
            ChoicesLayout.read(responses, headed, draft);
            return headed;
        }
        List<Column> answers = others.stream()
                .filter(column -> hints.columns() != null
                        || !Vocabulary.isRemark(column.header())
                        || Vocabulary.isValue(column.header()))
                .toList();
        List<Column> lists = listColumns(answers);
        if (layout == Layout.LIST || (layout == Layout.AUTO && !lists.isEmpty())) {
            if (lists.size() != 1) {
                throw table.top().error("It is not clear which column holds the rankings; name it with --columns.");
            }
            table.checkWidths();
            ListLayout.read(table, responses, lists.get(0), draft);
            return lists;
        }
        List<Column> choices = layout == Layout.GRID ? List.of() : choiceColumns(answers);
        if (!choices.isEmpty()) {
            ChoicesLayout.read(responses, choices, draft);
            return choices;
        }
        List<Column> items = gridColumns(others);
        if (!responses.nameColumns.contains(table.columns.get(table.columns.size() - 1))) {
            table.checkWidths();
        }
        new GridLayout(table, hints, draft).read(responses, items);
        return items;
    }

    private List<Column> listColumns(List<Column> answers) {
        List<Column> filled =
                answers.stream().filter(column -> !column.isEmpty()).toList();
        if (filled.size() == 1
                && (hints.layout() == Layout.LIST || !filled.get(0).holdsValues())) {
            return filled;
        }
        List<Column> lists = filled.stream()
                .filter(column -> !column.holdsValues()
                        && !ListLayout.separator(table, column).isEmpty())
                .toList();
        List<Column> asked = lists.stream()
                .filter(column ->
                        Vocabulary.isValue(column.header()) || column.header().matches("(?i).*prefer.*"))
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
        List<Column> numbered = ChoicesLayout.numbered(table, answers);
        List<Column> texts = answers.stream()
                .filter(column -> column.texts() > column.values())
                .toList();
        if (hints.layout() == Layout.AUTO && !Column.areMostlyText(answers)) {
            return List.of();
        }
        boolean besideGrid = answers.stream()
                        .filter(column -> column.holdsValues() && !numbered.contains(column))
                        .count()
                > 1;
        if (!numbered.isEmpty()
                && !(besideGrid && ChoicesLayout.overlapping(table, numbered).isEmpty())) {
            table.checkWidths();
            return numbered;
        }
        boolean unheaded =
                answers.stream().skip(1).allMatch(column -> column.header().isEmpty());
        if (hints.layout() == Layout.CHOICES || hints.columns() != null || unheaded) {
            return answers;
        }
        List<Column> overlapping = ChoicesLayout.overlapping(table, texts);
        if (!overlapping.isEmpty()) {
            throw table.top()
                    .error("The cells are words, such as "
                            + Location.quote(table.distinct(overlapping.get(0))
                                    .iterator()
                                    .next()) + ", but the headers do not"
                            + " number them as choices; pass --layout choices if they name items, best first. In a grid, use"
                            + " numbers or yes, maybe, no and conflict.");
        }
        return List.of();
    }

    List<Column> gridColumns(List<Column> others) {
        List<Column> columns = hints.columns() == null ? GridLayout.itemColumns(table, others) : others;
        if (table.header == null
                || columns.isEmpty()
                || (hints.layout() == Layout.AUTO
                        && columns.stream().allMatch(Column::isEmpty)
                        && columns.size() < others.size())) {
            throw table.top()
                    .error("No preferences are recognised here: no columns headed Choice 1, Choice 2, and no"
                            + " ranks or scores below items' names; pass --layout and --columns.");
        }
        return columns;
    }
}
