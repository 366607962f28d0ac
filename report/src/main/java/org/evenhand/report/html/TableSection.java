package org.evenhand.report.html;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.evenhand.report.answer.Totals;
import org.evenhand.verifier.internal.English;

/** A row for each agent: its totals of some columns, or its timetable. */
final class TableSection {
    private static final int MOST_SHOWN = 2500;
    private static final int MOST_CELLS = 25_000;

    record TableRow(String agent, List<String> cells) {}

    private TableSection() {}

    static Section ofTotals(List<Totals> given) {
        List<TableRow> rows = given.get(0).byAgent().keySet().stream()
                .map(agent -> new TableRow(
                        agent,
                        given.stream()
                                .map(each -> English.decimal(each.byAgent()
                                        .getOrDefault(agent, BigDecimal.ZERO)
                                        .doubleValue()))
                                .toList()))
                .toList();
        return of(
                "totals",
                "The totals",
                "What each participant's items add up to.",
                given.stream().map(Totals::column).toList(),
                rows);
    }

    static Section ofTimetable(List<List<String>> table) {
        List<TableRow> rows = table.stream()
                .map(row -> new TableRow(row.get(0), row.subList(1, row.size())))
                .toList();
        return of(
                "timetable",
                "The timetable",
                "What each participant has in each period.",
                rows.get(0).cells(),
                rows.subList(1, rows.size()));
    }

    private static Section of(String id, String title, String intro, List<String> columns, List<TableRow> all) {
        return new Section(id, title, room -> {
            List<TableRow> rows = room.first(all, Math.max(1, Math.min(MOST_SHOWN, MOST_CELLS / columns.size())));
            String note = rows.size() == all.size()
                    ? ""
                    : "To keep this page small, these are the first " + English.number(rows.size()) + " of "
                            + English.count(all.size(), "participant") + ".";
            return Templates.fill(
                    "table",
                    Map.of(
                            "intro",
                            intro,
                            "numbers",
                            id.equals("totals"),
                            "columns",
                            columns,
                            "rows",
                            rows,
                            "note",
                            note));
        });
    }
}
