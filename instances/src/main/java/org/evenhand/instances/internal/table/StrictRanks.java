package org.evenhand.instances.internal.table;

import java.util.BitSet;
import java.util.List;
import org.evenhand.instances.internal.sheet.Line;

/** Tells whether some columns hold 1, 2, 3 and so on in every row, which is unlikely to be chance. */
final class StrictRanks {
    private static final int SAMPLE = 200;

    private StrictRanks() {}

    static boolean hold(DataTable table, List<Column> columns) {
        return table.rows.stream().limit(SAMPLE).allMatch(row -> holdIn(row, table, columns));
    }

    private static boolean holdIn(Line row, DataTable table, List<Column> columns) {
        BitSet ranks = new BitSet();
        int count = 0;
        for (Column column : columns) {
            CellMark mark = table.mark(row.cell(column.index()));
            if (mark.kind() != CellMark.CellKind.BLANK) {
                ranks.set(rankOf(mark));
                count++;
            }
        }
        return ranks.nextClearBit(1) == count + 1;
    }

    private static int rankOf(CellMark mark) {
        return switch (mark.kind()) {
            case RANK -> mark.level();
            case NUMBER ->
                mark.number().length() < 7 && mark.number().chars().allMatch(Character::isDigit)
                        ? Integer.parseInt(mark.number())
                        : 0;
            case BLANK, BID, TEXT -> 0;
        };
    }
}
