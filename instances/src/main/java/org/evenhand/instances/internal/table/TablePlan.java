package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
 * @param wishes the columns with the wishes: one list of them, or one for each period
 */
record TablePlan(
        Frame frame,
        Layout layout,
        List<Column> who,
        @Nullable Column item,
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
            controls.add(Control.of("itemColumn", picker.value(item)));
        }
        controls.add(Control.of("columns", picker.value(columns())));
        return controls;
    }

    /** Returns a clause that says what this plan takes the table for. */
    String describe(ColumnPicker picker, boolean withWho) {
        String where = (columns().size() == 1 ? "column " : "columns ") + picker.value(columns());
        String what = switch (layout) {
            case CHOICES -> "the choices are in " + where + ", best first";
            case PERIODS -> "there is a ranking for each of " + TypedText.some(ChoiceSeries.periods(wishes));
            case LIST -> "the lists are in " + where;
            case GRID, AUTO -> "the items are " + where;
            case TRANSPOSED -> "each row is an item, and the people are " + where;
            case LONG -> "each row is a person, an item in " + item + " and a value in " + where;
        };
        String names = who.isEmpty() ? ", with no names" : ", with the names in " + Column.describe(who);
        return what + (withWho && layout != Layout.TRANSPOSED ? names : "");
    }

    /** Fills the draft from the whole table, whose columns stand where the sample's did. */
    void read(DataTable table, TableHints hints, Draft draft) {
        Map<Integer, Column> whole = new HashMap<>();
        table.columns.forEach(column -> whole.put(column.index(), column));
        Function<List<Column>, List<Column>> lift = columns -> columns.stream()
                .map(column -> whole.getOrDefault(column.index(), column))
                .toList();
        List<Column> names = lift.apply(who);
        List<Column> columns = lift.apply(columns());
        if (!names.contains(table.columns.get(table.columns.size() - 1))
                && (layout != Layout.CHOICES
                        || !columns.get(columns.size() - 1).header().isEmpty())) {
            table.checkWidths();
        }
        ConflictColumns conflicts = new ConflictColumns(table, hints, draft);
        if (item != null) {
            new LongLayout(names, lift.apply(List.of(item)).get(0), columns.get(0))
                    .read(table, hints, Vocabulary.cells(columns.get(0).header()), draft);
        } else if (layout == Layout.TRANSPOSED) {
            new GridLayout(table, hints, draft).readTransposed(names.get(0), columns);
        } else {
            Responses responses = new Responses(table, hints, names);
            if (layout == Layout.GRID) {
                new GridLayout(table, hints, draft).read(responses, columns);
            } else if (layout == Layout.LIST) {
                ListLayout.read(table, hints, responses, columns.get(0), draft);
            } else {
                ChoicesLayout.read(
                        table, hints, responses, wishes.stream().map(lift).toList(), draft);
            }
            conflicts
                    .listing(table.columns.stream()
                            .filter(column -> !names.contains(column))
                            .toList())
                    .stream()
                    .filter(table.unused()::contains)
                    .forEach(column -> conflicts.forbid(column, responses.counted()));
            responses.handOver(draft);
        }
        conflicts.warnOfUnused();
    }
}
