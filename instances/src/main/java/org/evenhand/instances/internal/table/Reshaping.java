package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.format.TableView;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of a rarer shape by rewriting it into a plain one, so that each layout has one reader. New columns stand
 * to the right of the old, and each new row has the number of a row that it came from, so messages stay true.
 */
final class Reshaping {
    private final TablePlan plan;
    private final DataTable table;
    private final TableHints hints;
    private final Draft draft;
    private final int width;
    private final Map<Column, ListCells> lists = new HashMap<>();

    /** A person's cells, and their choices for each period or each place. */
    private record Person(Line line, List<List<String>> choices) {}

    /** Takes a plan whose columns are the table's own. */
    Reshaping(TablePlan plan, DataTable table, TableHints hints, Draft draft) {
        this.plan = plan;
        this.table = table;
        this.hints = hints;
        this.draft = draft;
        this.width = table.columns.get(table.columns.size() - 1).index() + 1;
    }

    void read() {
        Column period = plan.period();
        if (plan.layout() == Layout.LONG) {
            readPairs(period);
        } else if (plan.layout() == Layout.TRANSPOSED && plan.who().size() > 1) {
            DataTable plain = joining(table.rows, plan.who());
            readAs(plain, Layout.TRANSPOSED, List.of(last(plain)), null, plan.wishes());
            use(plan.who(), ColumnRole.ITEMS, "items");
        } else if (plan.layout() == Layout.TRANSPOSED && Shapes.rowsArePlaces(table, plan.who(), plan.columns())) {
            readColumns();
        } else if (period != null) {
            readPeriodRows(period);
        } else if (plan.layout() == Layout.PERIODS && Shapes.areLists(table, plan.wishes())) {
            List<Person> people = table.rows.stream()
                    .map(row -> new Person(
                            row, plan.columns().stream().map(names(row)).toList()))
                    .toList();
            readChoices(people, ChoiceSeries.periods(plan.wishes()));
        } else if (plan.namesPeopleInCells(hints)) {
            readItemRows();
        } else {
            plan.readPlain(table, hints, draft);
        }
    }

    /** Returns the names in a cell of lists, in their order. */
    private Function<Column, List<String>> names(Line row) {
        return column -> {
            List<List<String>> tiers = lists.computeIfAbsent(
                            column, unused -> new ListCells(table, column, ListLayout.separator(table, column)))
                    .tiers(row.cell(column.index()));
            if (tiers.stream().anyMatch(tier -> tier.size() > 1)) {
                throw table.at(row).error("The list in {} has a tie; give each place of each period a column.", column);
            }
            return tiers.stream().flatMap(List::stream).toList();
        };
    }

    private void readPairs(@Nullable Column period) {
        Column item = Objects.requireNonNull(plan.item());
        List<Line> rows = namesCarriedDown();
        if (period != null) {
            DataTable plain = joining(rows, List.of(item, period));
            readAs(plain, Layout.LONG, plan.who(), last(plain), plan.wishes());
            use(List.of(item, period), ColumnRole.ITEMS, "items");
        } else if (rows.equals(table.rows)) {
            plan.readPlain(table, hints, draft);
        } else {
            readAs(tableOf(List.of(), rows), Layout.LONG, plan.who(), item, plan.wishes());
        }
    }

    /** Where no name comes twice, a name heads the rows below it. Elsewhere a missing name is a slip. */
    private List<Line> namesCarriedDown() {
        List<Column> who = plan.who();
        long named = table.rows.stream().filter(this::hasName).count();
        if (named == table.rows.size()
                || !hasName(table.rows.get(0))
                || table.distinct(who).size() < named) {
            return table.rows;
        }
        List<Line> rows = new ArrayList<>();
        for (Line row : table.rows) {
            Line filled = row;
            for (Column column : hasName(row) ? List.<Column>of() : who) {
                filled = filled.with(column.index(), rows.get(rows.size() - 1).raw(column.index()));
            }
            rows.add(filled);
        }
        draft.warnings.add(
                "name carried down",
                table.top(),
                "A row with no name in " + who.get(0) + " is taken to belong to the name above it.");
        return rows;
    }

