package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.instances.columns.Attribute.ListSide;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NearNames;
import org.evenhand.instances.internal.SameNames;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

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
    public List<Response> latest(List<Column> answers, Draft draft) {
        Map<String, Response> latest = new LinkedHashMap<>();
        for (Line row : table.rows) {
            String name =
                    nameColumns.isEmpty() ? "Row " + row.number() : hints.same().of(Column.join(nameColumns, row));
            Response response = new Response(name, row, table.at(row));
            String key = TypedText.fold(name);
            if (key.isEmpty() && answers.stream().anyMatch(column -> !CellMark.isBlank(row.cell(column.index())))) {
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
            if (other != null && hints.agentColumn() == null) {
                checkNamesakes(response, other.line, answers);
            }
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
        for (Column column : table.columns) {
            if (column.identifies()
                    && !column.equals(nameColumns.isEmpty() ? null : nameColumns.get(0))
                    && !answers.contains(column)) {
                List<Response> all = counted;
                draft.identifiers.add(taker ->
                        all.forEach(response -> taker.accept(response.line.cell(column.index()), response.agent)));
                checkSharing(column, draft);
            }
        }
        return counted;
    }

    /** A name that comes again with another address, number or class may be another person's. */
    private void checkNamesakes(Response response, Line earlier, List<Column> answers) {
        for (Column column : table.columns) {
            String above = TypedText.fold(earlier.cell(column.index()));
            String below = TypedText.fold(response.line.cell(column.index()));
            if (!above.isEmpty()
                    && !below.isEmpty()
                    && !above.equals(below)
                    && !answers.contains(column)
                    && !nameColumns.contains(column)
                    && tellsPeopleApart(column)) {
                ColumnPicker picker = new ColumnPicker(table);
                throw table.doubt(
                                response.place,
                                Location.quote(response.agent) + " is also in " + table.sheet.origin.unit() + " "
                                        + earlier.number() + ", but " + column + " differs",
                                "Are these two people?")
                        .answer(
                                "these are two people",
                                Control.of(
                                        "agentColumn", picker.value(NameColumns.toldApart(table, nameColumns, column))))
                        .answer("one person answered twice", Control.of("agentColumn", picker.value(nameColumns)));
            }
        }
    }

    /** Two names with one address may be one person who answered twice, or two children with one parent. */
    private void checkSharing(Column identifiers, Draft draft) {
        Map<String, Response> owners = new HashMap<>();
        Map<String, String> near = new LinkedHashMap<>();
        for (Response response : hints.agentColumn() == null ? counted : List.<Response>of()) {
            String cell = response.line.cell(identifiers.index());
            Response first =
                    CellMark.isBlank(cell) ? null : owners.putIfAbsent(cell.toLowerCase(Locale.ROOT), response);
            // Forms write "anonymous" for all, which is nobody's address.
            first = first != null && (identifiers.naming() == Naming.PERSON_ID || CellShape.isEmail(cell))
                    ? first
                    : null;
            if (first != null && NearNames.areNear(first.agent, response.agent)) {
                near.put(response.agent, first.agent);
            } else if (first != null) {
                draft.warnings.add(
                        "shared address",
                        response.place,
                        Message.of(
                                        "{} and {} both have {}; they count as two people.",
                                        Location.quote(first.agent),
                                        Location.quote(response.agent),
                                        Location.quote(cell))
                                .advising(
                                        "Pass {} if they are one.",
                                        SameNames.control(Map.of(response.agent, first.agent))));
            }
        }
        if (!near.isEmpty()) {
            throw table.doubt(
                            "In " + identifiers + ", " + NearNames.listed(near, "has the same as"),
                            "Are they the same?")
                    .answer(NearNames.listed(near, "is") + ", and the later response counts", SameNames.control(near))
                    .answer(
                            "they are different people",
                            Control.of("agentColumn", new ColumnPicker(table).value(nameColumns)));
        }
    }

    private boolean tellsPeopleApart(Column column) {
        boolean neighbour = nameColumns.get(0).naming().compareTo(Naming.ACCOUNT) <= 0
                && Math.abs(column.index() - nameColumns.get(0).index()) <= 2
                && column.texts() == table.rows.size()
                && !Vocabulary.endsWith(WordKind.REMARK, column.header());
        return !column.isTime()
                && !Vocabulary.mentions(WordKind.OTHER_PERSON, column.header())
                && (neighbour
                        || column.identifies()
                        || column.naming().compareTo(Naming.ACCOUNT) > 0
                        || Stream.of(WordKind.GIVEN_NAME, WordKind.FAMILY_NAME, WordKind.ATTRIBUTE)
                                .anyMatch(kind -> Vocabulary.is(kind, column.header())));
    }

    /** Gives the draft the other columns of the rows that count, once the wishes have been read. */
    public void handOver(Draft draft) {
        SpareColumns.ofRows(
                table,
                ListSide.AGENTS,
                nameColumns.size() == 1 ? nameColumns.get(0).header() : "",
                counted.stream().map(Response::line).toList(),
                counted.stream().map(Response::agent).toList(),
                draft);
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
