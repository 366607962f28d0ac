package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.PairColumn;
import org.evenhand.instances.internal.draft.PeriodRankings;
import org.evenhand.instances.internal.sheet.Line;

/** Offers to the rules those columns of a table of wishes that hold no wishes. Each is made only when it is asked for. */
public final class SpareColumns {
    private SpareColumns() {}

    /** Offers the names, under {@code nameHeader} unless that is empty, and the other columns of these rows. */
    static void ofRows(
            DataTable table, ListSide side, String nameHeader, List<Line> rows, List<String> names, Draft draft) {
        for (Column column : table.columns) {
            ColumnRole role = table.role(column);
            boolean named = !nameHeader.isEmpty() && column.header().equals(nameHeader);
            if (named || role == ColumnRole.UNUSED || role == ColumnRole.TIME || role == ColumnRole.AGENTS) {
                draft.spareColumns.add(() -> new ListColumn(
                        side,
                        column.header(),
                        column.letters(),
                        table.sheet.origin,
                        IntStream.range(0, rows.size())
                                .filter(at -> !CellMark.isBlank(rows.get(at).cell(column.index())))
                                .mapToObj(at -> new ListColumn.Filled(
                                        names.get(at),
                                        named ? names.get(at) : rows.get(at).cell(column.index()),
                                        table.at(rows.get(at))))
                                .toList(),
                        reader(table)));
            }
        }
    }

    /** Offers the unused columns of a long table. */
    public static void ofPairs(DataTable table, PairRows pairs, Draft draft) {
        table.unused()
                .forEach(column -> ofPairs(table, pairs, column.header(), row -> row.cell(column.index()), draft));
    }

    /** Offers one text for each row of a long table. */
    public static void ofPairs(
            DataTable table, PairRows pairs, String header, Function<Line, String> text, Draft draft) {
        draft.pairColumns.add(() -> {
            List<PairColumn.PairCell> cells = new ArrayList<>();
            pairs.forEach((agent, item, row) -> {
                if (!CellMark.isBlank(text.apply(row))) {
                    cells.add(new PairColumn.PairCell(
                            pairs.agents.name(agent), draft.items.name(item), text.apply(row), table.at(row)));
                }
            });
            return new PairColumn(header, table.sheet.origin, cells, reader(table));
        });
    }

    /** Offers, as the column "slot", the periods for which each item was ranked. */
    static void ofPeriods(DataTable table, PeriodRankings periods, Draft draft) {
        draft.spareColumns.add(
                () -> new ListColumn(ListSide.ITEMS, "slot", "", table.sheet.origin, periods.slots(), reader(table)));
    }

    private static ListColumn.CellReader reader(DataTable table) {
        return new NameList.SheetCells(new Numbers(table.sheet, null));
    }
}
