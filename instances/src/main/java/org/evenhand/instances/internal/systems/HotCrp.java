package org.evenhand.instances.internal.systems;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
import org.evenhand.instances.internal.table.Column;
import org.evenhand.instances.internal.table.ColumnPicker;
import org.evenhand.instances.internal.table.ConflictColumns;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.instances.internal.table.Hints;
import org.evenhand.instances.internal.table.LongLayout;
import org.evenhand.instances.internal.table.Mark;
import org.evenhand.instances.internal.table.Numbers;
import org.evenhand.instances.internal.table.PairRows;
import org.evenhand.instances.internal.table.Vocabulary;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/** HotCRP's exports of preferences, conflicts and assignments, and its bulk assignment file. */
public final class HotCrp {
    /** Two reviewers' numbers are not comparable, so the sign is the grade and the number only orders. */
    private static final List<String> SCALE = List.of("wanted", "no preference", "not wanted");

    /** A preference of this or less declares a conflict. */
    private static final int CONFLICT = -100;

    /** A number, the letter for the reviewer's expertise, or both. */
    private static final Pattern PREFERENCE = Pattern.compile("(?i)(.*?) ?[xyz]?");

    private static final Pattern ASSIGNS =
            Pattern.compile("(pri|primary|sec|secondary|pc|optional|meta|ext|external)( ?review)?|review");
    private static final Pattern CLEARS = Pattern.compile("(clear|no|unassign) ?review");
    private static final Pattern NO_REVIEW = Pattern.compile("none|(clear|no)? ?(conflict|lead|shepherd|administrator|manager"
            + "|contact|decision|pref|preference|follow|(seq)?(next)?tag)");
    private static final Pattern EMAIL = Pattern.compile("\\w[^@\\s,\"]*@[^@\\s,\"]+");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final String[] PAPER = {"paper", "pid"};

    private HotCrp() {}

    /** Returns whether a sheet has the three columns that matter and others that only HotCRP would add. */
    static boolean holdsPreferences(Sheet sheet) {
        int header = ExportHeader.findWords(
                sheet,
                words -> headsPreferences(words)
                        && (ExportHeader.hasAny(words, "topic score", "given name", "first")
                                || (words.contains("title") && ExportHeader.hasAny(words, "conflict", "expertise"))));
        if (header < 0) {
            return false;
        }
        DataTable sample = new DataTable(sheet, sheet.lines.subList(header, Math.min(header + 200, sheet.lines.size())), true);
        return sample.headed("preference").orElseThrow().bids() == 0;
    }

    static boolean mayHoldPreferences(Sheet sheet) {
        return ExportHeader.findWords(sheet, HotCrp::headsPreferences) >= 0;
    }

    private static boolean headsPreferences(Set<String> words) {
        return ExportHeader.hasAny(words, PAPER) && words.contains("email") && words.contains("preference");
    }

    static DataTable readPreferences(Sheet sheet, Hints hints, Draft draft) {
        int header = ExportHeader.findWords(sheet, HotCrp::headsPreferences);
        if (header < 0) {
            throw sheet.origin.error("HotCRP's preferences have the columns paper, email and preference; download the"
                    + " review preferences of the whole PC.");
        }
        DataTable table = ExportHeader.table(sheet, header);
        String wanted = hints.agentColumn();
        Column values = table.headed("preference").orElseThrow();
        LongLayout layout = new LongLayout(
                wanted == null
                        ? List.of(table.headed("email").orElseThrow())
                        : new ColumnPicker(table).select(wanted, "--agent-column"),
                table.headed(PAPER).orElseThrow(),
                values);
        draft.notes.add("HotCRP preferences");
        Numbers numbers = new Numbers(sheet, hints.decimal());
        Predicate<Line> isConflict = new ConflictColumns(table, hints, draft)
                .flags(layout.otherColumns(table))
                .or(row -> table.mark(row.cell(values.index())).conflict()
                        || preference(row.cell(values.index()), numbers, table.at(row)) <= CONFLICT);
        PairRows pairs = new PairRows(table, layout, isConflict, true, draft);
        List<ValuedRow> rows = pairs.emptyRows(sheet.origin);
        pairs.forEach((agent, item, row) -> {
            Location place = table.at(row);
            if (isConflict.test(row)) {
                draft.rules.add(
                        new Clause.Items(RuleKey.FORBIDDEN, rows.get(agent).agent, List.of(draft.items.name(item)), true, place));
                return;
            }
            double value = preference(row.cell(values.index()), numbers, place);
            if (value != 0) {
                rows.get(agent).add(item, value);
            }
        });
        table.use(values, ColumnRole.VALUES, "preferences");
        draft.setScale(SCALE, SCALE.get(1));
        ValuedRow.addAsGrades(rows, draft, true, value -> SCALE.get(value > 0 ? 0 : 2));
        return table;
    }

