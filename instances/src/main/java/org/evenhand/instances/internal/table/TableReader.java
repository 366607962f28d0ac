package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Place;
import org.evenhand.instances.internal.Words;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;

/** Reads preferences from a sheet: works out its layout, or asks for the flag that settles it. */
public final class TableReader {
    private final Table table;
    private final Hints hints;
    private final Draft draft;

    private TableReader(Table table, Hints hints, Draft draft) {
        this.table = table;
        this.hints = hints;
        this.draft = draft;
    }

    public static Draft read(Sheet sheet, Hints hints) {
        Draft draft = new Draft(sheet.origin);
        if (!sheet.lines.isEmpty() && sheet.lines.get(0).cell(0).startsWith(TableWriter.FAMILY)) {
            new GridLayout(new Table(sheet, sheet.lines, true), hints, draft).readOwn(sheet.lines.get(0));
        } else {
            List<Line> lines =
                    Boolean.FALSE.equals(hints.header()) && !sheet.lines.isEmpty() ? sheet.lines : Table.body(sheet);
            Table table = new Table(sheet, lines, FirstRow.isHeader(sheet, lines, hints, draft));
            if (table.rows.isEmpty() || table.columns.size() < 2) {
                throw sheet.origin.error(
                        table.rows.isEmpty()
                                ? "There is a header but no row below it; give at least one ranking."
                                : "There is only one column; give agents and their preferences, or pass --separator.");
            }
            new TableReader(table, hints, draft).read();
        }
        draft.notes.addAll(sheet.notes);
        return draft;
    }

    private void read() {
        Layout layout = hints.layout();
        LongLayout rows = layout == Layout.AUTO || layout == Layout.LONG ? LongLayout.find(table, hints) : null;
        if (rows != null) {
            table.checkWidths();
            Cells headed = Vocabulary.cells(rows.values().header());
            rows.read(table, hints, headed, draft);
            noteIgnored(List.of(rows.agents(), rows.items()), List.of(rows.values()));
        } else if (layout == Layout.TRANSPOSED || (layout == Layout.AUTO && headsItems())) {
            List<Column> names = table.columns.subList(0, 1);
            List<Column> columns = gridColumns(others(names));
            new GridLayout(table, hints, draft).readTransposed(names.get(0), columns);
            noteIgnored(names, columns);
        } else {
            Responses responses = new Responses(table, hints.agentColumn());
            noteIgnored(responses.nameColumns, readResponses(responses, others(responses.nameColumns)));
        }
    }

    private boolean headsItems() {
        return hints.agentColumn() == null
                && Vocabulary.isItem(table.columns.get(0).header())
                && table.columns.stream().noneMatch(column -> Vocabulary.isAgent(column.header()))
                && table.columns.get(1).holdsValues();
    }

    private List<Column> others(List<Column> names) {
        String wanted = hints.columns();
        List<Column> others = new ArrayList<>(wanted == null ? table.columns : table.select(wanted, "--columns"));
        others.removeAll(names);
        if (wanted == null) {
            others.removeIf(column -> Vocabulary.isBookkeeping(column.header())
                    || Vocabulary.agentLikelihood(column.header()) == 4
                    || (Vocabulary.isAgent(column.header()) && !column.holdsValues()));
        }
        return others;
    }

    /** Reads a row an agent, and returns the columns that held the preferences. */
    private List<Column> readResponses(Responses responses, List<Column> others) {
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
        new GridLayout(table, hints, draft).read(responses, items);
        return items;
    }

    private List<Column> listColumns(List<Column> answers) {
        List<Column> filled =
                answers.stream().filter(column -> !column.isEmpty()).toList();
        if (filled.size() == 1
                && (hints.layout() == Layout.LIST
                        || !filled.get(0).holdsValues()
                        || Vocabulary.isValue(filled.get(0).header()))) {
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
        boolean mostlyText =
                texts.size() > answers.stream().filter(Column::holdsValues).count();
        if (hints.layout() == Layout.AUTO && !mostlyText) {
            return List.of();
        }
        if (!numbered.isEmpty()) {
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
                            + Place.quote(table.distinct(overlapping.get(0))
                                    .iterator()
                                    .next()) + ", but the headers do not"
                            + " number them as choices; pass --layout choices if they name items, best first. In a grid, use"
                            + " numbers or yes, maybe, no and conflict.");
        }
        return List.of();
    }

    private List<Column> gridColumns(List<Column> others) {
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
        table.checkWidths();
        return columns;
    }

    private void noteIgnored(List<Column> names, List<Column> read) {
        List<Column> ignored = new ArrayList<>(table.columns);
        ignored.removeAll(names);
        ignored.removeAll(new HashSet<>(read));
        ignored.removeIf(column -> Vocabulary.isTime(column.header()));
        if (!ignored.isEmpty() && hints.columns() == null) {
            List<String> headers = ignored.stream()
                    .map(column -> column.header().isEmpty() ? column.letters() : column.header())
                    .toList();
            draft.notes.add((headers.size() == 1 ? "column " : "columns ") + Words.some(headers) + " not used");
        }
    }
}
