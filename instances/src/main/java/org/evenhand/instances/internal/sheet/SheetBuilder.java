package org.evenhand.instances.internal.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.internal.English;

/** Makes a sheet of a workbook's rows, whatever its format, and deals with what is merged, hidden or never computed. */
final class SheetBuilder {
    static final int MAX_ROWS = 1_048_576;
    static final int MAX_COLUMNS = 16_384;

    /** Rows count from 1 and columns from 0; the last of each is included. */
    private record Merge(long top, int left, long bottom, int right) {}

    final Sheet sheet;
    private final List<Merge> merges = new ArrayList<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet filledColumns = new BitSet();
    private final List<String> cells = new ArrayList<>();
    private String uncomputed = "";
    private int uncomputedRow;
    private String firstFormula = "";
    private boolean someFormulaIsNotZero;

    SheetBuilder(Location file) {
        sheet = new Sheet(new Location(file.source(), "row", 0, null), Sheet.WORKBOOK);
    }

    /** Sets a cell of the row that is being read. */
    void set(int column, String text) {
        if (text.isEmpty()) {
            return;
        }
        Objects.checkIndex(column, MAX_COLUMNS);
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
        filledColumns.set(column);
    }

    /** Ends a row, which stands for this many equal ones from its number on. */
    void endRow(int number, int count, boolean hidden) {
        for (int row = number; !cells.isEmpty() && row - number < count; row++) {
            Objects.checkIndex(row - 1, MAX_ROWS);
            sheet.add(row, cells);
            hiddenRows.set(row, hidden);
        }
        cells.clear();
    }

    void hideColumns(int from, int to) {
        hiddenColumns.set(Math.min(from, MAX_COLUMNS), Math.min(to, MAX_COLUMNS));
    }

    void merge(long top, int left, long bottom, int right) {
        merges.add(new Merge(top, left, bottom, right));
    }

    /** Notes a formula that has no stored value. */
    void markUncomputed(int row, int column) {
        if (uncomputed.isEmpty()) {
            uncomputed = Sheet.letters(column) + row;
            uncomputedRow = row;
        }
    }

    /** Notes a formula's stored value. A script that cannot compute formulas stores 0 for each. */
    void markComputed(int row, int column, String value) {
        someFormulaIsNotZero |= !value.matches("0(\\.0*)?");
        firstFormula = firstFormula.isEmpty() ? Sheet.letters(column) + row : firstFormula;
    }

    boolean isEmpty() {
        return sheet.lines.isEmpty() && uncomputed.isEmpty();
    }

    Sheet finish() {
        if (!uncomputed.isEmpty()) {
            throw sheet.origin
                    .at(uncomputedRow)
                    .error("The formula in cell " + uncomputed + " has no stored value; open the workbook in a"
                            + " spreadsheet program and save it again.");
        }
        if (!merges.isEmpty() && !sheet.lines.isEmpty()) {
            fillMerges();
        }
        if (!firstFormula.isEmpty() && !someFormulaIsNotZero) {
            sheet.warnings.add(
                    "Every formula, as in cell " + firstFormula
                            + ", has the stored value 0, which a script writes in place of the result; if one did, open the workbook in a spreadsheet program, recalculate it and save it again.");
        }
        hiddenColumns.and(filledColumns);
        List<String> hidden = Stream.concat(
                        hiddenRows.stream().mapToObj(row -> "row " + row),
                        hiddenColumns.stream().mapToObj(column -> "column " + Sheet.letters(column)))
                .toList();
        if (!hidden.isEmpty()) {
            sheet.warnings.add("Hidden in the workbook, but read like the rest: "
                    + English.list(hidden, TypedText.MAX_LISTED) + ". Delete what should not count.");
        }
        return sheet;
    }

    /**
     * Gives a merged value to each cell that it covers, below the header. Titles and headers are merged for their looks,
     * and so are cells whose other columns hold nothing anywhere.
     */
    private void fillMerges() {
        List<Line> lines = sheet.lines;
        int widest = lines.stream().mapToInt(line -> line.filled().size()).max().orElse(0);
        long header = lines.stream()
                .filter(line -> 2 * line.filled().size() > widest)
                .findFirst()
                .orElseThrow()
                .number();
        long[] numbers = lines.stream().mapToLong(Line::number).toArray();
        for (Merge merge : merges) {
            int first = Arrays.binarySearch(numbers, merge.top);
            if (first < 0
                    || merge.top <= header
                    || (merge.top == merge.bottom && lines.get(first).filled().size() == 1)) {
                continue;
            }
            String value = lines.get(first).raw(merge.left);
            sheet.mergesValues |= value.matches("\\d+");
            for (int at = first; at < numbers.length && numbers[at] <= merge.bottom; at++) {
                for (int column = merge.left;
                        column >= 0 && column <= merge.right;
                        column = filledColumns.nextSetBit(column + 1)) {
                    lines.set(at, lines.get(at).with(column, value));
                }
            }
        }
    }
}
