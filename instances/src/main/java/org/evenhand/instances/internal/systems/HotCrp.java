package org.evenhand.instances.internal.systems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.ValuedRow;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.table.CellMark;
import org.evenhand.instances.internal.table.Column;
import org.evenhand.instances.internal.table.ColumnPicker;
import org.evenhand.instances.internal.table.ConflictColumns;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.instances.internal.table.LongLayout;
import org.evenhand.instances.internal.table.Numbers;
import org.evenhand.instances.internal.table.PairRows;
import org.evenhand.instances.internal.table.SpareColumns;
import org.evenhand.instances.internal.table.TableHints;
import org.evenhand.instances.internal.table.Vocabulary;
import org.evenhand.verifier.internal.Control;

/** HotCRP's exports of preferences and of conflicts. {@link HotCrpAssignments} has the way back. */
public final class HotCrp {
    /** Two reviewers' numbers are not comparable, so the sign is the grade and the number only orders. */
    private static final List<String> SCALE = List.of("wanted", "no preference", "not wanted");

    /** A preference of this or less declares a conflict. */
    private static final int CONFLICT = -100;

    /** A number, the letter for the reviewer's expertise, or both. */
    private static final Pattern PREFERENCE = Pattern.compile("(?i)(.*?) ?[xyz]?");

    static final Pattern NUMBER = Pattern.compile("\\d+");
    static final String PAPER = "paper";
    static final String PAPER_ALIAS = "pid";

    private HotCrp() {}

    /** Returns whether a sheet has the three columns that matter and others that only HotCRP would add. */
    static boolean holdsPreferences(Sheet sheet) {
        int header = ExportHeader.findWords(
                sheet,
                words -> headsPreferences(words)
                        && (ExportHeader.hasAny(words, "topic score", "given name", "first")
                                || (words.contains("title")
                                        && ExportHeader.hasAny(words, "conflict", "expertise", "name"))));
        if (header < 0) {
            return false;
        }
        DataTable sample =
                new DataTable(sheet, sheet.lines.subList(header, Math.min(header + 200, sheet.lines.size())), true);
        return sample.headed("preference").orElseThrow().bids() == 0;
    }

    static boolean mayHoldPreferences(Sheet sheet) {
        return ExportHeader.findWords(sheet, HotCrp::headsPreferences) >= 0;
    }

    private static boolean headsPreferences(Set<String> words) {
        return ExportHeader.hasAny(words, PAPER, PAPER_ALIAS)
                && words.contains("email")
                && words.contains("preference");
    }

    static DataTable readPreferences(Sheet sheet, TableHints hints, Draft draft) {
        int header = ExportHeader.findWords(sheet, HotCrp::headsPreferences);
        if (header < 0) {
            throw sheet.origin.error("HotCRP's preferences have the columns paper, email and preference; download the"
                    + " review preferences of the whole PC.");
        }
        DataTable table = ExportHeader.table(withPaperNumbers(sheet, header), header);
        String wanted = hints.agentColumn();
        Column values = table.headed("preference").orElseThrow();
        LongLayout layout = new LongLayout(
                wanted == null
                        ? List.of(table.headed("email").orElseThrow())
                        : new ColumnPicker(table).select(wanted, Control.of("agentColumn")),
                table.headed(PAPER, PAPER_ALIAS).orElseThrow(),
                values);
        draft.notes.add("HotCRP preferences");
        Numbers numbers = new Numbers(sheet, hints.decimal());
        Map<String, Double> parsed = new HashMap<>();
        ToDoubleFunction<Line> preference = row ->
                parsed.computeIfAbsent(row.cell(values.index()), cell -> preference(cell, numbers, table.at(row)));
        Predicate<Line> isConflict = new ConflictColumns(table, hints, draft)
                .flags(layout.otherColumns(table))
                .or(row ->
                        table.mark(row.cell(values.index())).conflict() || preference.applyAsDouble(row) <= CONFLICT);
        PairRows pairs = new PairRows(table, layout, isConflict, true, hints.same(), draft);
        List<ValuedRow> rows = pairs.emptyRows(sheet.origin);
        pairs.forEach((agent, item, row) -> {
            Location place = table.at(row);
            if (isConflict.test(row)) {
                draft.rules.add(new Clause.Items(
                        RuleKey.FORBIDDEN, rows.get(agent).agent, List.of(draft.items.name(item)), true, place));
                return;
            }
            double value = preference.applyAsDouble(row);
            if (value != 0) {
                rows.get(agent).add(item, value);
            }
        });
        table.use(values, ColumnRole.VALUES, "preferences");
        SpareColumns.ofPairs(table, pairs, draft);
        if (table.headed("expertise").isEmpty()) {
            SpareColumns.ofPairs(
                    table,
                    pairs,
                    "expertise",
                    row -> row.cell(values.index()).replaceAll("(?i)^.*?([xyz]?)$", "$1"),
                    draft);
        }
        draft.setScale(SCALE, SCALE.get(1));
        ValuedRow.addAsGrades(rows, draft, true, value -> SCALE.get(value > 0 ? 0 : 2));
        return table;
    }

