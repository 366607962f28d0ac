package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;

/** Reads preferences from a sheet: works out its layout, or asks for the flag that settles it. */
public final class TableReader {
    private final DataTable table;
    private final Hints hints;
    private final Draft draft;

    private TableReader(DataTable table, Hints hints, Draft draft) {
        this.table = table;
        this.hints = hints;
        this.draft = draft;
    }

    public static Draft read(Sheet sheet, Hints hints) {
        Draft draft = new Draft(sheet.origin);
        if (!sheet.lines.isEmpty() && sheet.lines.get(0).cell(0).startsWith(TableWriter.FAMILY)) {
            new GridLayout(new DataTable(sheet, sheet.lines, true), hints, draft).readOwn(sheet.lines.get(0));
        } else {
            List<Line> lines =
                    Boolean.FALSE.equals(hints.header()) && !sheet.lines.isEmpty() ? sheet.lines : DataTable.body(sheet);
            DataTable table = new DataTable(sheet, withoutTotals(lines, draft), FirstRow.isHeader(sheet, lines, hints, draft));
            if (table.rows.isEmpty() || table.columns.size() < 2) {
                throw sheet.origin.error(
                        table.rows.isEmpty()
                                ? "There is a header but no row below it; give at least one ranking, or pass --header no."
                                : "There is only one column; give agents and their preferences, or pass --separator.");
            }
            new TableReader(table, hints, draft).read();
        }
        draft.notes.addAll(sheet.notes);
        return draft;
    }

    private static List<Line> withoutTotals(List<Line> lines, Draft draft) {
        Line last = lines.get(lines.size() - 1);
        if (lines.size() < 3 || !Vocabulary.words(last.filled().get(0)).matches("(grand )?totals?|average")) {
            return lines;
        }
        draft.warnings.add("skipped row", draft.origin.at(last.number()), "This row of totals is skipped.");
        return lines.subList(0, lines.size() - 1);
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
            List<Column> columns = new AnswerColumns(table, hints, draft).gridColumns(others(names));
            new GridLayout(table, hints, draft).readTransposed(names.get(0), columns);
            noteIgnored(names, columns);
        } else {
            Responses responses = new Responses(table, hints);
            noteIgnored(
                    responses.nameColumns,
                    new AnswerColumns(table, hints, draft).read(responses, others(responses.nameColumns)));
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

    private void noteIgnored(List<Column> names, List<Column> read) {
        List<Column> ignored = new ArrayList<>(table.columns);
        ignored.removeAll(names);
        ignored.removeAll(new HashSet<>(read));
        ignored.removeIf(column -> Vocabulary.isTime(column.header()) && !column.holdsValues());
        if (!ignored.isEmpty() && hints.columns() == null) {
            List<String> headers = ignored.stream()
                    .map(column -> column.header().isEmpty() ? column.letters() : column.header())
                    .toList();
            draft.notes.add((headers.size() == 1 ? "column " : "columns ") + TypedText.some(headers) + " not used");
        }
    }
}
