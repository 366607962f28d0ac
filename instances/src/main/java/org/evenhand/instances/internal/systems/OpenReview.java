package org.evenhand.instances.internal.systems;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.json.AllocationJson;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.table.BidScale;
import org.evenhand.instances.internal.table.CellMarks;
import org.evenhand.instances.internal.table.CellShape;
import org.evenhand.instances.internal.table.Column;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.instances.internal.table.LongLayout;
import org.evenhand.instances.internal.table.Numbers;
import org.evenhand.instances.internal.table.PairRows;
import org.evenhand.instances.internal.table.TableHints;
import org.evenhand.instances.internal.table.Vocabulary;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Message;

/** The OpenReview matcher's files. Its CSV files have no header, but one that somebody has added is skipped. */
public final class OpenReview {
    private static final Pattern PROFILE = Pattern.compile("~\\S+");

    private OpenReview() {}

    static boolean isUser(String name) {
        return PROFILE.matcher(name).matches() || CellShape.isEmail(name);
    }

    /** Returns whether every row is a paper, a profile such as ~North_A1, and a number. */
    static boolean holdsScores(Sheet sheet) {
        return mayHoldScores(sheet)
                && sheet.lines.stream().allMatch(line -> isUser(line.cell(1)) && !isUser(line.cell(0)))
                && sheet.lines.stream()
                        .anyMatch(line -> PROFILE.matcher(line.cell(1)).matches());
    }

    static boolean mayHoldScores(Sheet sheet) {
        return !sheet.lines.isEmpty()
                && sheet.lines.stream().allMatch(line -> line.width() == 3)
                && Numbers.isNumber(sheet.lines.get(0).cell(2));
    }

    static DataTable readScores(Sheet sheet, TableHints hints, Draft draft) {
        DataTable table = table(sheet, List.of("paper", "user", "score"));
        if (table.rows.isEmpty() || table.columns.size() != 3) {
            throw sheet.origin.error("There are no rows of paper, user and score.");
        }
        draft.notes.add("OpenReview scores");
        Column scores = table.columns.get(2);
        LongLayout layout = new LongLayout(List.of(table.columns.get(1)), table.columns.get(0), scores);
        PairRows pairs = new PairRows(
                table, layout, row -> table.mark(row.cell(scores.index())).conflict(), false, hints.same(), draft);
        CellMarks marks = new CellMarks(table, hints, BidScale.NO_BID, draft);
        pairs.emptyRows(sheet.origin).forEach(row -> marks.addAgent(row.agent, row.place));
        // To the matcher a missing score is 0. Below a 0 only chores can follow, and then the 0 has to stay.
        boolean zeroIsLast = hints.cells() != Cells.RANKS
                && table.rows.stream().noneMatch(row -> row.cell(scores.index()).startsWith("-"));
        pairs.forEach((agent, item, row) -> {
            if (!zeroIsLast || !table.mark(row.cell(scores.index())).isDenial()) {
                marks.add(agent, item, row.cell(scores.index()), table.at(row));
            }
        });
        table.use(scores, ColumnRole.VALUES, marks.finish(Cells.SCORES));
        return table;
    }

    /** Says where an answer could differ from the matcher's, which by default assigns no pair without a score. */
    public static void warnOfUnscored(Instance instance, Draft draft) {
        if (instance.unranked() == Unranked.LAST
                && IntStream.range(0, instance.agentCount()).anyMatch(agent -> instance.unrankedRank(agent) > 0)) {
            draft.warnings.add(
                    "unscored pair",
                    draft.origin,
                    Message.of(
                                    "Pairs whose score is missing or 0 are tied last, while the matcher would never assign them.")
                            .advising("Pass {} to do as it does.", Control.of("unranked", "forbidden")));
        }
    }

    /** Returns whether the rows end in a number, unlike those of a plain list of conflicts. */
    static boolean holdsConstraints(Sheet sheet) {
        List<String> first = sheet.lines.get(0).filled();
        List<String> last = sheet.lines.get(sheet.lines.size() - 1).filled();
        return first.size() == 3
                && Numbers.isNumber(last.get(last.size() - 1))
                && !Vocabulary.isConflict(first.get(2))
                && !Vocabulary.isAgent(first.get(0));
    }

