package org.evenhand.instances.internal.systems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** HotCRP's bulk assignment file, which is also how it exports the current assignments. */
public final class HotCrpAssignments {
    private static final Pattern ASSIGNS =
            Pattern.compile("(pri|primary|sec|secondary|pc|optional|ext|external)( ?review)?|review");
    private static final Pattern CLEARS = Pattern.compile("(clear|no|unassign) ?review");
    private static final Pattern NO_REVIEW =
            Pattern.compile("none|meta( ?review)?|(clear|no)? ?(conflict|lead|shepherd|administrator|manager"
                    + "|contact|decision|pref|preference|follow|(seq)?(next)?tag)");
    private static final Pattern EMAIL = Pattern.compile("\\w[^@\\s,\"]*@[^@\\s,\"]+");

    private HotCrpAssignments() {}

    public static boolean holdsAssignments(Sheet sheet) {
        return assignmentsHeader(sheet) >= 0;
    }

    private static int assignmentsHeader(Sheet sheet) {
        return ExportHeader.findWords(
                sheet,
                words -> ExportHeader.hasAny(words, HotCrp.PAPER, HotCrp.PAPER_ALIAS)
                        && words.contains("action")
                        && ExportHeader.hasAny(words, "email", "user"));
    }

    /** Applies the actions from the top down, as HotCRP does. A metareview and a review token are nobody's reviews. */
    public static Allocation readAssignments(Sheet sheet, Reviews reviews) {
        DataTable table = ExportHeader.table(sheet, assignmentsHeader(sheet));
        Map<List<Integer>, String> rounds = new HashMap<>();
        for (Line row : table.rows) {
            Location place = table.at(row);
            String action = HotCrp.word(table, row, "action");
            String reviewer = HotCrp.cell(table, row, "email", "user");
            String paper =
                    HotCrp.cell(table, row, HotCrp.PAPER, HotCrp.PAPER_ALIAS).replaceFirst("^#(?=\\d+$)", "");
            String type = action.equals("review") ? HotCrp.word(table, row, "reviewtype", "review type") : "";
            String round = HotCrp.word(table, row, "round");
            if (type.matches("clear|none") || CLEARS.matcher(action).matches()) {
                for (int each : matching(reviews.reviewers(), reviewer)) {
                    matching(reviews.papers(), paper).stream()
                            .filter(number -> round.isEmpty()
                                    || round.equals("any")
                                    || round.equals(rounds.get(List.of(each, number))))
                            .forEach(number -> reviews.set(each, number, false));
                }
            } else if (ASSIGNS.matcher(action).matches()) {
                if (!type.startsWith("meta")
                        && !reviewer.matches("anonymous\\d*")
                        && HotCrp.cell(table, row, "review token").isEmpty()) {
                    List<Integer> pair = List.of(
                            known(reviews.reviewers(), reviewer, "agents", place),
                            known(reviews.papers(), paper, "items", place));
                    reviews.set(pair.get(0), pair.get(1), true);
                    rounds.put(pair, round.isEmpty() ? "unnamed" : round);
                }
            } else if (!NO_REVIEW.matcher(action).matches()) {
                throw place.error("Unknown action " + Location.quote(HotCrp.cell(table, row, "action"))
                        + "; give primary or another kind of review, or clearreview, or delete the row.");
            }
        }
        return reviews.allocation();
    }

    private static int known(NameTable names, String name, String list, Location place) {
        if (names.findAsTyped(name) < 0) {
            throw place.error(
                    "{} HotCRP exports no preferences for a reviewer or a paper without bids; {} with a list of all adds those.",
                    Spelling.unknown(list.equals("agents") ? "reviewer" : "paper", name, names.list()),
                    Control.of(list));
        }
        return names.findAsTyped(name);
    }

    /** Returns whether a row of a table is a review, which is so unless it has an action that says otherwise. */
    static boolean isReview(DataTable table, Line row) {
        String action = HotCrp.word(table, row, "action");
        return action.isEmpty() || ASSIGNS.matcher(action).matches();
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
        Reviews.checkNames(reviews.papers(), HotCrp.NUMBER, "HotCRP knows a paper by its number");
    }

    /** Returns the upload's rows. A review that stays has none, so that it keeps its kind and its round. */
    public static List<List<Object>> upload(Reviews reviews, Allocation allocation, @Nullable Allocation replaced) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("paper", "action", "email", "round"));
        Set<List<String>> before = replaced == null ? Set.of() : pairs(reviews, replaced);
        Set<List<String>> after = pairs(reviews, allocation);
        before.stream()
                .filter(pair -> !after.contains(pair))
                .forEach(pair -> rows.add(List.of(pair.get(0), "clearreview", pair.get(1), "any")));
        after.stream()
                .filter(pair -> !before.contains(pair))
                .forEach(pair -> rows.add(List.of(pair.get(0), "primary", pair.get(1), "")));
        return rows;
    }

    private static Set<List<String>> pairs(Reviews reviews, Allocation allocation) {
        return reviews.of(allocation).stream()
                .map(review -> List.of(review.paper(), review.reviewer()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
