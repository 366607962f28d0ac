package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;

/** Who answered in a table with a row an agent: keeps each person's latest row. */
public final class Responses {
    /** The row that counts for an agent. */
    public record Response(String agent, Line line, Location place) {}

    /** The columns whose cells, joined, name an agent; none if the rows are numbered. */
    final List<Column> nameColumns;

    private final DataTable table;
    private final TableHints hints;
    private final List<Column> times;
    private List<Response> counted = List.of();

    public Responses(DataTable table, TableHints hints, List<Column> nameColumns) {
        this.table = table;
        this.hints = hints;
        this.nameColumns = nameColumns;
        this.times = table.columns.stream()
                .filter(column -> column.isTime() && !nameColumns.contains(column))
                .filter(column -> !column.holdsValues() || column.shape() == CellShape.TIMESTAMP)
                .toList();
        times.forEach(column -> table.use(column, ColumnRole.TIME, "time of the response"));
        nameColumns.forEach(column -> table.use(column, ColumnRole.AGENTS, "agents"));
    }

    /** Returns the responses that count, each in the place of the row that it came from. */
    public List<Response> latest(List<Column> answers, Layout layout, Draft draft) {
        if (!nameColumns.isEmpty()) {
            new AgentCheck(table, hints, nameColumns, answers, layout).run();
        }
        Map<String, Response> latest = new LinkedHashMap<>();
        for (Line row : table.rows) {
            String name = nameColumns.isEmpty() ? "Row " + row.number() : Column.join(nameColumns, row);
            Response response = new Response(name, row, table.at(row));
            String key = TypedText.fold(name);
            if (key.isEmpty() && answers.stream().anyMatch(column -> row.has(column.index()))) {
                throw response.place.error(
                        "This row has no name in {}; fill it in, or pass {}.",
                        nameColumns.get(0),
                        Control.of("agentColumn"));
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
        if (nameColumns.isEmpty()) {
            draft.notes.add("agents named by their rows");
        } else if (table.isForm() || !nameColumns.equals(table.columns.subList(0, 1))) {
            draft.notes.add("agents in " + Column.describe(nameColumns));
        }
        counted = new ArrayList<>(latest.values());
        return counted;
    }

    /** Returns what {@link #latest} has returned. */
    List<Response> counted() {
        return counted;
    }

    private boolean repeatsHeader(Line row) {
        return table.header != null
                && row.width() == table.header.width()
                && row.cell(0).equals(table.header.cell(0))
                && row.filled().equals(table.header.filled());
    }

    private boolean replaces(Response lower, Response upper, Draft draft) {
        boolean later = true;
        for (Column column : times) {
            String above = TypedText.fold(upper.line.cell(column.index()));
            String below = TypedText.fold(lower.line.cell(column.index()));
            if (!above.isEmpty() && !below.isEmpty() && !above.equals(below)) {
                later = !Timestamps.isSurelyBefore(below, above);
            }
        }
        Response kept = later ? lower : upper;
        Location dropped = later ? upper.place : lower.place;
        draft.warnings.add(
                "second response",
                kept.place,
                Location.quote(kept.agent) + " answered twice; this later response replaces the one in "
                        + dropped.unit() + " " + dropped.line() + ".");
        return later;
    }
}
