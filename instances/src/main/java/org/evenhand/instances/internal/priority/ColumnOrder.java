package org.evenhand.instances.internal.priority;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.table.Timestamps;

/** Turns a column of numbers, of yes and no, or of dates and times into values by which its rows can be ordered. */
final class ColumnOrder {
    /** A mark such as 17/20. */
    private static final Pattern SHARE =
            Pattern.compile("(\\d{1,3}(?:[.,]\\d+)?) ?(?:/|out of) ?(5|6|10|20|25|30|40|50|100)");

    private ColumnOrder() {}

    /** Returns a value for each of the column's cells. */
    static double[] values(ListColumn column) {
        double[] dayFirst = column.cells.stream()
                .mapToDouble(cell -> Timestamps.seconds(cell.text(), true))
                .toArray();
        double[] monthFirst = column.cells.stream()
                .mapToDouble(cell -> Timestamps.seconds(cell.text(), false))
                .toArray();
        if (column.cells.stream().allMatch(cell -> SHARE.matcher(cell.text()).matches())
                || IntStream.range(0, dayFirst.length)
                        .allMatch(at -> Double.isNaN(dayFirst[at]) && Double.isNaN(monthFirst[at]))) {
            return column.cells.stream()
                    .mapToDouble(cell -> number(column, cell))
                    .toArray();
        }
        int badDay = firstGap(dayFirst);
        int badMonth = firstGap(monthFirst);
        if (badDay >= 0 && badMonth >= 0) {
            throw unreadable(column, column.cells.get(Math.max(badDay, badMonth)));
        }
        if (badDay < 0 && badMonth < 0 && !order(dayFirst).equals(order(monthFirst))) {
            throw column.file.error("The order of the dates in the " + column
                    + " depends on whether the day or the month comes first; write them as 2031-05-04.");
        }
        return badDay < 0 ? dayFirst : monthFirst;
    }

    /** Returns each cell's place in a list of values with commas between them, in which = makes a tie. */
    static double[] listed(ListColumn column, String typed) {
        Map<String, Integer> places = new HashMap<>();
        List<String> tiers = List.of(typed.split(",", -1));
        for (int tier = 0; tier < tiers.size(); tier++) {
            for (String value : tiers.get(tier).split("=", -1)) {
                places.putIfAbsent(value.strip().toLowerCase(Locale.ROOT), tier);
            }
        }
        return column.cells.stream()
                .mapToDouble(cell -> Optional.ofNullable(places.get(cell.text().toLowerCase(Locale.ROOT)))
                        .orElseThrow(() -> refuse(column, cell, "add it to the order " + Location.quote(typed) + ".")))
                .toArray();
    }

    private static int firstGap(double[] values) {
        return IntStream.range(0, values.length)
                .filter(at -> Double.isNaN(values[at]))
                .findFirst()
                .orElse(-1);
    }

    private static List<Integer> order(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> values[at]))
                .toList();
    }

    private static double number(ListColumn column, ListColumn.Filled cell) {
        String text = cell.text().endsWith("%")
                ? cell.text().substring(0, cell.text().length() - 1).strip()
                : cell.text();
        if (column.reader.isNumber(text)) {
            return column.reader.number(text, cell.place()) + 0.0;
        }
        Matcher share = SHARE.matcher(text);
        if (share.matches()) {
            return Double.parseDouble(share.group(1).replace(',', '.')) / Integer.parseInt(share.group(2));
        }
        if (column.reader.isTick(text) || column.reader.isNone(text)) {
            return column.reader.isTick(text) ? 1 : 0;
        }
        throw unreadable(column, cell);
    }

    private static RuntimeException unreadable(ListColumn column, ListColumn.Filled cell) {
        return refuse(
                column,
                cell,
                "give numbers throughout, or dates such as 2031-05-04, or yes and no. Or list the values in order, as in "
                        + column.name() + ":A,B,C.");
    }

    private static RuntimeException refuse(ListColumn column, ListColumn.Filled cell, String remedy) {
        return cell.place()
                .error("The " + column + " of " + Location.quote(cell.subject()) + " is " + Location.quote(cell.text())
                        + "; " + remedy);
    }
}
