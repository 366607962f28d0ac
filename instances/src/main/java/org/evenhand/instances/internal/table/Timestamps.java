package org.evenhand.instances.internal.table;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a cell that says when something happened, as forms and registers write it, to the second and with its zone. */
public final class Timestamps {
    private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
    private static final Pattern TIME = Pattern.compile(
            "(?:^|[ t,]+)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)([.,]\\d+)?)?\\h?(?:([ap])\\.? ?m\\.?)? ?(?:z|utc|gmt|[a-z]{3,4})?(?:([+-])(\\d{1,2}):?(\\d\\d)?)?$");
    private static final Pattern DATE = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[,. ]+)?(\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{1,4})\\.?");

    private static final Pattern MONTH = Pattern.compile("[a-z]{3,9}\\.?[-/ ]\\d{4}");

    /** A year of two digits is taken to lie within a hundred years from this one. */
    private static final int FIRST_YEAR = 1950;

    private Timestamps() {}

    /** Returns whether one is before the other whether the day or the month comes first. */
    public static boolean isSurelyBefore(String one, String other) {
        double dayFirst = seconds(other, true) - seconds(one, true);
        double monthFirst = seconds(other, false) - seconds(one, false);
        return (dayFirst > 0 || Double.isNaN(dayFirst))
                && (monthFirst > 0 || Double.isNaN(monthFirst))
                && (dayFirst > 0 || monthFirst > 0);
    }

    /** Returns the seconds of a date, a time of day or both, or NaN for anything else. */
    public static double seconds(String cell, boolean dayFirst) {
        String text = cell.length() > 60
                ? ""
                : cell.toLowerCase(Locale.ROOT)
                        .replaceFirst("(?<=\\d )(\\d{1,2})\\.(\\d\\d)\\.(?=\\d\\d)", "$1:$2:")
                        .replaceFirst("(?<=\\d )(\\d{1,2})\\.(?=\\d\\d\\b)", "$1:")
                        .replace(" at ", " ");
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