    static void readConstraints(Sheet sheet, ConflictFiles rules) {
        Numbers numbers = new Numbers(sheet, '.');
        for (Line row : table(sheet, List.of("paper", "user", "constraint")).rows) {
            Location place = sheet.at(row);
            List<String> cells = row.filled();
            int constraint = numbers.whole(cells.get(2), "The constraint", place);
            if (constraint < -1 || constraint > 1) {
                throw place.error("The constraint is " + constraint + "; give -1 for a conflict, 1 to force, or 0.");
            }
            if (constraint == 0) {
                rules.meet(cells.get(1), cells.get(0), place);
            } else {
                rules.add(constraint < 0 ? RuleKey.FORBIDDEN : RuleKey.PINNED, cells.get(1), cells.get(0), place);
            }
        }
    }

    /** Reads rows of user and greatest number of papers. As the matcher does, it skips a user that it has not met. */
    public static void readMaxPapers(Sheet sheet, Format format, Draft draft) {
        Numbers numbers = new Numbers(sheet, null);
        Map<String, Clause.Amount> given = new HashMap<>();
        for (Line row : table(sheet, List.of("user", "number of papers")).rows) {
            Location place = sheet.at(row);
            String user = row.filled().get(0);
            int agent = format == Format.OPENREVIEW ? draft.agents.find(user) : draft.agents.numberAsTyped(user, place);
            if (agent < 0) {
                draft.warnings.add(
                        "unknown user", place, Location.quote(user) + " is in no other file, and is skipped.");
                continue;
            }
            String entry = "The greatest number of papers of " + Location.quote(user);
            int most = numbers.whole(row.filled().get(1), entry, place);
            Clause.Amount rule = new Clause.Amount(RuleKey.MAX_ITEMS, draft.agents.name(agent), most, place);
            Clause.Amount earlier = given.put(draft.agents.name(agent), rule);
            if (earlier != null && earlier.value() != most) {
                throw place.error(entry + " is " + most + " here and " + earlier.value() + " in " + place.unit() + " "
                        + earlier.place().line() + "; keep one.");
            }
            draft.rules.add(rule);
        }
    }

    /** Reads what the matcher writes: for each paper, a list of objects with a user. */
    public static Allocation readAssignments(NamedBytes source, Reviews reviews) {
        AllocationJson.readObjects(
                source,
                "user",
                (paper, user, place) -> reviews.set(
                        reviews.reviewers().number(user, place),
                        reviews.papers().number(paper, place),
                        true));
        return reviews.allocation();
    }

    /** Writes what the matcher writes, and flushes. A paper without a review has an empty list. */
    public static void writeAssignments(Reviews reviews, Allocation allocation, OutputStream out) throws IOException {
        Map<String, List<Reviews.Review>> byPaper =
                reviews.of(allocation).stream().collect(Collectors.groupingBy(Reviews.Review::paper));
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            for (String paper : reviews.papers().list()) {
                json.writeArrayFieldStart(paper);
                for (Reviews.Review review : byPaper.getOrDefault(paper, List.of())) {
                    json.writeStartObject();
                    json.writeNumberField("aggregate_score", review.score());
                    json.writeStringField("user", review.reviewer());
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
            json.writeEndObject();
            json.writeRaw("\n");
        }
    }

    private static DataTable table(Sheet sheet, List<String> fields) {
        for (Line line : sheet.lines) {
            if (line.filled().size() != fields.size()) {
                throw sheet.at(line)
                        .error("This row has " + English.count(line.filled().size(), "cell") + "; give "
                                + String.join(", ", fields) + ".");
            }
        }
        List<String> first =
                sheet.lines.isEmpty() ? List.of() : sheet.lines.get(0).filled();
        boolean headed =
                first.stream().anyMatch(Vocabulary::isAgent) && first.stream().noneMatch(Numbers::isNumber);
        return new DataTable(sheet, sheet.lines, headed);
    }
}
