package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.PairColumn;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.time.Times;
import org.jspecify.annotations.Nullable;

/** The columns that a rule may name besides those of the lists. Each is made once, when one of its sort is first sought. */
final class OtherColumns {
    private final Draft draft;
    private final Supplier<Times> times;
    private final Map<ListColumn, PairColumn> pairs = new HashMap<>();
    private @Nullable List<ListColumn> spare;
    private @Nullable List<ListColumn> builtIn;

    OtherColumns(Draft draft, Supplier<Times> times) {
        this.draft = draft;
        this.times = times;
    }

    /** Returns the lists' names and the other columns of the wishes. In a column of pairs, a cell's subject is its agent. */
    List<ListColumn> spare() {
        if (spare == null) {
            spare = new ArrayList<>(
                    draft.spareColumns.stream().map(Supplier::get).toList());
            for (Supplier<PairColumn> maker : draft.pairColumns) {
                PairColumn pair = maker.get();
                List<ListColumn.Filled> cells = pair.cells().stream()
                        .map(cell -> new ListColumn.Filled(cell.agent(), cell.text(), cell.place()))
                        .toList();
                ListColumn column =
                        new ListColumn(ListSide.PAIRS, pair.header(), "", pair.file(), cells, pair.reader());
                pairs.put(column, pair);
                spare.add(column);
            }
        }
        return spare;
    }

    /** Returns the names themselves, the pair's rank and grade, and what follows from the times. */
    List<ListColumn> builtIn() {
        if (builtIn == null) {
            builtIn = new ArrayList<>(List.of(
                    names(ListSide.AGENTS, "agent", draft.agents),
                    names(ListSide.ITEMS, "item", draft.items),
                    column(ListSide.PAIRS, "rank", List.of(), name -> ""),
                    column(ListSide.PAIRS, "grade", List.of(), name -> "")));
            Times known = times.get();
            for (String header : known.columns()) {
                builtIn.add(column(ListSide.ITEMS, header, draft.items.list(), item -> known.cell(item, header)));
            }
        }
        return builtIn;
    }

    List<ListColumn> all() {
        return Stream.of(draft.listColumns, spare(), builtIn())
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the cells behind a column of pairs, or null for the rank and the grade. */
    @Nullable
    PairColumn pairsOf(ListColumn column) {
        return pairs.get(column);
    }

    /** Returns the values of a test as a column, so that they are read as cells are. */
    static ListColumn typed(List<String> values, Location place) {
        List<ListColumn.Filled> cells = values.stream()
                .map(value -> new ListColumn.Filled(value, value, place))
                .toList();
        ListColumn column = new ListColumn(ListSide.PAIRS, "", "", place, cells, new PlainCells());
        column.holdsNames = true;
        return column;
    }

    private ListColumn names(ListSide side, String header, NameTable names) {
        ListColumn column = column(side, header, names.list(), name -> name);
        column.holdsNames = true;
        return column;
    }

    private ListColumn column(ListSide side, String header, List<String> subjects, UnaryOperator<String> cell) {
        List<ListColumn.Filled> cells = subjects.stream()
                .map(subject -> new ListColumn.Filled(subject, cell.apply(subject), draft.origin))
                .filter(filled -> !filled.text().isEmpty())
                .toList();
        return new ListColumn(side, header, "", Location.of("the " + Keyword.of(side)), cells, new PlainCells());
    }

    private static final class PlainCells implements ListColumn.CellReader {
        @Override
        public boolean isTick(String cell) {
            return false;
        }

        @Override
        public boolean isNone(String cell) {
            return false;
        }

        @Override
        public boolean isNumber(String cell) {
            return cell.matches("[-+]?\\d{1,15}(\\.\\d+)?");
        }

        @Override
        public double number(String cell, Location place) {
            return Double.parseDouble(cell);
        }

        @Override
        public int whole(String cell, String what, Location place) {
            if (!cell.matches("\\d{1,9}(\\.0)?")) {
                throw place.error(what + " is " + Location.quote(cell) + "; give a whole number.");
            }
            return (int) number(cell, place);
        }
    }
}
