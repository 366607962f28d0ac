package org.evenhand.instances.internal.systems;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/** HotCRP's bulk assignment file, which is also how it exports the current assignments. */
public final class HotCrpAssignments {
    private static final Pattern ASSIGNS =
            Pattern.compile("(pri|primary|sec|secondary|pc|optional|meta|ext|external)( ?review)?|review");
    private static final Pattern CLEARS = Pattern.compile("(clear|no|unassign) ?review");
    private static final Pattern NO_REVIEW =
            Pattern.compile("none|(clear|no)? ?(conflict|lead|shepherd|administrator|manager"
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

    /** Applies the actions from the top down, as HotCRP does. */
    public static Allocation readAssignments(Sheet sheet, Reviews reviews) {
        DataTable table = ExportHeader.table(sheet, assignmentsHeader(sheet));
        for (Line row : table.rows) {
            Location place = table.at(row);
            String action = HotCrp.word(table, row, "action");
            String reviewer = HotCrp.cell(table, row, "email", "user");
            String paper =
                    HotCrp.cell(table, row, HotCrp.PAPER, HotCrp.PAPER_ALIAS).replaceFirst("^#(?=\\d+$)", "");
            boolean cleared = action.equals("review")
                    && HotCrp.word(table, row, "reviewtype", "review type").matches("clear|none");
            if (cleared || CLEARS.matcher(action).matches()) {
                for (int each : matching(reviews.reviewers(), reviewer)) {
                    matching(reviews.papers(), paper).forEach(number -> reviews.set(each, number, false));
                }
            } else if (ASSIGNS.matcher(action).matches()) {
                reviews.set(
                        reviews.reviewers().numberAsTyped(reviewer, place),
                        reviews.papers().numberAsTyped(paper, place),
                        true);
            } else if (!NO_REVIEW.matcher(action).matches()) {
                throw place.error("Unknown action " + Location.quote(HotCrp.cell(table, row, "action"))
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
        Reviews.checkNames(reviews.papers(), HotCrp.NUMBER, "HotCRP knows a paper by its number");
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
}
