package org.evenhand.instances.internal.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.internal.English;

/** Writes .xlsx by fastexcel, in memory. A string is stored as text, so it is never taken for a formula. */
public final class XlsxWriter {
    private static final int MAX_DIGITS = 15;
    private static final int MAX_CHARACTERS = 32_767;

    private final Workbook book;
    private final Location place;

    public XlsxWriter(OutputStream out, Location place) {
        this.book = new Workbook(out, "Evenhand", "1.0");
        this.place = place;
    }

    /** Adds a sheet of strings and numbers, and refuses one that Excel could not open. */
    public XlsxWriter add(String title, Iterable<List<Object>> rows) {
        Worksheet sheet = book.newWorksheet(title);
        sheet.freezePane(0, 1);
        int number = 0;
        for (List<Object> row : rows) {
            if (number == SheetBuilder.MAX_ROWS || row.size() > SheetBuilder.MAX_COLUMNS) {
                throw place.error("A sheet's limit is " + SheetBuilder.MAX_ROWS + " rows and "
                        + SheetBuilder.MAX_COLUMNS + " columns; use .csv.");
            }
            for (int column = 0; column < row.size(); column++) {
                Object cell = row.get(column);
                if (cell instanceof Number value && isExact(new BigDecimal(value.toString()))) {
                    sheet.value(number, column, value);
                } else if (!cell.toString().isEmpty()) {
                    sheet.value(number, column, text(cell.toString(), number, column));
                }
            }
            number++;
        }
        return this;
    }

    /** Adds a sheet that only shows again what another holds, unless it is too large for Excel. */
    public XlsxWriter addIfItFits(String title, List<List<Object>> rows) {
        boolean fits = rows.size() <= SheetBuilder.MAX_ROWS
                && rows.stream().allMatch(row -> row.size() <= SheetBuilder.MAX_COLUMNS);
        return fits ? add(title, rows) : this;
    }

    public void finish() throws IOException {
        book.finish();
    }

    /** Excel keeps 15 digits, and no number whose exponent is beyond 307. */
    private static boolean isExact(BigDecimal number) {
        return number.precision() <= MAX_DIGITS && Math.abs(number.precision() - number.scale()) <= 307;
    }

    private String text(String text, int row, int column) {
        if (text.length() > MAX_CHARACTERS) {
            throw place.error(
                    "Cell " + Sheet.letters(column) + (row + 1) + ", " + Location.quote(text) + ", would hold "
                            + English.count(text.length(), "character") + ", but Excel's limit is "
                            + English.number(MAX_CHARACTERS)
                            + "; shorten the name, or use .csv.");
        }
        return CellText.escape(text);
    }
}