    private static double preference(String cell, Numbers numbers, Location place) {
        Matcher parts = PREFERENCE.matcher(cell);
        String number = parts.matches() ? parts.group(1) : cell;
        if (Mark.isBlank(number)) {
            return 0;
        }
        if (!Numbers.isNumber(number)) {
            throw place.error("The preference " + Location.quote(cell) + " is no number; give one such as 20, -5 or 10X.");
        }
        return numbers.parse(number, place);
    }

    public static boolean holdsConflicts(Sheet sheet) {
        return conflictsHeader(sheet) >= 0;
    }

    private static int conflictsHeader(Sheet sheet) {
        return ExportHeader.findWords(
                sheet,
                words -> ExportHeader.hasAny(words, PAPER)
                        && words.contains("email")
                        && ExportHeader.hasAny(words, "conflicttype", "conflict type")
                        && !ExportHeader.hasAny(words, "preference", "action"));
    }

    /** The export has a row for each conflict and no other, whatever the type is called. */
    static void readConflicts(Sheet sheet, ConflictFiles rules) {
        DataTable table = ExportHeader.table(sheet, conflictsHeader(sheet));
        for (Line row : table.rows) {
            if (!Set.of("none", "no", "no conflict").contains(word(table, row, "conflicttype", "conflict type"))) {
                rules.add(RuleKey.FORBIDDEN, cell(table, row, "email"), cell(table, row, PAPER), table.at(row));
            }
        }
    }

    public static boolean holdsAssignments(Sheet sheet) {
        return assignmentsHeader(sheet) >= 0;
    }

    private static int assignmentsHeader(Sheet sheet) {
        return ExportHeader.findWords(
                sheet,
                words -> ExportHeader.hasAny(words, PAPER)
                        && words.contains("action")
                        && ExportHeader.hasAny(words, "email", "user"));
    }

    /** Applies the actions from the top down, as HotCRP does. */
    public static Allocation readAssignments(Sheet sheet, Reviews reviews) {
        DataTable table = ExportHeader.table(sheet, assignmentsHeader(sheet));
        for (Line row : table.rows) {
            Location place = table.at(row);
            String action = word(table, row, "action");
            String reviewer = cell(table, row, "email", "user");
            String paper = cell(table, row, PAPER).replaceFirst("^#(?=\\d+$)", "");
            boolean cleared = action.equals("review") && word(table, row, "reviewtype", "review type").matches("clear|none");
            if (cleared || CLEARS.matcher(action).matches()) {
                for (int each : matching(reviews.reviewers(), reviewer)) {
                    matching(reviews.papers(), paper).forEach(number -> reviews.set(each, number, false));
                }
            } else if (ASSIGNS.matcher(action).matches()) {
                reviews.set(
                        reviews.reviewers().numberAsTyped(reviewer, place), reviews.papers().numberAsTyped(paper, place), true);
            } else if (!NO_REVIEW.matcher(action).matches()) {
                throw place.error("Unknown action " + Location.quote(cell(table, row, "action"))
                        + "; give primary or another kind of review, or clearreview, or delete the row.");
            }
        }
        return reviews.allocation();
    }

    /** Clearing what the instance does not know changes nothing. */
    private static List<Integer> matching(NameTable names, String cell) {
        if (Set.of("", "all", "any", "pc", "#pc").contains(TypedText.fold(cell))) {
            return IntStream.range(0, names.size()).boxed().toList();
        }
        return names.findAsTyped(cell) < 0 ? List.of() : List.of(names.findAsTyped(cell));
    }

    public static void checkNames(Reviews reviews) {
        Reviews.checkNames(reviews.reviewers(), EMAIL, "HotCRP knows a reviewer by an email address");
        Reviews.checkNames(reviews.papers(), NUMBER, "HotCRP knows a paper by its number");
    }

    /** Returns the upload's rows. It clears just the reviews that have moved, so those of other rounds are safe. */
    public static List<List<Object>> upload(Reviews reviews, Allocation allocation, @Nullable Allocation replaced) {
        List<Reviews.Review> assigned = reviews.of(allocation);
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("paper", "action", "email", "round"));
        if (replaced != null) {
            Set<Reviews.Review> kept = new HashSet<>(assigned);
            reviews.of(replaced).stream()
                    .filter(review -> !kept.contains(review))
                    .forEach(review -> rows.add(List.of(review.paper(), "clearreview", review.reviewer(), "any")));
        }
        assigned.forEach(review -> rows.add(List.of(review.paper(), "primary", review.reviewer(), "")));
        return rows;
    }

    private static String cell(DataTable table, Line row, String... headers) {
        return table.headed(headers).map(column -> row.cell(column.index())).orElse("");
    }

    private static String word(DataTable table, Line row, String... headers) {
        return Vocabulary.words(cell(table, row, headers));
    }
}
