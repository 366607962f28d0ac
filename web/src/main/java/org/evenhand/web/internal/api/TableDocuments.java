package org.evenhand.web.internal.api;

import java.util.List;
import java.util.Map;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.format.DoubtException;
import org.evenhand.instances.format.TableView;
import org.evenhand.report.json.Json;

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
                "rowCount", table.rowCount(),
                "columnCount", table.columns().size(),
                "sheets", table.sheets());
    }

    static Json.Fields doubt(DoubtException doubt) {
        List<Map<String, Object>> choices = doubt.choices().stream()
                .map(choice -> Map.<String, Object>of("label", choice.label(), "flags", choice.flags()))
                .toList();
        return json -> {
            Json.field(json, "doubt", Map.of("question", doubt.question(), "choices", choices));
            Json.field(json, "table", doubt.table().map(TableDocuments::table).orElse(null));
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
                use(column.role()));
    }

    private static String use(ColumnRole role) {
        return switch (role) {
            case AGENTS, ITEMS -> "names";
            case CHOICE, RANKING, VALUES, CONFLICTS -> "wishes";
            case TIME, UNUSED -> "unused";
        };
    }
}
