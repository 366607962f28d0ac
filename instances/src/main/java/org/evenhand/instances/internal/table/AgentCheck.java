package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Doubt;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.English;

/** Holds a guess at the agents' column against the rest of the table, and raises a doubt where it does not fit. */
final class AgentCheck {
    static final String UNNAMED = "each row is an agent without a name";

    private static final int MIN_REPEATS = 3;
    private static final int MIN_RISING = 4;
    private static final int SAMPLE = 50;
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private final DataTable table;
    private final TableHints hints;
    private final ColumnPicker picker;
    private final List<Column> names;
    private final List<Column> answers;
    private final Layout layout;
    private final Column first;

    /** Whether nothing but its position speaks for the column. */
    private final boolean byPosition;

    /** Each row that repeats a name, with the first row that has it. */
    private final Map<Line, Line> repeats = new LinkedHashMap<>();

    AgentCheck(DataTable table, TableHints hints, List<Column> names, List<Column> answers, Layout layout) {
        this.table = table;
        this.hints = hints;
        this.picker = new ColumnPicker(table);
        this.names = names;
        this.answers = answers;
        this.layout = layout;
        this.first = names.get(0);
        this.byPosition = hints.agentColumn() == null && names.size() == 1 && first.naming() == Naming.NONE;
        Map<String, Line> seen = new HashMap<>();
        for (Line row : table.rows) {
            String name = TypedText.fold(Column.join(names, row));
            Line earlier = name.isEmpty() ? null : seen.putIfAbsent(name, row);
            if (earlier != null) {
                repeats.put(row, earlier);
            }
        }
    }

    void run() {
        if (byPosition && (layout == Layout.GRID ? looksLikeValues() : looksLikeChoices())) {
            throw table.doubt(
                            "No column names the agents: " + first + " holds the same "
                                    + (first.holdsValues() ? "kind of values" : "words") + " as the answers",
                            "Who answered?")
                    .answer(UNNAMED, Control.of("agentColumn", TableHints.NONE))
                    .answer("they are in " + first + " after all", Control.of("agentColumn", picker.value(first)));
        }
        if (hints.agentColumn() == null) {
            repeats.forEach(this::checkNamesakes);
        }
        checkRepeats();
    }

    private boolean looksLikeValues() {
        if (!first.holdsValues() || first.header().isEmpty() || first.texts() > 0) {
            return false;
        }
        List<Column> all = new ArrayList<>(answers);
        all.add(first);
        if (first.bids() > 0 || first.values() < table.rows.size() || StrictRanks.hold(table, all)) {
            return true;
        }
        if (answers.stream().allMatch(Column::isBracketed) || StrictRanks.hold(table, answers)) {
            return false;
        }
        double[] own = numbers(first).toArray();
        double largest = answers.stream()
                .flatMapToDouble(this::numbers)
                .map(Math::abs)
                .max()
                .orElse(0);
        boolean ofTheirSize = 2
                        * Arrays.stream(own)
                                .filter(value -> Math.abs(value) <= 2 * largest)
                                .count()
                > own.length;
        return ofTheirSize && !countsUp(own) && !looksLikeLongTable();
    }

    /** Returns whether numbers rise as ids do: by one each time, or for too long to be chance. */
    private static boolean countsUp(double[] numbers) {
        double step = numbers.length >= MIN_RISING ? Double.POSITIVE_INFINITY : 1;
        return Arrays.stream(numbers).allMatch(number -> number == Math.rint(number))
                && IntStream.range(1, numbers.length)
                        .allMatch(k -> numbers[k] > numbers[k - 1] && numbers[k] - numbers[k - 1] <= step);
    }

    private DoubleStream numbers(Column column) {
        return table.rows.stream()
                .limit(SAMPLE)
                .map(row -> table.mark(row.cell(column.index())).number().replace(',', '.'))
                .filter(PLAIN_NUMBER.asMatchPredicate())
                .mapToDouble(Double::parseDouble);
    }

