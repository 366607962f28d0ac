package org.evenhand.instances.internal.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.evenhand.instances.internal.TypedText;

/** One row of cells, with its line in the file. Cells past its end are blank. */
public final class Line {
    private final long number;
    private final String[] cells;

    public Line(long number, List<String> cells) {
        int width = cells.size();
        while (width > 0 && TypedText.trim(cells.get(width - 1)).isEmpty()) {
            width--;
        }
        this.number = number;
        this.cells = cells.subList(0, width).toArray(new String[0]);
    }

    public long number() {
        return number;
    }

    /** Returns the position just past the last cell that is not blank. */
    public int width() {
        return cells.length;
    }

    /** Returns a cell as it was saved. */
    public String raw(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** Returns a cell without the spaces around it. */
    public String cell(int column) {
        return TypedText.trim(raw(column));
    }

    /** Returns this line with one cell changed. */
    public Line with(int column, String cell) {
        List<String> changed = new ArrayList<>(List.of(cells));
        changed.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.length), ""));
        changed.set(column, cell);
        return new Line(number, changed);
    }

    public boolean has(int column) {
        return !cell(column).isEmpty();
    }

    /** Returns the cells that are not blank. */
    public List<String> filled() {
        List<String> filled = new ArrayList<>();
        for (int column = 0; column < cells.length; column++) {
            if (has(column)) {
                filled.add(cell(column));
            }
        }
        return filled;
    }
}
