package org.evenhand.web.internal.api;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.format.DoubtException;
import org.evenhand.instances.format.TableView;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.instances.internal.option.Setting;
import org.evenhand.instances.internal.sheet.DelimitedText;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.sheet.Workbooks;
import org.evenhand.instances.internal.systems.SheetGlance;
import org.evenhand.report.json.Json;
import org.evenhand.report.request.RequestFields;

/** A file's first rows with how each column was read, and a doubt about them. */
final class TableDocuments {
    private static final int MOST_COLUMNS = 60;

    private TableDocuments() {}

    static Map<String, Object> table(TableView table) {
        return Map.of(
                "columns",
                table.columns().stream()
                        .limit(MOST_COLUMNS)
                        .map(TableDocuments::column)
                        .toList(),
                "rows",
                table.rows().stream()
                        .map(row -> row.subList(0, Math.min(row.size(), MOST_COLUMNS)))
                        .toList(),
                "rowCount",
                table.rowCount(),
                "columnCount",
                table.columns().size(),
                "sheet",
                table.sheet(),
                "sheets",
                table.sheets());
    }

    static Json.Fields doubt(DoubtException doubt) {
        List<Map<String, Object>> choices = doubt.choices().stream()
                .map(choice -> Map.<String, Object>of(
                        "label", choice.label(), "outcome", choice.outcome(), "flags", choice.flags()))
                .toList();
        return json -> {
            Json.field(json, "doubt", Map.of("question", doubt.question(), "choices", choices));
            Json.field(json, "table", doubt.table().map(TableDocuments::table).orElse(null));
        };
    }

    /** Returns every cell of a table as it was typed, so that the page can correct one and write the table again. */
    static Json.Fields cells(InputFile file) {
        NamedBytes source = NamedBytes.of(file.name(), file.content(), null);
        boolean isWorkbook = source.extension().startsWith("xls");
        if (!isWorkbook && !Set.of("csv", "tsv", "txt", "").contains(source.extension())) {
            throw source.place().error("This file has no cells; correct it in a text editor, and open it again.");
        }
        Sheet sheet = isWorkbook ? Workbooks.read(source, null) : DelimitedText.read(source, null, false);
        if (sheet.names.size() > 1 || sheet.mergesValues) {
            throw source.place()
                    .error(
                            "This workbook has several sheets or merged cells, which a corrected copy would lose; correct it in your spreadsheet, and open it again.");
        }
        List<List<String>> rows = sheet.lines.stream()
                .map(line ->
                        IntStream.range(0, line.width()).mapToObj(line::raw).toList())
                .toList();
        return json -> {
            json.writeStringField(
                    "separator", sheet.separator == Sheet.WORKBOOK ? "," : String.valueOf(sheet.separator));
            Json.field(json, "rows", rows);
        };
    }

    private static Map<String, Object> column(TableView.ColumnView column) {
        return Map.of(
                "letter",
                column.letters(),
                "header",
                column.header(),
                "role",
                column.role() == ColumnRole.AGENTS ? "who answered" : column.detail(),
                "use",
                use(column.role()),
                "flag",
                flag(column.role()));
    }

    /** Returns the flag by which the user would give a column this role. */
    private static String flag(ColumnRole role) {
        return switch (role) {
            case AGENTS -> "agent-column";
            case ITEMS -> "item-column";
            case CHOICE, RANKING, VALUES -> "columns";
            case CONFLICTS, TIME, UNUSED -> "";
        };
    }

    /** Returns a sheet's first and last rows as they stand, whether or not they can be read, and what the file seems to be. */
    static Json.Fields sheet(InputFile file, RequestFields request) {
        SheetGlance glance = SheetGlance.of(
                NamedBytes.of(
                        file.name(),
                        file.content(),
                        request.optionalText("encoding").orElse(null)),
                request.optionalText("sheet").filter(name -> !name.isEmpty()).orElse(null),
                request.optionalText("separator")
                        .map(Setting.SEPARATOR.syntax()::parse)
                        .orElse(null));
        return json -> {
            Json.field(json, "letters", glance.letters());
            Json.field(
                    json,
                    "rows",
                    glance.rows().entrySet().stream()
                            .map(row -> Map.of("number", row.getKey(), "cells", row.getValue()))
                            .toList());
            Json.field(json, "sheets", glance.sheets());
            json.writeNumberField("weight", glance.weight());
            json.writeStringField("role", glance.role());
        };
    }

    private static String use(ColumnRole role) {
        return switch (role) {
            case AGENTS, ITEMS -> "names";
            case CHOICE, RANKING, VALUES, CONFLICTS -> "wishes";
            case TIME, UNUSED -> "unused";
        };
    }
}
