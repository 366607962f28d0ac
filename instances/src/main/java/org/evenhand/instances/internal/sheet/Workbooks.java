package org.evenhand.instances.internal.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads and writes .xlsx workbooks, by fastexcel. */
public final class Workbooks {
    private static final int MAX_ROWS = 1_048_576;
    private static final int MAX_COLUMNS = 16_384;
    private static final int MAX_DIGITS = 15;

    private Workbooks() {}

    /** Reads the sheet with this name or number, or else the first visible one that holds more than notes. */
    public static Sheet read(NamedBytes source, @Nullable String wanted) {
        try (InputStream in = source.open()) {
            byte[] content = in.readNBytes((int) Ceilings.UNPACKED);
            checkArchive(content, source.place());
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, false))) {
                return pick(book, wanted, source.place());
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged part by whatever exception it first runs into.
            throw source.place().error("This is not a readable .xlsx workbook; save it again as .xlsx or CSV.", e);
        }
    }

    /** Writes rows of strings and numbers. A string is stored as text, so it is never taken for a formula. */
    public static void write(Iterable<List<Object>> rows, String title, Location place, OutputStream out)
            throws IOException {
        Workbook book = new Workbook(out, "Evenhand", "1.0");
        Worksheet sheet = book.newWorksheet(title);
        sheet.freezePane(0, 1);
        int number = 0;
        for (List<Object> row : rows) {
            if (number == MAX_ROWS || row.size() > MAX_COLUMNS) {
                throw place.error(
                        "A sheet's limit is " + MAX_ROWS + " rows and " + MAX_COLUMNS + " columns; use .csv.");
            }
            for (int column = 0; column < row.size(); column++) {
                Object cell = row.get(column);
                if (cell instanceof Number value && new BigDecimal(value.toString()).precision() <= MAX_DIGITS) {
                    sheet.value(number, column, value);
                } else if (!cell.toString().isEmpty()) {
                    sheet.value(number, column, CellText.escape(cell.toString()));
                }
            }
            number++;
        }
        book.finish();
    }

    /** Holds the declared sizes against the limit before unpacking anything, then each part against its declaration. */
    private static void checkArchive(byte[] content, Location place) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            long total = 0;
            for (ZipArchiveEntry part : parts) {
                total += Math.min(Math.max(part.getSize(), 0), Long.MAX_VALUE / 2);
                Ceilings.check(total, Ceilings.UNPACKED, "unpacked byte", place);
            }
            byte[] buffer = new byte[1 << 14];
            for (ZipArchiveEntry part : parts) {
                CRC32 sum = new CRC32();
                long left = part.getSize();
                try (InputStream in = zip.getInputStream(part)) {
                    for (int read = in.read(buffer); read >= 0 && left >= 0; read = in.read(buffer)) {
                        sum.update(buffer, 0, read);
                        left -= read;
                    }
                }
                if (left != 0 || sum.getValue() != part.getCrc()) {
                    throw place.error("The workbook is damaged: a part's size or checksum is not as declared.");
                }
            }
        }
    }

    private static Sheet pick(ReadableWorkbook book, @Nullable String wanted, Location place) throws IOException {
        List<String> names = book.getSheets().map(sheet -> sheet.getName()).toList();
        int chosen = wanted == null ? -1 : indexOf(wanted, names, place);
        Sheet narrow = null;
        for (int index = 0; index < names.size(); index++) {
            org.dhatim.fastexcel.reader.Sheet candidate = book.getSheet(index).orElseThrow();
            if (chosen < 0 ? candidate.getVisibility() != SheetVisibility.VISIBLE : index != chosen) {
                continue;
            }
            Sheet sheet = new Sheet(new Location(place.source(), "row", 0), Sheet.WORKBOOK);
            try (Stream<Row> rows = candidate.openStream()) {
                rows.forEach(row -> sheet.add(row.getRowNum(), cells(row)));
            }
            if (names.size() > 1) {
                sheet.notes.add("sheet " + Location.quote(names.get(index)) + " of " + names.size()
                        + (chosen < 0 ? " (--sheet picks another)" : ""));
            }
            if (sheet.lines.stream().anyMatch(line -> line.filled().size() > 1)) {
                return sheet;
            }
            narrow = narrow == null && !sheet.lines.isEmpty() ? sheet : narrow;
        }
        if (narrow == null) {
            throw place.error(
                    wanted == null ? "The workbook is empty." : "The sheet " + Location.quote(wanted) + " is empty.");
        }
        return narrow;
    }

    private static int indexOf(String wanted, List<String> names, Location place) {
        int index = names.stream().map(TypedText::fold).toList().indexOf(TypedText.fold(wanted));
        if (index < 0 && wanted.matches("\\d{1,6}")) {
            index = Integer.parseInt(wanted) - 1;
        }
        if (index < 0 || index >= names.size()) {
            throw place.error(Spelling.unknown("sheet", wanted, names) + " The sheets are " + TypedText.some(names) + ".");
        }
        return index;
    }

    private static List<String> cells(Row row) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < row.getCellCount(); column++) {
            cells.add(CellText.of(row.getCell(column)));
        }
        return cells;
    }
}
