package org.evenhand.instances.internal.table;

import static org.evenhand.instances.internal.table.Objection.CLEAR;
import static org.evenhand.instances.internal.table.Objection.FATAL;
import static org.evenhand.instances.internal.table.Objection.GRAVE;
import static org.evenhand.instances.internal.table.Objection.NOTE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.format.Layout;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.English;

/** Holds a plan against a sample: is its header a header, are its people people, and is anything left out? */
final class Judge {
    private static final String NO_NAMES = "No column names the agents";
    private static final int MIN_REPEATS = 3;

    private final List<Objection> objections = new ArrayList<>();
    private final TablePlan plan;
    private final Clues clues;
    private final DataTable table;
    private final List<Column> columns;

    private Judge(TablePlan plan, Clues clues) {
        this.plan = plan;
        this.clues = clues;
        this.table = clues.table;
        this.columns = plan.columns();
    }

    /** Returns all that speaks against a plan and that the user has not settled, the weightiest first. */
    static List<Objection> of(TablePlan plan, Clues clues) {
        Judge judge = new Judge(plan, clues);
        judge.checkFrame();
        if (plan.layout() != Layout.TRANSPOSED) {
            judge.checkNames();
        }
        new ShapeJudge(plan, clues, judge).check();
        judge.objections.sort(Comparator.comparingInt(objection -> -objection.weight()));
        return judge.objections;
    }

    void object(boolean holds, int weight, String finding, String... waivers) {
        if (holds && Arrays.stream(waivers).noneMatch(clues.hints::fixes)) {
            objections.add(new Objection(weight, finding, weight == NOTE, List.of(waivers)));
        }
    }

