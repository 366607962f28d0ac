package org.evenhand.instances.internal.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.evenhand.instances.internal.Location;

/** Reads .xls, by Apache POI, which no other class loads. From a stream it works in memory alone. */
final class XlsBook implements Book {
    private static final int MAX_COLUMNS = 256;
    private static final String LOCKED = "This workbook has a password; save it without one.";

    private final HSSFWorkbook book;

    XlsBook(byte[] content, Location place) throws IOException {
        try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            if (parts.getRoot().hasEntry("EncryptedPackage")) {
                throw place.error(LOCKED);
            }
            book = new HSSFWorkbook(parts.getRoot(), false);
        } catch (EncryptedDocumentException e) {
            throw place.error(LOCKED, e);
        }
    }

    @Override
    public List<Tab> tabs() {
        return IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(tab ->
                        new Tab(book.getSheetName(tab), !book.isSheetHidden(tab) && !book.isSheetVeryHidden(tab)))
                .toList();
    }

    @Override
    public void read(int tab, SheetBuilder sheet) {
        HSSFSheet rows = book.getSheetAt(tab);
        for (Row row : rows) {
            for (Cell cell : row) {
                String text = text(cell, cell.getCellType());
                sheet.set(cell.getColumnIndex(), text);
                if (cell.getCellType() == CellType.FORMULA) {
                    sheet.markComputed(row.getRowNum() + 1, cell.getColumnIndex(), text);
                }
            }
            sheet.endRow(row.getRowNum() + 1, 1, row.getZeroHeight());
        }
        IntStream.range(0, MAX_COLUMNS)
                .filter(rows::isColumnHidden)
                .forEach(column -> sheet.hideColumns(column, column + 1));
        for (CellRangeAddress range : rows.getMergedRegions()) {
            sheet.merge(
                    range.getFirstRow() + 1L, range.getFirstColumn(), range.getLastRow() + 1L, range.getLastColumn());
        }
    }

    private String text(Cell cell, CellType type) {
        return switch (type) {
            case FORMULA -> text(cell, cell.getCachedFormulaResultType());
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            case NUMERIC ->
                CellText.ofNumber(
                        cell.getNumericCellValue(),
                        CellText.NumberStyle.of(
                                cell.getCellStyle().getDataFormat(),
                                Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), "")),
                        book.getInternalWorkbook().isUsing1904DateWindowing());
            case BLANK, _NONE -> "";
        };
    }
}
