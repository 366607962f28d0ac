package org.evenhand.instances.internal.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;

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
    public final Set<String> notes = new LinkedHashSet<>();

    /** What a person should know of the sheet as a whole, such as that rows are hidden. */
    public final List<String> warnings = new ArrayList<>();

    /** The names of all the workbook's sheets. */
    public final List<String> names = new ArrayList<>();

    /** Opens each other visible sheet of the workbook, by its name; empty if the user picked this one. */
    public final Map<String, Supplier<Sheet>> others = new LinkedHashMap<>();

    /** This sheet's name in its workbook. */
    public String name = "";

    /** Ranks and names repeat, so equal cells share one string. */
    private final Map<String, String> shared = new HashMap<>();

    /** Whether a merged number has been given to each of its cells, which is how a workbook shows a tie. */
    public boolean mergesValues;

    private long cells;
    private boolean fenced;

    Sheet(Location origin, char separator) {
        this.origin = origin;
        this.separator = separator;
    }

    public Location at(Line line) {
        return origin.at(line.number());
    }

    /** Returns a column's letters, as a spreadsheet shows them. */
    public static String letters(int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString();
    }

    /** Notes rows that are not read; {@code noun} says what they are. */
    public void noteSkipped(String noun, List<Line> skipped) {
        notes.addAll(skipped(noun, skipped));
    }

    /** Returns the note on rows that are not read, if there are any. */
    public static List<String> skipped(String noun, List<Line> skipped) {
        List<String> texts =
                skipped.stream().map(line -> String.join(", ", line.filled())).toList();
        return skipped.isEmpty() ? List.of() : List.of(noun + " " + TypedText.some(texts) + " skipped");
    }

    /** Returns a sheet of the same origin with other lines, such as these with a header added. */
    public Sheet with(List<Line> others) {
        Sheet sheet = new Sheet(origin, separator);
        sheet.lines.addAll(others);
        sheet.notes.addAll(notes);
        sheet.warnings.addAll(warnings);
        sheet.names.addAll(names);
        sheet.name = name;
        sheet.others.putAll(this.others);
        sheet.mergesValues = mergesValues;
        return sheet;
    }

    void add(long number, List<String> row) {
        Location place = origin.at(number);
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            Ceilings.checkText(cell.length(), place);
            String known = shared.size() < MAX_SHARED ? shared.putIfAbsent(cell, cell) : shared.get(cell);
            row.set(column, known == null ? cell : known);
        }
        Line line = new Line(number, row);
        boolean codeFence = line.width() == 1 && line.cell(0).startsWith("```") && (fenced || lines.isEmpty());
        fenced |= codeFence;
        if (line.width() > 0 && !codeFence) {
            cells += line.width();
            Ceilings.check(cells, Ceilings.ENTRIES, "entry", place);
            Ceilings.checkHeap(0, 4 * cells + (long) BYTES_A_LINE * lines.size(), place);
            lines.add(line);
        }
    }
}