    /** Gives each paper its number as HotCRP writes it, after a spreadsheet has made 12.0 of 12, and refuses a stray word. */
    private static Sheet withPaperNumbers(Sheet sheet, int header) {
        int column = new DataTable(sheet, sheet.lines.subList(header, header + 1), true)
                .headed(PAPER, PAPER_ALIAS)
                .orElseThrow()
                .index();
        List<Line> lines = new ArrayList<>(sheet.lines);
        List<Line> strays = new ArrayList<>();
        Numbers numbers = new Numbers(sheet, null);
        for (int at = header + 1; at < lines.size(); at++) {
            Line line = lines.get(at);
            String cell = line.cell(column);
            if (!NUMBER.matcher(cell).matches() && Numbers.isNumber(cell)) {
                lines.set(at, line.with(column, Integer.toString(numbers.whole(cell, "The paper", sheet.at(line)))));
            } else if (!NUMBER.matcher(cell).matches()
                    && !cell.equals(lines.get(header).cell(column))) {
                strays.add(line);
            }
        }
        if (!strays.isEmpty() && 2 * strays.size() < lines.size() - header - 1) {
            throw sheet.at(strays.get(0))
                    .error("The paper is " + Location.quote(strays.get(0).cell(column))
                            + "; give its number, or delete the row.");
        }
        sheet.noteSkipped("title", lines.subList(0, header));
        return sheet.with(lines);
    }

    private static double preference(String cell, Numbers numbers, Location place) {
        Matcher parts = PREFERENCE.matcher(cell);
        String number = parts.matches() ? parts.group(1) : cell;
        if (CellMark.isBlank(number)) {
            return 0;
        }
        if (!Numbers.isNumber(number)) {
            throw place.error(
                    "The preference " + Location.quote(cell) + " is no number; give one such as 20, -5 or 10X.");
        }
        return numbers.parse(number, place);
    }

    public static boolean holdsConflicts(Sheet sheet) {
        return conflictsHeader(sheet) >= 0;
    }

    private static int conflictsHeader(Sheet sheet) {
        return ExportHeader.findWords(
                sheet,
                words -> ExportHeader.hasAny(words, PAPER, PAPER_ALIAS)
                        && words.contains("email")
                        && ExportHeader.hasAny(words, "conflicttype", "conflict type")
                        && !ExportHeader.hasAny(words, "preference", "action"));
    }

    /** The export has a row for each conflict and no other, whatever the type is called. */
    static void readConflicts(Sheet sheet, ConflictFiles rules) {
        DataTable table = ExportHeader.table(sheet, conflictsHeader(sheet));
        for (Line row : table.rows) {
            if (!Set.of("none", "no", "no conflict").contains(word(table, row, "conflicttype", "conflict type"))) {
                rules.add(
                        RuleKey.FORBIDDEN,
                        cell(table, row, "email"),
                        cell(table, row, PAPER, PAPER_ALIAS),
                        table.at(row));
            }
        }
    }

    static String cell(DataTable table, Line row, String... headers) {
        return table.headed(headers).map(column -> row.cell(column.index())).orElse("");
    }

    static String word(DataTable table, Line row, String... headers) {
        return Vocabulary.words(cell(table, row, headers));
    }
}
