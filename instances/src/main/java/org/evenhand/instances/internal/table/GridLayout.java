package org.evenhand.instances.internal.table;

import java.util.List;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;

/** Reads agents by items, either way round, with a value in each cell. */
public final class GridLayout {
    private final DataTable table;
    private final TableHints hints;
    private final Draft draft;
    private final CellMarks marks;

    /** Whether a poll's own layout says which columns are options. */
    private final boolean poll;

    GridLayout(DataTable table, TableHints hints, Draft draft) {
        this(table, hints, BidScale.NO_BID, draft);
    }

    /** Takes what an empty cell is called if the others are bids. */
    public GridLayout(DataTable table, TableHints hints, String blankWord, Draft draft) {
        this.hints = hints;
        this.table = table;
        this.draft = draft;
        this.poll = !blankWord.equals(BidScale.NO_BID);
        this.marks = new CellMarks(table, hints, blankWord, draft);
    }

    /** Reads a row an agent. */
    public void read(Responses responses, List<Column> columns) {
        boolean shared = sharesQuestion(columns);
        if (!shared && !poll && hints.columns() == null) {
            checkDays(columns);
        }
        declare(columns, shared, draft.items, "item");
        List<Responses.Response> latest = responses.latest(columns, draft);
        for (int agent = 0; agent < latest.size(); agent++) {
            Responses.Response response = latest.get(agent);
            marks.addAgent(response.agent(), response.place());
            for (int item = 0; item < columns.size(); item++) {
                marks.add(agent, item, response.line().cell(columns.get(item).index()), response.place());
            }
        }
        Cells asked = shared ? Vocabulary.cells(columns.get(0).question()) : Cells.AUTO;
        if (asked == Cells.AUTO && !responses.nameColumns.isEmpty()) {
            asked = Vocabulary.cells(responses.nameColumns.get(0).header());
        }
        String values = marks.finish(asked);
        for (int item = 0; item < columns.size(); item++) {
            table.use(columns.get(item), ColumnRole.VALUES, values + " for " + draft.items.name(item));
        }
    }

    /** A yes or a no after a run of days may answer another question, such as "Has a car". */
    private void checkDays(List<Column> columns) {
        List<Column> days = columns.stream()
                .takeWhile(column -> ChoiceSeries.isPeriod(column.header()))
                .toList();
        List<Column> rest = columns.subList(days.size(), columns.size());
        if (days.size() > 1
                && !rest.isEmpty()
                && rest.stream().allMatch(column -> column.bids() > 0 && !ChoiceSeries.isPeriod(column.header()))) {
            ColumnPicker picker = new ColumnPicker(table);
            Control grid = Control.of("layout", "grid");
            throw table.doubt("The items are days or times, up to " + rest.get(0), "Is that an item too?")
                    .answer("only the days or times are items", grid, Control.of("columns", picker.value(days)))
                    .answer("all are items", grid, Control.of("columns", picker.value(columns)));
        }
    }

    /** Reads a row an item. */
    void readTransposed(Column names, List<Column> columns) {
        table.use(names, ColumnRole.ITEMS, "items");
        NameTable agents = NameTable.agents();
        declare(columns, false, agents, "agent");
        agents.list().forEach(agent -> marks.addAgent(agent, table.top()));
        for (Line row : table.rows) {
            int item = draft.items.add(hints.same().of(TypedText.tidy(row.cell(names.index()))), table.at(row));
            for (int agent = 0; agent < columns.size(); agent++) {
                marks.add(agent, item, row.cell(columns.get(agent).index()), table.at(row));
            }
        }
        draft.notes.add("a row an item");
        SpareColumns.ofRows(table, ListSide.ITEMS, names.header(), table.rows, List.copyOf(draft.items.list()), draft);
        String values = marks.finish(Vocabulary.cells(names.header()));
        for (int agent = 0; agent < columns.size(); agent++) {
            table.use(columns.get(agent), ColumnRole.VALUES, values + " from " + agents.name(agent));
        }
    }

    private void declare(List<Column> columns, boolean shared, NameTable names, String kind) {
        AnswerWords.check(table, hints, columns);
        for (Column column : columns) {
            if (column.header().isEmpty() && table.header != null) {
                throw table.top()
                        .error(
                                "There are values in {}, but no header; give it one, or leave it out with {}.",
                                column,
                                Control.of("columns"));
            }
            String name = table.header == null
                    ? "Column " + column.letters()
                    : hints.same().of(shared ? column.label() : column.header());
            int earlier = names.find(name);
            if (earlier >= 0) {
                throw table.top()
                        .error(
                                "The {} {} is listed twice, in columns {} and {}; rename one, or leave one out with {}.",
                                kind,
                                Location.quote(name),
                                columns.get(earlier).letters(),
                                column.letters(),
                                Control.of("columns"));
            }
            names.add(name, table.top());
            table.use(column, ColumnRole.VALUES, "values for " + name);
        }
    }

    private boolean sharesQuestion(List<Column> columns) {
        boolean labelled = columns.stream()
                .allMatch(column -> column.isBracketed()
                        || (table.isForm() && !column.question().isEmpty()));
        boolean asks = columns.stream().allMatch(column -> Vocabulary.cells(column.question()) != Cells.AUTO);
        long questions = columns.stream().map(Column::question).distinct().count();
        long labels = columns.stream().map(Column::label).distinct().count();
        return (labelled || asks) && (questions == 1 || (table.isForm() && labels == columns.size()));
    }
}
