package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.verifier.internal.Control;
import org.jspecify.annotations.Nullable;

/**
 * One way to read a table. The proposers make many, the judges weigh them, and flags fix any part.
 *
 * @param who the columns whose cells, joined, name a row's agent, or its item if the table is transposed; none if the
 *     rows are numbered
 * @param item the column that names the items of a long table
 * @param period the column that says for which day or the like a row is
 * @param wishes the columns with the wishes: one list of them, or one for each period
 */
record TablePlan(
        Frame frame,
        Layout layout,
        List<Column> who,
        @Nullable Column item,
        @Nullable Column period,
        List<List<Column>> wishes) {
    List<Column> columns() {
        return wishes.size() == 1
                ? wishes.get(0)
                : wishes.stream().flatMap(List::stream).toList();
    }

    boolean namesItemsInCells() {
        return layout == Layout.CHOICES || layout == Layout.PERIODS || layout == Layout.LIST;
    }

    /** Returns the options that fix the layout and its columns, and who answered if that is in question. */
    List<Control> controls(ColumnPicker picker, boolean withWho) {
        List<Control> controls = new ArrayList<>();
        if (withWho && layout != Layout.TRANSPOSED) {
            controls.add(Control.of("agentColumn", who.isEmpty() ? TableHints.NONE : picker.value(who)));
        }
        controls.add(Control.of("layout", layout.name().toLowerCase(Locale.ROOT)));
        if (item != null) {
            controls.add(Control.of("itemColumn", picker.value(items(item))));
        } else if (layout == Layout.TRANSPOSED && who.size() > 1) {
            controls.add(Control.of("itemColumn", picker.value(who)));
        }
        controls.add(Control.of("columns", picker.value(columns())));
        return controls;
    }

    private List<Column> items(Column first) {
        return period == null ? List.of(first) : List.of(first, period);
    }

    /** Returns a clause that says what this plan takes the table for. */
    String describe(ColumnPicker picker, boolean withWho) {
        String where = (columns().size() == 1 ? "column " : "columns ") + picker.value(columns());
        String what = switch (layout) {
            case CHOICES -> "the choices are in " + where + ", best first";
            case PERIODS ->
                "there is a ranking for each "
                        + (period != null
                                ? "person and each entry in " + period
                                : "of " + TypedText.some(ChoiceSeries.periods(wishes)));
            case LIST -> "the lists are in " + where;
            case GRID, AUTO -> "the items are " + where;
            case TRANSPOSED ->
                (Column.areMostlyText(columns()) ? "" : "each row is an item, and ") + "the people are " + where;
            case LONG ->
                "each row is a person, an item in " + Column.describe(items(Objects.requireNonNull(item)))
                        + " and a value in " + where;
        };
        String names = who.isEmpty() ? ", with no names" : ", with the names in " + Column.describe(who);
        return what + (withWho && layout != Layout.TRANSPOSED ? names : "");
    }

    /** Returns whether the user has said that the rows are items, so that the cells name those who chose them. */
    boolean namesPeopleInCells(TableHints hints) {
        return (layout == Layout.CHOICES || layout == Layout.LIST)
                && hints.itemColumn() != null
                && hints.agentColumn() == null;
    }

    /** Returns this plan for a table whose columns stand where the sample's did. */
    TablePlan in(DataTable table) {
        Map<Integer, Column> whole = new HashMap<>();
        table.columns.forEach(column -> whole.put(column.index(), column));
        Function<Column, Column> lift = column -> whole.getOrDefault(column.index(), column);
        return new TablePlan(
                frame,
                layout,
                who.stream().map(lift).toList(),
                item == null ? null : lift.apply(item),
                period == null ? null : lift.apply(period),
                wishes.stream().map(one -> one.stream().map(lift).toList()).toList());
    }

    /** Fills the draft from the whole table. */
    void read(DataTable table, TableHints hints, Draft draft) {
        TablePlan whole = in(table);
        List<Column> columns = whole.columns();
        if (!whole.who.contains(table.columns.get(table.columns.size() - 1))
                && (layout != Layout.CHOICES
                        || !columns.get(columns.size() - 1).header().isEmpty())) {
            table.checkWidths();
        }
        if (namesItemsInCells()
                && who.size() == 1
                && Vocabulary.isItem(who.get(0).header())
                && hints.agentColumn() == null
                && !namesPeopleInCells(hints)) {
            ColumnPicker picker = new ColumnPicker(table);
            throw table.doubt("By its header, " + who.get(0) + " holds items", "Who chooses?")
                    .answer(
                            "each row is an item, and the cells name the people who chose it",
                            Control.of("layout", layout == Layout.LIST ? "list" : "choices"),
                            Control.of("itemColumn", picker.value(who)))
                    .answer("each row chooses what its cells name", Control.of("agentColumn", picker.value(who)));
        }
        new Reshaping(whole, table, hints, draft).read();
    }

    /** Fills the draft from a table of a plain shape, whose own columns this plan has. */
    void readPlain(DataTable table, TableHints hints, Draft draft) {
        List<Column> columns = columns();
        ConflictColumns conflicts = new ConflictColumns(table, hints, draft);
        if (item != null) {
            new LongLayout(who, item, columns.get(0))
                    .read(table, hints, Vocabulary.cells(columns.get(0).header()), draft);
        } else if (layout == Layout.TRANSPOSED) {
            new GridLayout(table, hints, draft).readTransposed(who.get(0), columns);
        } else {
            Responses responses = new Responses(table, hints, who);
            if (layout == Layout.GRID) {
                new GridLayout(table, hints, draft).read(responses, columns);
            } else if (layout == Layout.LIST) {
                ListLayout.read(table, hints, responses, columns.get(0), draft);
            } else {
                ChoicesLayout.read(table, hints, responses, wishes, draft);
            }
            conflicts
                    .listing(table.columns.stream()
                            .filter(column -> !who.contains(column))
                            .toList())
                    .stream()
                    .filter(table.unused()::contains)
                    .forEach(column -> conflicts.forbid(column, responses.counted()));
            responses.handOver(draft);
        }
        conflicts.warnOfUnused();
    }
}
