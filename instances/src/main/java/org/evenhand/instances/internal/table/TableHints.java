package org.evenhand.instances.internal.table;

import java.util.List;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.RowRange;
import org.evenhand.instances.internal.SameNames;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a table; null leaves a matter to the reader.
 *
 * @param scale the words of the answers, best first, with {@link #BLANK} where an empty cell belongs; or none
 * @param growing whether another file may add agents or items, whose cells are then blank
 */
public record TableHints(
        Layout layout,
        Cells cells,
        @Nullable Boolean header,
        @Nullable RowRange headerRows,
        RowRange rows,
        @Nullable Character decimal,
        @Nullable String agentColumn,
        @Nullable String itemColumn,
        @Nullable String columns,
        @Nullable String conflictColumn,
        List<String> scale,
        @Nullable Boolean splitCells,
        SameNames same,
        boolean growing) {
    /** Leaves everything to the reader. */
    public static final TableHints OPEN = new TableHints(
            Layout.AUTO,
            Cells.AUTO,
            null,
            null,
            RowRange.ALL,
            null,
            null,
            null,
            null,
            null,
            List.of(),
            null,
            SameNames.NONE,
            false);

    /** In place of a column: there is no such column. */
    static final String NONE = "none";

    /** In a scale: an empty cell. */
    static final String BLANK = "blank";

    /** In a scale, after a word: the word is no grade, but forbids the item. */
    static final String AS_CONFLICT = "=conflict";

    /** The same for a word that leaves the item unranked. */
    static final String AS_BLANK = "=" + BLANK;

    /** Returns the words of the scale that are grades. */
    List<String> grades() {
        return scale.stream()
                .filter(word -> !word.endsWith(AS_CONFLICT) && !word.endsWith(AS_BLANK))
                .toList();
    }

    /** Returns what a cell says, on the user's scale if there is one. */
    public CellMark mark(String cell) {
        if (scale.isEmpty()) {
            return CellMark.of(cell);
        }
        String answer = WordList.answer(cell.replace(',', ' '));
        List<String> grades = grades();
        for (String word : scale) {
            int level = grades.indexOf(word) + 1;
            if (WordList.answer(level > 0 ? word : word.substring(0, word.lastIndexOf('=')))
                    .equals(answer)) {
                return new CellMark(
                        level > 0 ? CellMark.CellKind.BID : CellMark.CellKind.BLANK,
                        level,
                        "",
                        word.endsWith(AS_CONFLICT));
            }
        }
        CellMark mark = CellMark.of(cell);
        return mark.kind() == CellMark.CellKind.BID && !grades.isEmpty() ? CellMark.TEXT : mark;
    }

    /** Returns whether the user has said where the preferences are, so that no system's layout applies. */
    public boolean placeThePreferences() {
        return layout != Layout.AUTO
                || columns != null
                || itemColumn != null
                || Boolean.FALSE.equals(header)
                || fixes("headerRows")
                || fixes("rows");
    }

    /** Returns whether the user has set the option with this key. */
    public boolean fixes(String key) {
        return switch (key) {
            case "layout" -> layout != Layout.AUTO;
            case "header" -> header != null;
            case "headerRows" -> headerRows != null;
            case "rows" -> !rows.equals(RowRange.ALL);
            case "agentColumn" -> agentColumn != null;
            case "itemColumn" -> itemColumn != null;
            case "columns" -> columns != null;
            case "scale" -> !scale.isEmpty();
            default -> throw new IllegalArgumentException(key + " is no part of a reading.");
        };
    }

    boolean numbersTheRows() {
        return NONE.equalsIgnoreCase(agentColumn);
    }
}
