package org.evenhand.instances.internal.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;

/** The rows of a file or a worksheet that are not empty. */
public final class Sheet {
    /** The separator of a worksheet, which has none. */
    public static final char WORKBOOK = 0;

    private static final int MAX_SHARED = 1 << 18;
    private static final int BYTES_A_LINE = 48;

    public final Location origin;
    public final char separator;
    public final List<Line> lines = new ArrayList<>();

    /** Phrases for the summary. */
    public final List<String> notes = new ArrayList<>();

    /** Ranks and names repeat, so equal cells share one string. */
    private final Map<String, String> shared = new HashMap<>();

    private long cells;
    private boolean fenced;

    Sheet(Location origin, char separator) {
        this.origin = origin;
        this.separator = separator;
    }

    public Location at(Line line) {
        return origin.at(line.number());
    }

    void add(long number, List<String> row) {
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            if (cell.length() > Ceilings.TEXT) {
                throw origin.at(number).error("A cell is longer than the limit of " + Ceilings.TEXT + " characters.");
            }
            String known = shared.size() < MAX_SHARED ? shared.putIfAbsent(cell, cell) : shared.get(cell);
            row.set(column, known == null ? cell : known);
        }
        Line line = new Line(number, row);
        boolean codeFence = line.width() == 1 && line.cell(0).startsWith("```") && (fenced || lines.isEmpty());
        fenced |= codeFence;
        if (line.width() > 0 && !codeFence) {
            cells += line.width();
            Ceilings.checkEntries(cells, at(line));
            Ceilings.checkHeap(0, 4 * cells + (long) BYTES_A_LINE * lines.size(), at(line));
            lines.add(line);
        }
    }
}
