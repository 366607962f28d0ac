package org.evenhand.instances.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.ValuedRow;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.internal.Spelling;

/**
 * The grid that Evenhand writes for an instance, and reads back with its names exactly as they stand. Its first cell
 * holds the version and what the other cells are. With a scale, two rows above the grid hold the scale and the grade of
 * unranked items, and a cell is a grade, numbered where an agent has several tiers of one grade.
 */
public final class OwnTable {
    private static final String FAMILY = "evenhand-table/";
    private static final String RANKS = FAMILY + "1 ranks";
    private static final String SCORES = FAMILY + "1 scores";
    private static final String SCALE = FAMILY + "2 scale";
    private static final String CONFLICT = "conflict";
    private static final Pattern NUMBERED = Pattern.compile("(?s)(.*) #(\\d{1,7})( " + CONFLICT + ")?");

    private final Instance instance;
    private final boolean scores;

    public OwnTable(Instance instance) {
        this.instance = instance;
        this.scores = instance.hasScores()
                && instance.scale().isEmpty()
                && IntStream.range(0, instance.agentCount()).allMatch(this::scoresTellAll);
    }

    public static boolean isOwn(Sheet sheet) {
        return !sheet.lines.isEmpty() && sheet.lines.get(0).cell(0).startsWith(FAMILY);
    }

    /** Fills the draft from a sheet that {@link #isOwn}. */
    public static DataTable read(Sheet sheet, TableHints hints, Draft draft) {
        String corner = sheet.lines.get(0).cell(0);
        List<String> known = List.of(RANKS, SCORES, SCALE);
        if (!known.contains(corner)) {
            throw sheet.at(sheet.lines.get(0))
                    .error("The format is " + Location.quote(corner) + ", but this release reads "
                            + TypedText.some(known) + "; use a newer Evenhand.");
        }
        int above = corner.equals(SCALE) ? 2 : 0;
        if (sheet.lines.size() <= above) {
            throw sheet.origin.error("The file ends before its row of items; it is cut short.");
        }
        Line header = sheet.lines.get(above);
        DataTable table = new DataTable(sheet, sheet.lines.subList(above, sheet.lines.size()), true);
        table.checkWidths();
        for (int index = 1; index < header.width(); index++) {
            draft.items.add(header.raw(index), table.top());
        }
        String values = above > 0 ? readGrades(table, draft) : readNumbers(table, hints, corner, draft);
        for (Column column : table.columns) {
            boolean names = column.index() == 0;
            table.use(
                    column,
                    names ? ColumnRole.AGENTS : ColumnRole.VALUES,
                    names ? "agents" : values + " for " + column.header());
        }
        return table;
    }

    private static String readNumbers(DataTable table, TableHints hints, String corner, Draft draft) {
        CellMarks marks = new CellMarks(table, hints, BidScale.NO_BID, draft);
        for (int agent = 0; agent < table.rows.size(); agent++) {
            Line row = table.rows.get(agent);
            Location place = table.at(row);
            marks.addAgent(row.raw(0), place);
            for (int index = 1; index < row.width(); index++) {
                marks.add(agent, index - 1, row.cell(index), place);
            }
        }
        return marks.finishAs(corner.equals(SCORES) ? Cells.SCORES : Cells.RANKS);
    }

    private static String readGrades(DataTable table, Draft draft) {
        Line words = table.sheet.lines.get(0);
        Line unranked = table.sheet.lines.get(1);
        List<String> scale =
                IntStream.range(1, words.width()).mapToObj(words::raw).toList();
        // A value orders by grade first and by the number within it second.
        double span = 1e7;
        List<ValuedRow> rows = new ArrayList<>();
        for (Line line : table.rows) {
            ValuedRow row = new ValuedRow(line.raw(0), table.at(line));
            for (int index = 1; index < line.width(); index++) {
                Matcher numbered = NUMBERED.matcher(line.raw(index));
                boolean hasNumber = numbered.matches();
                boolean onlyConflict = line.raw(index).equals(CONFLICT);
                if (onlyConflict || (hasNumber && numbered.group(3) != null)) {
                    draft.rules.add(new Clause.Items(
                            RuleKey.FORBIDDEN, row.agent, List.of(draft.items.name(index - 1)), true, row.place));
                }
                if (line.has(index) && !onlyConflict) {
                    String word = hasNumber ? numbered.group(1) : line.raw(index);
                    if (!scale.contains(word)) {
                        throw row.place.error(Spelling.unknown("grade", word, scale));
                    }
                    row.add(
                            index - 1,
                            span * scale.indexOf(word) + (hasNumber ? Integer.parseInt(numbered.group(2)) : 1));
                }
            }
            rows.add(row);
        }
        draft.setScale(scale, unranked.has(1) ? unranked.raw(1) : null);
        ValuedRow.addAsGrades(rows, draft, false, value -> scale.get((int) (value / span)));
        draft.notes.add("cells are grades (" + String.join(" > ", scale) + ")");
        return "grades";
    }