    private boolean hasName(Line row) {
        return plan.who().stream().anyMatch(column -> row.has(column.index()));
    }

    /** A column a person, and a row a place. */
    private void readColumns() {
        Column places = plan.who().get(0);
        Map<Integer, Line> rows = new TreeMap<>();
        table.rows.forEach(row -> rows.put(Shapes.place(table, places, row), row));
        readNamed(plan.columns().stream()
                .map(column -> new Person(
                        new Line(table.top().line(), List.of(column.header())),
                        rows.values().stream()
                                .map(row -> List.of(row.cell(column.index())))
                                .toList()))
                .toList());
        draft.notes.add("a column a person");
        use(plan.who(), ColumnRole.VALUES, "places");
    }

    /** A row an item, with the people who gave it each place. */
    private void readItemRows() {
        List<Column> places = plan.columns();
        String marks = places.stream()
                        .anyMatch(column -> table.distinct(column).stream().anyMatch(cell -> cell.contains(";")))
                ? "[;\\n]"
                : "[,\\n]";
        Map<String, Person> people = new LinkedHashMap<>();
        for (Line row : table.rows) {
            String item = hints.same().of(Column.join(plan.who(), row));
            draft.items.findOrAdd(item, table.at(row));
            for (int place = 0; place < places.size(); place++) {
                for (String name : row.cell(places.get(place).index()).split(marks, -1)) {
                    if (!CellMark.isBlank(TypedText.tidy(name))) {
                        people.computeIfAbsent(
                                        TypedText.fold(hints.same().of(TypedText.tidy(name))),
                                        unused -> new Person(
                                                new Line(row.number(), List.of(name)),
                                                Stream.<List<String>>generate(ArrayList::new)
                                                        .limit(places.size())
                                                        .toList()))
                                .choices
                                .get(place)
                                .add(item);
                    }
                }
            }
        }
        readNamed(List.copyOf(people.values()));
        draft.notes.add("a row an item, with people in the cells");
        use(plan.who(), ColumnRole.ITEMS, "items");
    }

    /** Reads people who have no row of their own. The line of each holds the name, and the choices are tiers. */
    private void readNamed(List<Person> people) {
        List<Column> conflicts = conflicts();
        if (!conflicts.isEmpty()) {
            throw table.top()
                    .error(
                            "Conflicts need a row a person; move {} to a file for {}.",
                            conflicts.get(0),
                            Control.of("conflicts"));
        }
        Map<Line, List<List<String>>> tiers = new HashMap<>();
        List<Responses.Response> responses = new ArrayList<>();
        for (Person person : people) {
            tiers.put(person.line, person.choices);
            responses.add(new Responses.Response(
                    hints.same().of(TypedText.tidy(person.line.raw(0))), person.line, table.at(person.line)));
        }
        ChoicesLayout.read(responses, line -> tiers.getOrDefault(line, List.of()), false, hints.same(), draft);
        use(plan.columns(), ColumnRole.CHOICE, "choices");
    }

    private List<Column> conflicts() {
        return new ConflictColumns(table, hints, draft)
                .listing(Clues.where(
                        table.columns,
                        column ->
                                !plan.who().contains(column) && !plan.columns().contains(column)));
    }

