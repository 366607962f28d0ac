package org.evenhand.instances.internal.systems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.ValuedRow;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.table.CellMark;
import org.evenhand.instances.internal.table.Column;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.instances.internal.table.NameColumns;
import org.evenhand.instances.internal.table.Numbers;
import org.evenhand.instances.internal.table.Responses;
import org.evenhand.instances.internal.table.TableHints;
import org.evenhand.instances.internal.table.Vocabulary;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/**
 * The export of Moodle's Fair Allocation activity. After the student's own columns, each choice has three: its title,
 * then the title with a word for "text" and with one for "allocation". That shape is the same in every language.
 */
public final class Moodle {
    private static final Pattern SUFFIX = Pattern.compile(" ?[-–] ?\\S.*");

    private final DataTable table;

    /** For each choice, the column of its ratings; its words and its allocation follow. */
    private final List<Column> ratings;

    private Moodle(Sheet sheet) {
        int header = ExportHeader.find(sheet, line -> firstRating(line) > 0);
        if (header < 0) {
            throw sheet.origin.error("Moodle's export has three columns for each choice, such as Clay, Clay - Text and"
                    + " Clay - Allocation; download the table of ratings and allocations.");
        }
        int first = firstRating(sheet.lines.get(header));
        // A row without a student lists the groups to which each choice is open.
        List<Line> groups = sheet.lines.stream()
                .skip(header + 1L)
                .limit(1)
                .filter(line -> IntStream.range(0, first).noneMatch(line::has))
                .toList();
        sheet.noteSkipped("row of groups", groups);
        sheet.noteSkipped("title", sheet.lines.subList(0, header));
        table = ExportHeader.table(
                sheet.with(sheet.lines.stream()
                        .filter(line -> !groups.contains(line))
                        .toList()),
                header);
        ratings = table.columns.stream()
                .filter(column -> column.index() >= first && (column.index() - first) % 3 == 0)
                .toList();
    }

    public static boolean holdsRatings(Sheet sheet) {
        return ExportHeader.find(sheet, line -> firstRating(line) > 0) >= 0;
    }

    /** Returns where the triples begin that fill the rest of a header, or its width negated if there is none. */
    private static int firstRating(Line header) {
        int first = header.width();
        List<String> suffixes = first < 4 ? List.of() : suffixes(header, first - 3);
        while (first > 3 && !suffixes.isEmpty() && suffixes(header, first - 3).equals(suffixes)) {
            first -= 3;
        }
        return first == header.width() ? -1 : first;
    }

    private static List<String> suffixes(Line header, int at) {
        String title = TypedText.fold(header.cell(at));
        List<String> suffixes = Stream.of(at + 1, at + 2)
                .map(column -> TypedText.fold(header.cell(column)))
                .filter(cell -> !title.isEmpty() && cell.startsWith(title))
                .map(cell -> cell.substring(title.length()))
                .filter(suffix -> SUFFIX.matcher(suffix).matches())
                .toList();
        return suffixes.size() == 2 ? suffixes : List.of();
    }

    /** Higher is better in every strategy, and a choice that is rated 0 or not at all is never given. */
    static DataTable readRatings(Sheet sheet, TableHints hints, Draft draft) {
        Moodle export = new Moodle(sheet);
        draft.notes.add("Moodle ratings, one choice each");
        export.read(hints, draft);
        draft.rules.add(new Clause.Switch(RuleKey.UNRANKED, true, draft.origin));
        draft.rules.add(new Clause.Switch(RuleKey.LEFTOVERS, true, draft.origin));
        draft.rules.add(new Clause.Amount(RuleKey.MAX_ITEMS, null, 1, draft.origin));
        return export.table;
    }

