package org.evenhand.instances.internal.systems;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.table.ColumnPicker;
import org.evenhand.instances.internal.table.DataTable;
import org.evenhand.instances.internal.table.LongLayout;
import org.evenhand.instances.internal.table.TableHints;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.English;

/** EasyChair's bids and its lists of members and submissions, and its file of assignments. */
public final class EasyChair {
    private static final Pattern ID = Pattern.compile("\\d+");

    private EasyChair() {}

    /** Returns whether a sheet is bidding.csv, or bid.csv with its two ids and a word in each row. */
    static boolean holdsBids(Sheet sheet) {
        return header(sheet) >= 0
                || (!sheet.lines.isEmpty() && sheet.lines.stream().allMatch(EasyChair::isBid));
    }

    private static boolean isBid(Line line) {
        return line.width() == 3
                && ID.matcher(line.cell(0)).matches()
                && ID.matcher(line.cell(1)).matches()
                && Set.of("yes", "maybe", "no", "conflict").contains(TypedText.fold(line.cell(2)));
    }

    private static int header(Sheet sheet) {
        return ExportHeader.find(sheet, line -> folded(line).containsAll(List.of("member #", "submission #", "bid")));
    }

    private static List<String> folded(Line line) {
        return IntStream.range(0, line.width())
                .mapToObj(at -> TypedText.fold(line.cell(at)))
                .toList();
    }

    /** Reads the bids, less those on submissions that one of the lists of items marks as deleted. */
    static DataTable readBids(Sheet sheet, TableHints hints, List<Sheet> itemLists, Draft draft) {
        int header = header(sheet);
        DataTable all = header < 0 ? new DataTable(sheet, sheet.lines, false) : ExportHeader.table(sheet, header);
        if (all.columns.size() < 3 || (header < 0 && all.columns.size() > 3)) {
            throw sheet.origin.error(
                    "EasyChair's bids are rows of reviewer, paper and bid; give bid.csv or bidding.csv.");
        }
        int papers = all.headed("submission").orElse(all.columns.get(1)).index();
        Set<String> deleted = new HashSet<>();
        itemLists.forEach(list -> deleted(list).forEach(line -> deleted.add(line.cell(0))));
        List<Line> lines = new ArrayList<>(header < 0 ? List.of() : List.of(sheet.lines.get(header)));
        all.rows.stream().filter(row -> !deleted.contains(row.cell(papers))).forEach(lines::add);
        DataTable table = new DataTable(sheet, lines, header >= 0, hints::mark);
        if (table.rows.isEmpty() || table.columns.size() < 3) {
            throw sheet.origin.error("There are no bids.");
        }
        String wanted = hints.agentColumn();
        draft.notes.add("EasyChair bids");
        new LongLayout(
                        wanted == null
                                ? List.of(table.headed("member").orElse(table.columns.get(0)))
                                : new ColumnPicker(table).select(wanted, Control.of("agentColumn")),
                        table.headed("submission").orElse(table.columns.get(1)),
                        table.headed("bid").orElse(table.columns.get(2)))
                .read(table, hints, Cells.AUTO, draft);
        return table;
    }

    private static List<Line> deleted(Sheet list) {
        List<String> header = list.lines.isEmpty() ? List.of("") : folded(list.lines.get(0));
        int column = header.indexOf("deleted?");
        if (column < 0 || !header.get(0).equals("#")) {
            return List.of();
        }
        return list.lines.stream()
                .filter(line -> Set.of("yes", "✔").contains(TypedText.fold(line.cell(column))))
                .toList();
    }

    /** Returns submission.csv without its deleted submissions, and any other list as it is. */
    public static Sheet asItemList(Sheet list, Draft draft) {
        Set<Line> deleted = new HashSet<>(deleted(list));
        if (!deleted.isEmpty()) {
            draft.notes.add(English.count(deleted.size(), "deleted submission") + " left out");
        }
        return list.with(
                list.lines.stream().filter(line -> !deleted.contains(line)).toList());
    }

    /** Returns committee.csv without "person #", which looks like the member's number but is another; else the list. */
    public static Sheet asAgentList(Sheet list) {
        List<String> header = list.lines.isEmpty() ? List.of() : folded(list.lines.get(0));
        int person = header.indexOf("person #");
        if (person < 0 || !header.contains("#")) {
            return list;
        }
        List<Line> lines = new ArrayList<>();
        for (Line line : list.lines) {
            Line without = line.with(person, "");
            lines.add(lines.isEmpty() ? without.with(header.indexOf("#"), "member #") : without);
        }
        return list.with(lines);
    }

    public static void checkNames(Reviews reviews) {
        Reviews.checkNames(reviews.reviewers(), ID, "EasyChair knows a reviewer by a number");
        Reviews.checkNames(reviews.papers(), ID, "EasyChair knows a paper by a number");
    }

    /** Returns the upload's rows, which have no header. */
    public static List<List<Object>> upload(Reviews reviews, Allocation allocation) {
        return reviews.of(allocation).stream()
                .map(review -> List.<Object>of(review.reviewer(), review.paper()))
                .toList();
    }
}