    /** A row for each person and period. The conflicts of any one row hold for all periods. */
    private void readPeriodRows(Column period) {
        List<String> keys = List.copyOf(table.distinct(period));
        Map<String, String> periods = new LinkedHashMap<>();
        Map<String, Person> people = new LinkedHashMap<>();
        boolean listed = Shapes.areLists(table, plan.wishes());
        List<Column> conflicts = conflicts();
        for (Line row : table.rows) {
            String when = TypedText.tidy(row.cell(period.index()));
            if (when.isEmpty()) {
                throw table.at(row).error("This row has nothing in {}; fill it in.", period);
            }
            periods.putIfAbsent(TypedText.fold(when), when);
            String name = hints.same().of(Column.join(plan.who(), row));
            Person person = people.computeIfAbsent(
                    TypedText.fold(name),
                    unused -> new Person(row, new ArrayList<>(Collections.nCopies(keys.size(), List.of()))));
            for (Column column : conflicts) {
                String above = person.line.cell(column.index());
                if (row.has(column.index()) && !above.equals(row.cell(column.index()))) {
                    String both = (above.isEmpty() ? "" : above + "; ") + row.cell(column.index());
                    person = new Person(person.line.with(column.index(), both), person.choices);
                    people.put(TypedText.fold(name), person);
                }
            }
            List<String> choices = listed
                    ? names(row).apply(plan.columns().get(0))
                    : plan.columns().stream()
                            .map(column -> row.cell(column.index()))
                            .toList();
            if (!person.choices.set(keys.indexOf(TypedText.fold(when)), choices).isEmpty()) {
                draft.warnings.add(
                        "second response",
                        table.at(row),
                        Location.quote(name) + " has two rows for " + Location.quote(when) + "; this one counts.");
            }
        }
        readChoices(List.copyOf(people.values()), List.copyOf(periods.values()));
        use(List.of(period), ColumnRole.ITEMS, "periods");
    }

    private void readChoices(List<Person> people, List<String> periods) {
        int places = people.stream()
                .flatMap(person -> person.choices.stream())
                .mapToInt(List::size)
                .reduce(1, Math::max);
        List<String> headers = periods.stream()
                .flatMap(period -> IntStream.rangeClosed(1, places).mapToObj(place -> period + " choice " + place))
                .toList();
        List<Line> rows = people.stream()
                .map(person -> extended(
                        person.line,
                        person.choices.stream()
                                .flatMap(own -> Stream.concat(own.stream(), Stream.generate(() -> ""))
                                        .limit(places))
                                .toList()))
                .toList();
        DataTable plain = tableOf(headers, rows);
        List<Column> added = Clues.where(plain.columns, column -> column.index() >= width);
        List<List<Column>> series = IntStream.range(0, periods.size())
                .mapToObj(period -> added.subList(period * places, (period + 1) * places))
                .toList();
        readAs(plain, Layout.PERIODS, plan.who(), null, series);
        use(plan.columns(), ColumnRole.CHOICE, "choices");
    }

    /** Returns the table with a last column that joins the cells of these. */
    private DataTable joining(List<Line> rows, List<Column> parts) {
        return tableOf(
                List.of(String.join(" ", parts.stream().map(Column::header).toList())),
                rows.stream()
                        .map(row -> extended(row, List.of(Column.join(parts, row))))
                        .toList());
    }

    private DataTable tableOf(List<String> added, List<Line> rows) {
        List<Line> lines = new ArrayList<>(table.header == null ? List.of() : List.of(extended(table.header, added)));
        lines.addAll(rows);
        return new DataTable(table.sheet, lines, table.header != null, hints::mark);
    }

    private Line extended(Line line, List<String> added) {
        return new Line(
                line.number(),
                Stream.concat(IntStream.range(0, width).mapToObj(line::raw), added.stream())
                        .toList());
    }

    private static Column last(DataTable plain) {
        return plain.columns.get(plain.columns.size() - 1);
    }

    /** Reads the plain table, and gives the old columns the uses that they found in it. */
    private void readAs(
            DataTable plain, Layout layout, List<Column> who, @Nullable Column item, List<List<Column>> wishes) {
        new TablePlan(plan.frame(), layout, who, item, null, wishes).in(plain).readPlain(plain, hints, draft);
        List<TableView.ColumnView> views = plain.view().columns();
        for (int at = 0; at < views.size(); at++) {
            Column column = plain.columns.get(at);
            if (column.index() < width && views.get(at).role() != ColumnRole.UNUSED) {
                table.use(column, views.get(at).role(), views.get(at).detail());
            }
        }
    }

    private void use(List<Column> columns, ColumnRole role, String detail) {
        columns.forEach(column -> table.use(column, role, detail));
    }
}