    private void read(TableHints hints, Draft draft) {
        for (Column column : ratings) {
            draft.items.add(column.header(), table.top());
            table.use(column, ColumnRole.VALUES, "ratings for " + column.header());
            table.use(next(column, 1), ColumnRole.VALUES, "the rating in words");
        }
        Numbers numbers = new Numbers(table.sheet, hints.decimal());
        Map<Double, Set<String>> words = new TreeMap<>(Comparator.reverseOrder());
        List<ValuedRow> rows = new ArrayList<>();
        for (Responses.Response response : new Responses(table, hints, students(hints)).latest(ratings, draft)) {
            ValuedRow row = new ValuedRow(response.agent(), response.place());
            for (int item = 0; item < ratings.size(); item++) {
                int column = ratings.get(item).index();
                double rating = rating(response.line().cell(column), numbers, response.place());
                if (rating > 0) {
                    row.add(item, rating);
                    words.computeIfAbsent(rating, unused -> new HashSet<>())
                            .add(TypedText.tidy(response.line().cell(column + 1)));
                }
            }
            rows.add(row);
        }
        List<String> scale = words.values().stream().flatMap(Set::stream).toList();
        boolean worded = scale.size() == words.size()
                && Set.copyOf(scale).size() == scale.size()
                && scale.stream().noneMatch(word -> word.isEmpty() || Numbers.isNumber(word));
        if (worded) {
            List<Double> levels = List.copyOf(words.keySet());
            draft.setScale(scale, null);
            ValuedRow.addAsGrades(rows, draft, true, rating -> scale.get(levels.indexOf(rating)));
        } else {
            ValuedRow.addAsScores(rows, draft);
        }
    }

    private static double rating(String cell, Numbers numbers, Location place) {
        if (!CellMark.isBlank(cell) && !Numbers.isNumber(cell)) {
            throw place.error("The rating " + Location.quote(cell) + " is no number; correct it.");
        }
        return CellMark.isBlank(cell) ? 0 : numbers.parse(cell, place);
    }

    private List<Column> students(TableHints hints) {
        List<Column> own = table.columns.subList(0, table.columns.indexOf(ratings.get(0)));
        return own.stream()
                .filter(column -> hints.agentColumn() == null && Vocabulary.isUsername(column.header()))
                .findFirst()
                .map(List::of)
                .orElseGet(() -> NameColumns.of(table, hints, own));
    }

    private Column next(Column rating, int offset) {
        return table.columns.get(table.columns.indexOf(rating) + offset);
    }

    /** Returns Moodle's file of choices with no seat in those that are not active, and any other list as it is. */
    public static Sheet asItemList(Sheet list, Draft draft) {
        int top = ExportHeader.findWords(list, words -> words.containsAll(List.of("title", "maxsize", "active")));
        if (top < 0) {
            return list;
        }
        DataTable header = new DataTable(list, list.lines.subList(top, top + 1), true);
        int active = header.headed("active").orElseThrow().index();
        int seats = header.headed("maxsize").orElseThrow().index();
        List<Line> lines = new ArrayList<>();
        List<String> closed = new ArrayList<>();
        for (Line line : list.lines) {
            boolean inactive = CellMark.of(line.cell(active)).isDenial();
            lines.add((inactive ? line.with(seats, "0") : line).with(active, ""));
            if (inactive) {
                closed.add(line.cell(header.headed("title").orElseThrow().index()));
            }
        }
        if (!closed.isEmpty()) {
            draft.notes.add(TypedText.some(closed) + " not active");
        }
        return list.with(lines);
    }

    /** Reads who has been given which choice. */
    public static Allocation readAllocation(Sheet sheet, TableHints hints, Instance instance) {
        Moodle export = new Moodle(sheet);
        DataTable table = export.table;
        NameTable agents = NameTable.agents().addAll(instance.agents(), sheet.origin);
        NameTable items = NameTable.items().addAll(instance.items(), sheet.origin);
        List<Column> students = export.students(hints);
        Map<String, List<String>> bundles = new LinkedHashMap<>();
        for (Column rating : export.ratings) {
            int column = export.next(rating, 2).index();
            for (Line row : table.rows) {
                Location place = table.at(row);
                CellMark mark = table.mark(row.cell(column));
                if (mark.kind() == CellMark.CellKind.TEXT) {
                    throw place.error(
                            Location.quote(row.cell(column)) + " is neither a yes nor a no; export in English.");
                }
                if (mark.isValue() && !mark.isDenial()) {
                    String agent = agents.name(agents.numberAsTyped(Column.join(students, row), place));
                    bundles.computeIfAbsent(agent, unused -> new ArrayList<>())
                            .add(items.name(items.numberAsTyped(rating.header(), table.top())));
                }
            }
        }
        return Allocation.of(instance, bundles);
    }
}
