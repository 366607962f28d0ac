package org.evenhand.instances.internal.table;

import java.util.List;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.draft.Clause;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;

/** Reads the OpenReview matcher's CSV files. They have no header, but one that somebody has added is skipped. */
public final class OpenReview {
    private OpenReview() {}

    public static Draft readScores(Sheet sheet, Hints hints) {
        DataTable table = table(sheet, List.of("paper", "user", "score"));
        if (table.rows.isEmpty() || table.columns.size() != 3) {
            throw sheet.origin.error("There are no rows of paper, user and score.");
        }
        Draft draft = new Draft(sheet.origin);
        draft.notes.add("OpenReview scores");
        new LongLayout(table.columns.get(1), table.columns.get(0), table.columns.get(2))
                .read(table, hints, Cells.SCORES, draft);
        return draft;
    }

    public static void readConstraints(Sheet sheet, Draft draft) {
        Numbers numbers = new Numbers(sheet, '.');
        for (Line row : table(sheet, List.of("paper", "user", "constraint")).rows) {
            Location place = sheet.at(row);
            List<String> cells = row.filled();
            String paper = name(draft.items, cells.get(0), place);
            String user = name(draft.agents, cells.get(1), place);
            int constraint = numbers.whole(cells.get(2), "The constraint", place);
            if (constraint < -1 || constraint > 1) {
                throw place.error("The constraint is " + constraint + "; give -1 for a conflict, 1 to force, or 0.");
            }
            if (constraint != 0) {
                draft.rules.add(
                        new Clause.Items(constraint < 0 ? RuleKey.FORBIDDEN : RuleKey.PINNED, user, List.of(paper), true, place));
            }
        }
    }

    public static void readMaxPapers(Sheet sheet, Draft draft) {
        Amounts amounts = new Amounts(sheet, draft);
        for (Line row : table(sheet, List.of("user", "number of papers")).rows) {
            List<String> cells = row.filled();
            amounts.add(RuleKey.MAX_ITEMS, name(draft.agents, cells.get(0), sheet.at(row)), cells.get(1), sheet.at(row));
        }
    }

    private static String name(NameTable names, String cell, Location place) {
        return names.name(names.numberAsTyped(cell, place));
    }

    private static DataTable table(Sheet sheet, List<String> fields) {
        for (Line line : sheet.lines) {
            if (line.filled().size() != fields.size()) {
                throw sheet.at(line)
                        .error("This row has " + TypedText.count(line.filled().size(), "cell") + "; give "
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