    /** In ballots the first cell is an item like the others, and so never comes again in its own row. */
    private boolean looksLikeChoices() {
        Set<String> chosen = new HashSet<>();
        for (Line row : table.rows) {
            for (Column column : answers) {
                String cell = TypedText.fold(row.cell(column.index()));
                if (!cell.isEmpty() && cell.equals(TypedText.fold(row.cell(first.index())))) {
                    return false;
                }
                chosen.add(cell);
            }
        }
        Set<String> own = table.distinct(first);
        return 2 * own.stream().filter(chosen::contains).count() >= own.size();
    }

    private void checkNamesakes(Line row, Line earlier) {
        for (Column column : table.columns) {
            String above = TypedText.fold(earlier.cell(column.index()));
            String below = TypedText.fold(row.cell(column.index()));
            if (!above.isEmpty() && !below.isEmpty() && !above.equals(below) && tellsPeopleApart(column)) {
                boolean alone = isIdentifier(column) && table.rows.stream().allMatch(each -> each.has(column.index()));
                throw table.doubt(
                                table.at(row),
                                Location.quote(Column.join(names, row)) + " is also in " + table.sheet.origin.unit()
                                        + " " + earlier.number() + ", but " + column + " differs",
                                "Are these two people?")
                        .answer(
                                "these are two people",
                                Control.of("agentColumn", picker.value(alone ? List.of(column) : with(column))))
                        .answer("one person answered twice", Control.of("agentColumn", picker.value(names)));
            }
        }
    }

    private boolean tellsPeopleApart(Column column) {
        if (answers.contains(column) || column.isTime()) {
            return false;
        }
        boolean neighbour = byPosition
                && Math.abs(column.index() - first.index()) <= 2
                && column.texts() == table.rows.size()
                && !Vocabulary.endsWith(WordKind.REMARK, column.header())
                && !Vocabulary.mentions(WordKind.OTHER_PERSON, column.header());
        return neighbour
                || isIdentifier(column)
                || Stream.of(WordKind.GIVEN_NAME, WordKind.FAMILY_NAME, WordKind.ATTRIBUTE)
                        .anyMatch(kind -> Vocabulary.is(kind, column.header()));
    }

    private static boolean isIdentifier(Column column) {
        return column.naming() == Naming.PERSON_ID || column.shape() == CellShape.EMAIL;
    }

    private void checkRepeats() {
        int count = repeats.size();
        boolean many = hints.agentColumn() == null
                && ((count >= MIN_REPEATS && (byPosition ? 5 : 3) * count >= table.rows.size())
                        || (count > 0 && byPosition && first.holdsValues() && !table.isForm()));
        if (!many && !looksLikeLongTable()) {
            return;
        }
        Doubt doubt = table.doubt(
                English.number(count) + " of the " + English.count(table.rows.size(), "row") + " repeat a name in "
                        + first,
                "What is a row?");
        if (looksLikeLongTable()) {
            doubt.answer("a row is an agent, an item and a value", Control.of("layout", "long"));
        }
        table.columns.stream()
                .filter(column -> !answers.contains(column) && !names.contains(column) && !column.isTime())
                .filter(column -> table.distinct(with(column)).size()
                        > table.distinct(names).size())
                .limit(2)
                .forEach(column -> {
                    boolean alone = table.distinct(column).size() == table.rows.size();
                    doubt.answer(
                            column + " tells the agents apart",
                            Control.of("agentColumn", picker.value(alone ? List.of(column) : with(column))));
                });
        String layoutName = layout.name().toLowerCase(Locale.ROOT);
        String columns = picker.value(answers);
        throw doubt.answer(
                        UNNAMED,
                        Control.of("agentColumn", TableHints.NONE),
                        Control.of("layout", layoutName),
                        Control.of("columns", columns))
                .answer(
                        "only each one's last row counts",
                        Control.of("agentColumn", picker.value(names)),
                        Control.of("layout", layoutName));
    }

    private boolean looksLikeLongTable() {
        return hints.layout() == Layout.AUTO
                && !table.isForm()
                && repeats.size() >= Math.max(MIN_REPEATS, table.rows.size() - repeats.size());
    }

    private List<Column> with(Column other) {
        return Stream.concat(names.stream(), Stream.of(other))
                .sorted(Comparator.comparingInt(Column::index))
                .toList();
    }
}
