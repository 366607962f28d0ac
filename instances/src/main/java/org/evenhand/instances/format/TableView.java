package org.evenhand.instances.format;

import java.io.Serializable;
import java.util.List;

/**
 * How a table was read, for showing it.
 *
 * @param columns the columns that have a header or a cell, from left to right
 * @param rows the first few rows below the header, each with a cell for each of those columns
 * @param rowCount the number of all rows below the header
 * @param sheets the names of a workbook's sheets; empty for delimited text
 * @param sheet the name of the sheet that was read; empty for delimited text
 */
public record TableView(
        List<ColumnView> columns, List<List<String>> rows, int rowCount, List<String> sheets, String sheet)
        implements Serializable {
    /**
     * One column.
     *
     * @param letters its letters, as a spreadsheet shows them
     * @param header its header; empty if there is none
     * @param role what it was read as
     * @param detail the same for a person, such as "choice 2", "ranks for desk" or "not used"
     */
    public record ColumnView(String letters, String header, ColumnRole role, String detail) implements Serializable {}

    /** Makes a view that does not say which sheet it shows. */
    public TableView(List<ColumnView> columns, List<List<String>> rows, int rowCount, List<String> sheets) {
        this(columns, rows, rowCount, sheets, "");
    }

    public TableView {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        sheets = List.copyOf(sheets);
    }
}
