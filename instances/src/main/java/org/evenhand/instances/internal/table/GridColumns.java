package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Finds the columns of a grid that stand for items, or for agents if it is transposed. */
record GridColumns(DataTable table, TableHints hints, Draft draft) {
    /** Returns the items' columns. */
    List<Column> ofItems(List<Column> others) {
        return checked(hints.columns() == null ? withoutStrangers(guess(others)) : others, others);
    }

    /** Returns the agents' columns. */
    List<Column> ofAgents(List<Column> others) {
        return checked(hints.columns() == null ? guess(others) : others, others);
    }

    private List<Column> checked(List<Column> columns, List<Column> others) {
        if (table.header == null
                || columns.isEmpty()
                || (hints.layout() == Layout.AUTO
                        && columns.stream().allMatch(Column::isEmpty)
                        && columns.size() < others.size())) {
            throw table.top()
                    .error(
                            "No preferences are recognised here: no columns headed Choice 1, Choice 2, and no ranks or scores below items' names; pass {} and {}, or {} for answers in words.",
                            Control.of("layout"),
                            Control.of("columns"),
                            Control.of("scale"));
        }
        return columns;
    }

    /** Returns one question's columns in a form, and else all that are not text. */
    private List<Column> guess(List<Column> others) {
        List<Column> usable = others.stream()
                .filter(column -> column.values() > 0 || column.isEmpty())
                .toList();
        List<String> questions = usable.stream()
                .filter(column -> column.holdsValues() && (column.isBracketed() || table.isForm()))
                .map(Column::question)
                .filter(question -> !question.isEmpty())
                .distinct()
                .toList();
        if (table.isForm() && questions.size() > 1) {
            Doubt doubt = table.doubt(
                    "The questions " + TypedText.some(questions) + " could each hold the preferences", "Which does?");
            ColumnPicker picker = new ColumnPicker(table);
            questions.stream()
                    .limit(TypedText.MAX_LISTED)
                    .forEach(question -> doubt.answer(
                            "it is " + Location.quote(question),
                            Control.of("columns", picker.value(asking(question, others)))));
            List<Column> all = others.stream()
                    .filter(column -> questions.contains(column.question()))
                    .toList();
            throw doubt.answer("they are parts of one question", Control.of("columns", picker.value(all)));
        }
        List<Column> chosen = questions.size() == 1 ? asking(questions.get(0), others) : List.of();
        if (chosen.size() > 1 && (table.isForm() || Vocabulary.cells(questions.get(0)) != Cells.AUTO)) {
            return chosen;
        }
        List<Column> columns = usable.stream()
                .filter(column -> !Vocabulary.isRemark(column.header()) || isRanked(column))
                .filter(column -> !column.isEmpty() || !Vocabulary.isAgent(column.header()))
                .toList();
        checkUnread(others, columns);
        return columns;
    }

    private static List<Column> asking(String question, List<Column> columns) {
        return columns.stream()
                .filter(column -> column.question().equals(question))
                .toList();
    }

    /** An item may be called "Notes"; its column then holds numbers and nothing else. */
    private boolean isRanked(Column column) {
        return !table.isForm() && !column.header().endsWith("?") && column.values() > 0 && column.texts() == 0;
    }

    /** Words between two items' columns are likelier unknown answers than another question. */
    private void checkUnread(List<Column> others, List<Column> columns) {
        for (Column column : others) {
            if (columns.size() > 1
                    && column.values() == 0
                    && column.texts() > 0
                    && column.index() > columns.get(0).index()
                    && column.index() < columns.get(columns.size() - 1).index()
                    && table.distinct(column).size() < column.texts()
                    && !Vocabulary.isRemark(column.header())) {
                draft.warnings.add(
                        "odd column",
                        table.top(),
                        "There is no number, rank or bid in " + column + ", so it is not taken for an item.");
            }
        }
    }

    /** Leaves out a class or a year, and a yes or no among numbers; asks about a lone column that spoils strict ranks. */
    private List<Column> withoutStrangers(List<Column> columns) {
        if (columns.size() < 3 || StrictRanks.hold(table, columns)) {
            return columns;
        }
        long numeric = columns.stream()
                .filter(column -> column.values() > column.bids())
                .count();
        boolean amongNumbers = 3 * numeric >= 2L * columns.size();
        List<Column> kept = new ArrayList<>();
        for (Column column : columns) {
            boolean attribute = Vocabulary.is(WordKind.ATTRIBUTE, column.header());
            if (attribute || (amongNumbers && column.bids() > 0 && column.bids() == column.values())) {
                Message aside = Message.of(
                        "What is in {} seems to describe the agents, so it is not taken for an item.", column);
                draft.warnings.add(
                        "odd column",
                        table.top(),
                        attribute
                                ? aside.advising(
                                        "Pass {} if it is one.",
                                        Control.of("columns", new ColumnPicker(table).value(columns)))
                                : aside);
            } else {
                kept.add(column);
            }
        }
        if (kept.size() > 2 && table.rows.size() > 1 && !table.sheet.mergesValues && !StrictRanks.hold(table, kept)) {
            checkEnd(kept.get(0), kept.subList(1, kept.size()), kept);
            checkEnd(kept.get(kept.size() - 1), kept.subList(0, kept.size() - 1), kept);
        }
        return kept;
    }

    private void checkEnd(Column end, List<Column> rest, List<Column> all) {
        if (hints.cells() == Cells.SCORES || end.isBracketed() || !StrictRanks.hold(table, rest)) {
            return;
        }
        ColumnPicker picker = new ColumnPicker(table);
        String finding = "Each row ranks 1, 2, 3 and so on, but for " + end;
        boolean told = hints.cells() != Cells.AUTO
                || table.columns.stream().anyMatch(column -> Vocabulary.cells(column.header()) != Cells.AUTO)
                || table.mark(table.rows.get(0).cell(end.index())).kind() == CellMark.CellKind.RANK;
        if (!told) {
            throw table.doubt(finding, "Is it an item?")
                    .answer("it is no item", Control.of("columns", picker.value(rest)))
                    .answer(
                            "it is an item and lower is better",
                            Control.of("cells", "ranks"),
                            Control.of("columns", picker.value(all)))
                    .answer(
                            "it is an item and higher is better",
                            Control.of("cells", "scores"),
                            Control.of("columns", picker.value(all)));
        }
        if (table.rows.size() > 2) {
            draft.warnings.add(
                    "odd column",
                    table.top(),
                    Message.of("{}, which is read as an item too.", finding)
                            .advising("Pass {} if it is none.", Control.of("columns", picker.value(rest))));
        }
    }
}
