package org.evenhand.instances.internal.priority;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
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

/** Turns a column of numbers, of yes and no, or of dates and times into values by which its rows can be ordered. */
final class ColumnOrder {
    private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
    private static final Pattern TIME = Pattern.compile(
            "(?:^|[ t,]+)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)([.,]\\d+)?)?\\h?(?:([ap])\\.? ?m\\.?)? ?(?:z|utc|gmt|[a-z]{3,4})?(?:([+-])(\\d{1,2}):?(\\d\\d)?)?$");
    private static final Pattern DATE = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[,. ]+)?(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,4})\\.?");

    /** A mark such as 17/20. */
    private static final Pattern SHARE =
            Pattern.compile("(\\d{1,3}(?:[.,]\\d+)?) ?(?:/|out of) ?(5|6|10|20|25|30|40|50|100)");

    private static final Pattern MONTH = Pattern.compile("[a-z]{3,9}\\.?[-/ ]\\d{4}");

    /** A year of two digits is taken to lie within a hundred years from this one. */
    private static final int FIRST_YEAR = 1950;

    private ColumnOrder() {}

    /** Returns a value for each of the column's cells. */
    static double[] values(ListColumn column) {
        double[] dayFirst = column.cells.stream()
                .mapToDouble(cell -> moment(cell.text(), true))
                .toArray();
        double[] monthFirst = column.cells.stream()
                .mapToDouble(cell -> moment(cell.text(), false))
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

    /** Returns the seconds of a date, a time of day or both, or NaN for anything else. */
    private static double moment(String cell, boolean dayFirst) {
        String text = cell.length() > 60 ? "" : cell.toLowerCase(Locale.ROOT);
        Matcher time = TIME.matcher(text);
        double seconds = 0;
        if (time.find()) {
            int hour = whole(time, 1);
            hour = time.group(5) == null ? hour : hour % 12 + (time.group(5).equals("p") ? 12 : 0);
            int zone = ("-".equals(time.group(6)) ? -1 : 1) * (60 * whole(time, 7) + whole(time, 8));
            double fraction =
                    time.group(4) == null ? 0 : Double.parseDouble(time.group(4).replace(',', '.'));
            seconds = 3600.0 * hour + 60.0 * (whole(time, 2) - zone) + whole(time, 3) + fraction;
            text = text.substring(0, time.start());
            if (text.isEmpty()) {
                return seconds;
            }
        }
        Matcher date = DATE.matcher(
                MONTH.matcher(text).matches() ? "1 " + text : text.matches("\\d{4}-\\d\\d") ? text + "-01" : text);
        if (!date.matches()) {
            return Double.NaN;
        }
        boolean namedFirst = Character.isLetter(date.group(1).charAt(0));
        boolean namedSecond = Character.isLetter(date.group(2).charAt(0));
        int[] groups = !namedFirst && date.group(1).length() == 4
                ? new int[] {1, 2, 3}
                : namedSecond || (dayFirst && !namedFirst) ? new int[] {3, 2, 1} : new int[] {3, 1, 2};
        int[] parts = Arrays.stream(groups).map(group -> whole(date, group)).toArray();
        int year = parts[0] < 100 ? FIRST_YEAR + Math.floorMod(parts[0] - FIRST_YEAR, 100) : parts[0];
        try {
            return seconds
                    + (double) LocalDateTime.of(year, parts[1], parts[2], 0, 0).toEpochSecond(ZoneOffset.UTC);
        } catch (DateTimeException noSuchDay) {
            return Double.NaN;
        }
    }

    /** Returns a group's number or month; 0 if it is missing, or is a word that names no month. */
    private static int whole(Matcher match, int group) {
        String part = match.group(group);
        if (part == null) {
            return 0;
        }
        return Character.isLetter(part.charAt(0))
                ? (MONTHS.indexOf(part.substring(0, 3)) + 4) / 4
                : Integer.parseInt(part);
    }
}
