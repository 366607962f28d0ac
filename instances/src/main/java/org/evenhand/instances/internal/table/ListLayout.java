package org.evenhand.instances.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Reads a row an agent with the whole ranking in one cell, such as "desk; lamp; rug" or "desk > lamp = rug". */
final class ListLayout {
    /** The likelier one is to be part of a name, the later it comes. */
    private static final List<String> SEPARATORS =
            List.of("} {", "}{", "] [", ";", ">", "\n", "|", ",", ListCells.NUMBERS);

    private static final int TICK_SAMPLE = 2_000;
    private static final int MIN_TOGETHER = 3;

    private ListLayout() {}

    /** Returns what separates the names in a column, or nothing if it does not hold lists. */
    static String separator(DataTable table, Column column) {
        List<String> cells = table.rows.stream()
                .map(row -> row.cell(column.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
        for (String separator : SEPARATORS) {
            long with = cells.stream()
                    .filter(cell -> cell.contains(separator)
                            && (!separator.equals(ListCells.NUMBERS) || cell.startsWith("1. ")))
                    .count();
            if (with > 0 && with * (separator.equals(",") ? 2 : 4) >= cells.size()) {
                return separator;
            }
        }
        return "";
    }

    /** Returns whether a column holds lists of things that others list too, which a sentence with commas does not. */
    static boolean holdsLists(DataTable table, Column column) {
        String separator = separator(table, column);
        if (!separator.equals(",") || Vocabulary.isValue(column.header())) {
            return !separator.isEmpty();
        }
        ListCells cells = new ListCells(table, column, separator);
        List<String> names = table.distinct(column).stream()
                .flatMap(cell -> names(cells.tiers(cell)).stream())
                .toList();
        return 4 * Set.copyOf(names).size() <= 3 * names.size();
    }

    /** Reads the column; if it shows no separator, its cells hold one name each or use a rare one. */
    static void read(DataTable table, TableHints hints, Responses responses, Column column, Draft draft) {
        String found = separator(table, column);
        String separator = found.isEmpty() ? ";" : found;
        boolean ticks = hints.cells() == Cells.TICKS;
        table.use(column, ColumnRole.RANKING, ticks ? "ticked items" : "rankings");
        draft.notes.add((ticks ? "ticks in " : "rankings in ") + column + ", split at "
                + (separator.equals("\n")
                        ? "line breaks"
                        : separator.equals(ListCells.NUMBERS) ? "numbers" : "\"" + separator + "\""));
        List<Responses.Response> latest = responses.latest(List.of(column), draft);
        ListCells cells = new ListCells(table, column, separator);
        Function<Line, List<List<String>>> tiers = line -> cells.tiers(line.cell(column.index()));
        ChoicesLayout.read(
                latest, ticks ? tiers.andThen(all -> List.of(names(all))) : tiers, false, hints.same(), draft);
        List<List<String>> lists = latest.stream()
                .limit(TICK_SAMPLE)
                .map(response -> names(tiers.apply(response.line())))
                .toList();
        if (separator.equals(",")) {
            warnOfHalves(lists, table, draft);
        }
        if (hints.cells() != Cells.AUTO || separator.equals(">") || Vocabulary.cells(column.header()) == Cells.RANKS) {
            return;
        }
        if (Clues.asksForTicks(column)
                && lists.stream().map(List::size).distinct().count() > 1) {
            throw table.doubt("By its header, " + column + " may hold ticked boxes", "Does the order in a cell matter?")
                    .answer("each person's items are tied", Control.of("cells", "ticks"))
                    .answer("the first item is the best", Control.of("cells", "ranks"));
        }
        if (TickCheck.shareAnOrder(lists)) {
            draft.warnings.add(
                    "tick",
                    table.top(),
                    Message.of(
                                    "Every row of {} lists its items in one common order, as ticked boxes do, but is read as a ranking.",
                                    column)
                            .advising(
                                    "Pass {} to tie each row's items, or {} to confirm the order.",
                                    Control.of("cells", "ticks"),
                                    Control.of("cells", "ranks")));
        }
    }

    /** Two names that only ever come one after the other may be one name with a comma in it. */
    private static void warnOfHalves(List<List<String>> lists, DataTable table, Draft draft) {
        Map<List<String>, Integer> counts = new LinkedHashMap<>();
        for (List<String> list : Set.copyOf(lists).size() > 1 ? lists : List.<List<String>>of()) {
            for (int at = 0; at < list.size(); at++) {
                counts.merge(list.subList(at, at + 1), 1, Integer::sum);
                if (at > 0) {
                    counts.merge(list.subList(at - 1, at + 1), 1, Integer::sum);
                }
            }
        }
        counts.forEach((run, count) -> {
            if (run.size() == 2
                    && count >= MIN_TOGETHER
                    && run.stream().allMatch(name -> count.equals(counts.get(List.of(name))))) {
                draft.warnings.add(
                        "split name",
                        table.top(),
                        Location.quote(String.join(", ", run))
                                + " always stands together, but is read as two items; remove its comma if it is one.");
            }
        });
    }

    private static List<String> names(List<List<String>> tiers) {
        return tiers.stream()
                .flatMap(List::stream)
                .map(TypedText::tidy)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