    public boolean keepsScores() {
        return scores;
    }

    /** Returns the kinds of rule that the grid keeps. */
    public Set<RuleKey> keptRules() {
        return scores ? Set.of(RuleKey.FORBIDDEN, RuleKey.CHORES) : Set.of(RuleKey.FORBIDDEN);
    }

    /** Returns the rows of strings and numbers; an agent's is made when it is needed. */
    public Stream<List<Object>> rows() {
        Stream<List<Object>> header = instance.scale().isEmpty()
                ? Stream.of(labelled(scores ? SCORES : RANKS, instance.items()))
                : Stream.of(
                        labelled(SCALE, instance.scale()),
                        labelled("unranked", instance.unrankedGrade().stream().toList()),
                        labelled("agent", instance.items()));
        return Stream.concat(header, IntStream.range(0, instance.agentCount()).mapToObj(this::row));
    }

    private static List<Object> labelled(String label, List<String> cells) {
        List<Object> row = new ArrayList<>(List.of(label));
        row.addAll(cells);
        return row;
    }

    private List<Object> row(int agent) {
        List<Object> row = new ArrayList<>(Collections.nCopies(instance.itemCount() + 1, ""));
        row.set(0, instance.agentName(agent));
        Ranking ranking = instance.listedRanking(agent);
        List<String> grades = instance.listedGrades(agent);
        int[] forbidden = instance.forbidden(agent);
        for (int tier = 0; tier < ranking.tierCount(); tier++) {
            for (int item : ranking.tier(tier)) {
                if (!instance.scale().isEmpty()) {
                    row.set(item + 1, grade(grades, tier, Arrays.binarySearch(forbidden, item) >= 0));
                } else {
                    row.set(item + 1, scores ? decimal(instance.score(agent, item)) : (Object) (tier + 1));
                }
            }
        }
        for (int item : forbidden) {
            row.set(item + 1, row.get(item + 1).equals("") ? CONFLICT : row.get(item + 1) + " " + CONFLICT);
        }
        return row;
    }

    private static String grade(List<String> grades, int tier, boolean forbidden) {
        String word = grades.get(tier);
        int first = grades.indexOf(word);
        boolean plain = first == grades.lastIndexOf(word)
                && !forbidden
                && !word.equals(CONFLICT)
                && !NUMBERED.matcher(word).matches();
        return plain ? word : word + " #" + (tier - first + 1);
    }

    private static BigDecimal decimal(double score) {
        return score == (long) score ? BigDecimal.valueOf((long) score) : BigDecimal.valueOf(score);
    }

    /** Returns whether reading an agent's scores would give back its ranking and its chores. */
    private boolean scoresTellAll(int agent) {
        Ranking ranking = instance.listedRanking(agent);
        int[] ranked =
                IntStream.range(0, ranking.size()).map(ranking::item).sorted().toArray();
        boolean tells = Arrays.equals(ranked, instance.scoredItems(agent))
                && (instance.chores(agent).length == 0 || ranking.size() == instance.itemCount());
        double above = Double.POSITIVE_INFINITY;
        for (int tier = 0; tells && tier < ranking.tierCount(); tier++) {
            double score = instance.score(agent, ranking.item(ranking.tierStart(tier)));
            tells = score < above;
            for (int item : ranking.tier(tier)) {
                tells &= instance.score(agent, item) == score && instance.isChore(agent, item) == (score < 0);
            }
            above = score;
        }
        return tells;
    }
}
