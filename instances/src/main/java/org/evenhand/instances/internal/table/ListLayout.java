package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.evenhand.instances.format.Cells;
import org.evenhand.instances.format.ColumnRole;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;

/** Reads a row an agent with the whole ranking in one cell, such as "desk; lamp; rug" or "desk > lamp = rug". */
final class ListLayout {
    /** The likelier one is to be part of a name, the later it comes. */
    private static final List<String> SEPARATORS = List.of("} {", "}{", "] [", ";", ">", "\n", "|", ",");

    private static final Pattern TIE = Pattern.compile(" [=~] ");
    private static final Pattern TIGHT_TIE = Pattern.compile("[=~]");
    private static final Pattern NUMBERING = Pattern.compile("^\\d+[.)] ");

    private static final int TICK_SAMPLE = 2_000;

    private ListLayout() {}

    /** Returns what separates the names in a column, or nothing if it does not hold lists. */
    static String separator(DataTable table, Column column) {
        List<String> cells = table.rows.stream()
                .map(row -> row.cell(column.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
        for (String separator : SEPARATORS) {
            long with = cells.stream().filter(cell -> cell.contains(separator)).count();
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
        List<String> names = table.distinct(column).stream()
                .flatMap(cell -> names(tiers(cell, separator)).stream())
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
                + (separator.equals("\n") ? "line breaks" : "\"" + separator + "\""));
        List<Responses.Response> latest = responses.latest(List.of(column), draft);
        Function<Line, List<List<String>>> tiers = line -> tiers(line.cell(column.index()), separator);
        ChoicesLayout.read(
                latest, ticks ? tiers.andThen(all -> List.of(names(all))) : tiers, false, hints.same(), draft);
        if (hints.cells() != Cells.AUTO || separator.equals(">") || Vocabulary.cells(column.header()) == Cells.RANKS) {
            return;
        }
        List<List<String>> lists = latest.stream()
                .limit(TICK_SAMPLE)
                .map(response -> names(tiers.apply(response.line())))
                .toList();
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

    private static List<String> names(List<List<String>> tiers) {
        return tiers.stream()
                .flatMap(List::stream)
                .map(TypedText::tidy)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static List<List<String>> tiers(String cell, String separator) {
        boolean quoted = cell.startsWith("[\"") && cell.endsWith("\"]") && cell.length() > 3;
        boolean wrapped = ((cell.startsWith("{") && cell.endsWith("}")) || (cell.startsWith("[") && cell.endsWith("]")))
                && (separator.length() > 1 || !cell.substring(1).matches("(?s).*[{\\[].*"));
        String[] parts = quoted
                ? cell.substring(2, cell.length() - 2).split("\", ?\"", -1)
                : (wrapped ? cell.substring(1, cell.length() - 1) : cell).split(Pattern.quote(separator), -1);
        List<List<String>> tiers = new ArrayList<>();
        for (String part : parts) {
            String tier = separator.equals("\n")
                    ? NUMBERING.matcher(TypedText.trim(part)).replaceFirst("")
                    : part;
            tiers.add(List.of((separator.equals(">") ? TIGHT_TIE : TIE).split(tier, -1)));
        }
        return tiers;
    }
}