    private void checkFrame() {
        List<Line> lines = new ArrayList<>(table.header == null ? List.of() : List.of(table.header));
        lines.addAll(table.rows);
        Line top = lines.get(0);
        String start = "The first row, which begins with "
                + Location.quote(top.filled().get(0));
        List<String> above = columns.stream()
                .map(column -> top.cell(column.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean recurs = Preamble.recurs(
                lines, 0, cell -> plan.namesItemsInCells() || table.mark(cell).kind() == CellMark.CellKind.TEXT);
        if (table.header == null) {
            boolean wordsAboveValues = table.rows.size() > 1
                    && columns.stream()
                            .anyMatch(column -> column.texts() == 1
                                    && column.values() > 0
                                    && table.mark(top.cell(column.index())).kind() == CellMark.CellKind.TEXT);
            object(
                    above.stream().anyMatch(cell -> Ordinals.inHeader(cell) > 0 && plan.namesItemsInCells())
                            || (wordsAboveValues && !recurs),
                    FATAL,
                    start + ", is a header",
                    "header");
            object(
                    plan.namesItemsInCells() && !recurs && table.sheet.separator != ':',
                    GRAVE,
                    start + ", may be a header",
                    "header");
            object(plan.layout() == Layout.GRID, CLEAR, "No header names the items", "header");
            return;
        }
        boolean unnamed = !Preamble.namesColumns(lines) && plan.frame().heads().size() == 1;
        boolean numbers = !above.isEmpty() && above.stream().allMatch(Numbers::isNumber);
        boolean answers = !plan.namesItemsInCells()
                && !above.isEmpty()
                && above.stream()
                        .map(table::mark)
                        .allMatch(mark -> mark.kind() == CellMark.CellKind.BID
                                || (mark.isValue() && plan.layout() == Layout.LONG));
        boolean personal = table.columns.stream()
                .anyMatch(column -> column.shape() == CellShape.EMAIL
                        ? CellShape.isEmail(column.header())
                        : column.isTime() && CellShape.isMoment(column.header()));
        object(
                personal || answers || (unnamed && (recurs || table.sheet.separator == ':')),
                GRAVE + CLEAR,
                start + ", is like the responses",
                "header",
                "headerRows");
        object(
                unnamed && numbers && (plan.who().isEmpty() || clues.hints.layout() == Layout.AUTO),
                plan.who().isEmpty() ? CLEAR + 1 : CLEAR,
                start + ", holds numbers like the others",
                "header",
                "headerRows");
        object(
                unnamed && plan.namesItemsInCells() && clues.series.isEmpty() && !table.isForm(),
                NOTE,
                start + ", is taken for a header",
                "header",
                "headerRows");
        object(
                plan.frame().titles().stream()
                        .anyMatch(title -> title.filled().size() > 2
                                && title.filled().size() >= top.filled().size()
                                && title.has(0)),
                CLEAR,
                "A full row stands above the header",
                "headerRows");
        object(
                plan.frame().heads().size() == 1
                        && plan.frame().titles().stream()
                                .anyMatch(title -> !title.has(0)
                                        && top.width() > 2
                                        && title.filled().size() > 1)
                        && !Preamble.opensHeader(top),
                CLEAR,
                "The header may have several rows",
                "headerRows");
        object(
                plan.frame().heads().size() == 1
                        && repeatsLabels(top)
                        && plan.frame().titles().stream()
                                .anyMatch(
                                        title -> !title.has(0) && title.filled().size() > 1),
                CLEAR,
                "The header may have several rows",
                "headerRows");
        object(
                plan.frame().heads().size() > 1
                        && !repeatsLabels(
                                plan.frame().heads().get(plan.frame().heads().size() - 1))
                        && (plan.frame().heads().get(0).filled().size() == 1
                                || !plan.frame().heads().get(0).has(0))
                        && Preamble.opensHeader(
                                plan.frame().heads().get(plan.frame().heads().size() - 1)),
                CLEAR,
                "The rows above the header may be titles",
                "headerRows");
        Line next = table.rows.get(0);
        boolean labels = plan.who().isEmpty()
                ? !next.has(0) && !Preamble.recurs(lines, 1)
                : Column.join(plan.who(), next).isEmpty()
                        && columns.stream().anyMatch(column -> !CellMark.isBlank(next.cell(column.index())));
        boolean later = !plan.who().isEmpty()
                && unnamed
                && table.rows.stream()
                        .limit(10)
                        .anyMatch(row -> Vocabulary.isAgent(Column.join(plan.who(), row))
                                && row.filled().stream().noneMatch(Numbers::isNumber));
        object(
                labels || later,
                GRAVE,
                "The header seems to go on below " + table.sheet.origin.unit() + " " + top.number(),
                "headerRows",
                "rows");
    }

    /** Such a row needs the one above to tell its columns apart. */
    private static boolean repeatsLabels(Line row) {
        return Set.copyOf(row.filled()).size() < row.filled().size();
    }

    private void checkNames() {
        if (plan.who().isEmpty()) {
            boolean named = table.columns.stream()
                    .anyMatch(column -> !column.isTime() && !column.isEmpty() && namesRows(column));
            object(true, named ? FATAL : GRAVE, NO_NAMES, "agentColumn");
            return;
        }
        Column first = plan.who().get(0);
        boolean byPosition = plan.who().size() == 1 && first.naming() == Naming.NONE;
        if (byPosition && plan.layout() != Layout.LONG) {
            object(
                    plan.namesItemsInCells()
                            ? looksLikeChoices(first)
                                    || (table.header == null
                                            && !Column.areMostlyText(columns)
                                            && looksLikeValues(first))
                            : looksLikeValues(first),
                    GRAVE + 1,
                    NO_NAMES + ": " + first + " holds the same as the answers",
                    "agentColumn");
            object(
                    plan.layout() == Layout.GRID && Vocabulary.isItem(first.header()),
                    CLEAR + 1,
                    "By its header, " + first + " holds items",
                    "agentColumn",
                    "layout");
            object(
                    CellShape.areSlots(table.distinct(first)),
                    GRAVE,
                    "The names in " + first + " are days or times",
                    "agentColumn");
        }
        if (plan.layout() != Layout.LONG && !plan.namesPeopleInCells(clues.hints)) {
            new ShapeJudge(plan, clues, this).checkOtherNames(first);
        }
        if (plan.layout() == Layout.PERIODS && plan.period() != null) {
            return;
        }
        int rows = (int) table.rows.stream()
                .filter(row -> !Column.join(plan.who(), row).isEmpty())
                .count();
        int repeats = rows - table.distinct(plan.who()).size();
        String finding =
                English.number(repeats) + " of the " + English.count(rows, "row") + " repeat a name in " + first;
        if (plan.layout() == Layout.LONG) {
            object(
                    byPosition && first.holdsValues() && !first.equals(table.columns.get(0)),
                    FATAL,
                    NO_NAMES,
                    "agentColumn");
            return;
        }
        object(
                repeats > 0
                        && !table.isForm()
                        && columns.stream().anyMatch(column -> Vocabulary.isItem(column.header())),
                GRAVE,
                finding,
                "layout");
        object(
                (repeats >= MIN_REPEATS && (byPosition ? 5 : 3) * repeats >= rows)
                        || (repeats > 0 && byPosition && first.holdsValues() && !table.isForm()),
                GRAVE,
                finding,
                "agentColumn");
        object(repeats >= 2 && 2 * repeats >= rows && !table.isForm() && !clues.worded, CLEAR, finding, "layout");
    }

    /** Returns whether a column that this plan leaves out or takes for wishes could well name the rows. */
    private boolean namesRows(Column column) {
        boolean apart = 5 * table.distinct(column).size() > 4 * table.rows.size();
        return apart
                && (column.naming() != Naming.NONE
                        || (column.equals(table.columns.get(0))
                                && !((plan.namesItemsInCells() && column.texts() > 0)
                                        ? looksLikeChoices(column)
                                        : looksLikeValues(column))))
                && ChoiceSeries.place(column) == 0
                && !column.isBracketed();
    }

    private boolean looksLikeValues(Column first) {
        if (!first.holdsValues() || first.texts() > 0 || (first.header().isEmpty() && table.header != null)) {
            return false;
        }
        List<Column> others = Clues.where(columns, column -> !column.equals(first));
        if (first.bids() > 0
                || first.values() < table.rows.size()
                || clues.areStrict(
                        Stream.concat(others.stream(), Stream.of(first)).toList())) {
            return true;
        }
        if (others.stream().allMatch(Column::isBracketed) || clues.areStrict(others)) {
            return false;
        }
        double[] own = numbers(first).toArray();
        double largest = others.stream()
                .flatMapToDouble(this::numbers)
                .map(Math::abs)
                .max()
                .orElse(0);
        // Ids rise: by one each time, or for too long to be chance.
        boolean ids = IntStream.range(1, own.length)
                .allMatch(k -> own[k] == Math.rint(own[k])
                        && own[k] > own[k - 1]
                        && (own.length > 3 || own[k] == own[k - 1] + 1));
        boolean amongThem = table.header == null && Arrays.stream(own).allMatch(value -> value <= largest);
        return (!ids || amongThem)
                && 2
                                * Arrays.stream(own)
                                        .filter(value -> Math.abs(value) <= 2 * largest)
                                        .count()
                        > own.length;
    }

    private DoubleStream numbers(Column column) {
        return table.rows.stream()
                .limit(50)
                .map(row -> table.mark(row.cell(column.index())).number().replace(',', '.'))
                .filter(CellShape.PLAIN_NUMBER.asMatchPredicate())
                .mapToDouble(Double::parseDouble);
    }

    /** In ballots the first cell is an item like the others, and so never comes again in its own row. */
    private boolean looksLikeChoices(Column first) {
        List<Column> others = Clues.where(columns, column -> !column.equals(first));
        Set<String> own = table.distinct(first);
        return 2 * own.stream().filter(clues.words(others)::contains).count() >= own.size()
                && table.rows.stream()
                        .noneMatch(row -> row.has(first.index())
                                && others.stream()
                                        .anyMatch(column ->
                                                row.cell(column.index()).equalsIgnoreCase(row.cell(first.index()))));
    }
}
