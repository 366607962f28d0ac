package org.evenhand.instances.internal.table;

import java.util.List;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.jspecify.annotations.Nullable;

/** Finds the items' titles, by which people know a numbered paper or project. */
public final class ItemTitles {
    private ItemTitles() {}

    static @Nullable Column among(List<Column> columns) {
        return columns.stream()
                .filter(column -> isTitle(column.header()))
                .findFirst()
                .orElse(null);
    }

    public static void takeFromList(Draft draft) {
        for (ListColumn column : draft.listColumns) {
            if (column.side == ListSide.ITEMS && isTitle(column.header)) {
                column.cells.forEach(cell -> draft.titles.putIfAbsent(cell.subject(), cell.text()));
            }
        }
    }

    private static boolean isTitle(String header) {
        return Vocabulary.is(WordKind.TITLE, header) && !header.equalsIgnoreCase("abstract");
    }
}
