package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;

/** Who answered in a table with a row an agent: finds the column of names, and keeps each person's latest row. */
final class Responses {
    record Response(String agent, Line line, Location place) {}

    private static final int MIN_REPLACED = 3;

    /** One column, or a first and a last name. */
    final List<Column> nameColumns;

    private final DataTable table;
    private final boolean chosen;
    private final boolean layoutGiven;

    Responses(DataTable table, Hints hints) {
        String wanted = hints.agentColumn();
        this.layoutGiven = hints.layout() != Layout.AUTO;
        this.table = table;
        this.chosen = wanted != null;
        this.nameColumns = wanted == null ? NameColumns.guess(table) : table.select(wanted, "--agent-column");
    }

    /** Returns the responses that count, each in the place of the row that it came from. */
    List<Response> latest(List<Column> answers, Draft draft) {
        Map<String, Response> latest = new LinkedHashMap<>();
        for (Line row : table.rows) {
            Response response = new Response(name(row), row, table.at(row));
            String key = TypedText.fold(response.agent);
            if (key.isEmpty() && answers.stream().anyMatch(column -> row.has(column.index()))) {
                throw response.place.error(
                        "This row has no name in " + nameColumns.get(0) + "; fill it in, or pass --agent-column.");
            }
            if (key.isEmpty() || repeatsHeader(row)) {
                draft.warnings.add("skipped row", response.place, "This row is no response, and is skipped.");
                continue;
            }
            Response other = latest.get(key);
            if (other == null || replaces(response, other, draft)) {
                latest.remove(key);
                latest.put(key, response);
            }
        }
        int replaced = table.rows.size() - latest.size();
        if (replaced >= Math.max(MIN_REPLACED, latest.size()) && !layoutGiven && !table.isForm()) {
            throw table.top()
                    .error(
                            "Most names in " + nameColumns.get(0) + " have several rows; pass --layout long if a"
                                    + " row is an agent, an item and a value, or name another layout to keep each one's last row.");
        }
        if (table.isForm() || !nameColumns.equals(table.columns.subList(0, 1))) {
            draft.notes.add("agents in "
                    + String.join(
                            " and ", nameColumns.stream().map(Column::toString).toList()));
        }
        return new ArrayList<>(latest.values());
    }

    private boolean repeatsHeader(Line row) {
        return table.header != null
                && row.width() == table.header.width()
                && row.cell(0).equals(table.header.cell(0))
                && row.filled().equals(table.header.filled());
    }

    private String name(Line row) {
        return TypedText.tidy(String.join(
                " ",
                nameColumns.stream().map(column -> row.cell(column.index())).toList()));
    }

    private boolean replaces(Response lower, Response upper, Draft draft) {
        boolean later = true;
        for (Column column : table.columns) {
            String above = TypedText.fold(upper.line.cell(column.index()));
            String below = TypedText.fold(lower.line.cell(column.index()));
            if (above.isEmpty() || below.isEmpty() || above.equals(below)) {
                continue;
            }
            int likelihood = Vocabulary.agentLikelihood(column.header());
            if (!chosen && (likelihood == 4 || (likelihood == 2 && above.contains("@")))) {
                throw lower.place.error(Location.quote(lower.agent) + " is also in " + upper.place.unit() + " "
                        + upper.place.line() + ", but " + column + " differs; pass --agent-column " + column.letters()
                        + " if these are two people, or --agent-column "
                        + nameColumns.get(0).letters() + " if one.");
            }
            if (Vocabulary.isTime(column.header())) {
                later = !Timestamps.isSurelyBefore(below, above);
            }
        }
        Response kept = later ? lower : upper;
        Location dropped = later ? upper.place : lower.place;
        draft.warnings.add(
                "second response",
                kept.place,
                Location.quote(kept.agent) + " answered twice; this later response replaces the one in " + dropped.unit()
                        + " " + dropped.line() + ".");
        return later;
    }
}
