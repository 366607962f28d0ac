package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Reads preferences from a plain table: works out its layout, or raises the doubt that is in the way. */
public final class TableReader {
    private final DataTable table;
    private final TableHints hints;
    private final Draft draft;

    private TableReader(DataTable table, TableHints hints, Draft draft) {
        this.table = table;
        this.hints = hints;
        this.draft = draft;
    }

    /** Fills the draft, and returns the table with the use of each column. */
    public static DataTable read(Sheet sheet, TableHints hints, Draft draft) {
        List<Line> lines =
                Boolean.FALSE.equals(hints.header()) && !sheet.lines.isEmpty() ? sheet.lines : DataTable.body(sheet);
        DataTable table = new DataTable(
                sheet, withoutTotals(lines, draft), FirstRow.isHeader(sheet, lines, hints, draft), hints::mark);
        if (table.rows.isEmpty() || table.columns.size() < (hints.numbersTheRows() ? 1 : 2)) {
            throw sheet.origin.error(
                    table.rows.isEmpty()
                            ? Message.of(
                                    "There is a header but no row below it; give at least one ranking, or pass {}.",
                                    Control.of("header", "no"))
                            : Message.of(
                                    "There is only one column; give agents and their preferences, or pass {}.",
                                    Control.of("separator")));
        }
        new TableReader(table, hints, draft).read();
        return table;
    }

    private static List<Line> withoutTotals(List<Line> lines, Draft draft) {
        Line last = lines.get(lines.size() - 1);
        if (lines.size() < 3 || !Vocabulary.is(WordKind.TOTAL, last.filled().get(0))) {
            return lines;
        }
        draft.warnings.add("skipped row", draft.origin.at(last.number()), "This row of totals is skipped.");
        return lines.subList(0, lines.size() - 1);
    }

    private void read() {
        new PairsCheck(table, hints).checkForAgents();
        Layout layout = hints.layout();
        boolean mayBeLong = (layout == Layout.AUTO || layout == Layout.LONG) && !hints.numbersTheRows();
        LongLayout rows = mayBeLong ? LongLayout.find(table, hints) : null;
        if (rows != null) {
            table.checkWidths();
            rows.read(table, hints, Vocabulary.cells(rows.values().header()), draft);
        } else if (layout == Layout.TRANSPOSED || (layout == Layout.AUTO && headsItems())) {
            List<Column> names = table.columns.subList(0, 1);
            new GridLayout(table, hints, draft)
                    .readTransposed(names.get(0), new GridColumns(table, hints, draft).ofAgents(others(names)));
        } else {
            readResponses();
        }
        new ConflictColumns(table, hints, draft).warnOfUnused();
    }

    private void readResponses() {
        new PairsCheck(table, hints).checkForValues();
        Responses responses = new Responses(table, hints, NameColumns.of(table, hints, table.columns));
        ConflictColumns conflicts = new ConflictColumns(table, hints, draft);
        List<Column> rest = new ArrayList<>(table.columns);
        rest.removeAll(responses.nameColumns);
        List<Column> listing = conflicts.listing(rest);
        List<Column> others = others(responses.nameColumns);
        if (hints.columns() == null || hints.conflictColumn() != null) {
            others.removeAll(listing);
        }
        new AnswerColumns(table, hints, draft).read(responses, others);
        listing.stream()
                .filter(table.unused()::contains)
                .forEach(column -> conflicts.forbid(column, responses.counted()));
    }

    private boolean headsItems() {
        return hints.agentColumn() == null
                && Vocabulary.isItem(table.columns.get(0).header())
                && table.columns.stream().noneMatch(column -> Vocabulary.isAgent(column.header()))
                && table.columns.get(1).holdsValues();
    }

    private List<Column> others(List<Column> names) {
        String wanted = hints.columns();
        List<Column> others = new ArrayList<>(
                wanted == null ? table.columns : new ColumnPicker(table).select(wanted, Control.of("columns")));
        others.removeAll(names);
        if (wanted == null) {
            others.removeIf(column -> Vocabulary.isBookkeeping(column.header())
                    || column.isTime()
                    || column.naming() == Naming.PERSON_ID
                    || (Vocabulary.isAgent(column.header()) && !column.holdsValues()));
        }
        return others;
    }
}
