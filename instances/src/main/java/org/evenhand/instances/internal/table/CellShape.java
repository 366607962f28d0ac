package org.evenhand.instances.internal.table;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column's cells look like, in any language. */
public enum CellShape {
    TIMESTAMP,
    EMAIL,
    OTHER;

    private static final String DATE = "\\d{1,4}[-/.年] ?\\d{1,2}[-/.月] ?\\d{1,4}";
    private static final Pattern DAY = Pattern.compile(DATE + "[.日]?");
    private static final Pattern MOMENT = Pattern.compile("(.{0,12}" + DATE
            + "|.{0,24}\\b(19|20)\\d\\d)\\D{1,8}\\d{1,2}[:.h]\\d\\d(?<seconds>[:.]\\d\\d)?[^–]{0,24}");

    /** Days since 1900 with a fraction, which is what a spreadsheet shows of a time that has lost its format. */
    private static final Pattern SERIAL = Pattern.compile("[45]\\d{4}[.,]\\d{3,}");

    static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private static final Pattern SLOT = Pattern.compile(
            "(?i)\\b(\\d{1,2}(:\\d\\d|h\\d\\d| ?[ap]m\\b)|\\d{4}-\\d\\d-\\d\\d|\\d{1,2}[/.]\\d{1,2}[/.]|\\d{1,2}/\\d{1,2}$)");

    private static final Pattern ADDRESS = Pattern.compile("[^@\\s]{1,100}@[^@\\s]{1,100}");

    /**
     * Returns the shape of four in five of the cells.
     *
     * @param first whether this is the first column; elsewhere a time without seconds is likelier a slot to be chosen
     */
    static CellShape of(List<String> cells, boolean first) {
        int enough = Math.max(1, cells.size() - cells.size() / 5);
        if (cells.stream().filter(CellShape::isEmail).count() >= enough) {
            return EMAIL;
        }
        long exact = cells.stream().filter(CellShape::hasSeconds).count();
        long stamps = cells.stream()
                .filter(cell -> isMoment(cell) || (first && DAY.matcher(cell).matches()))
                .count();
        return stamps >= enough && (first || exact > 0) ? TIMESTAMP : OTHER;
    }

    public static boolean isEmail(String cell) {
        return cell.indexOf('@') > 0 && ADDRESS.matcher(cell).matches();
    }

    static boolean isMoment(String cell) {
        return cell.length() >= 9
                && (MOMENT.matcher(cell).matches() || SERIAL.matcher(cell).matches());
    }

    private static boolean hasSeconds(String cell) {
        Matcher moment = MOMENT.matcher(cell);
        return cell.length() >= 14
                && moment.matches()
                && moment.group("seconds") != null
                && !moment.group("seconds").endsWith("00");
    }

    /** Returns whether a name is a day, a date or a time. */
    static boolean isSlot(String name) {
        return SLOT.matcher(name).find() || (Vocabulary.mentions(WordKind.DAY, name) && !isEmail(name));
    }

    public static boolean areSlots(Collection<String> names) {
        List<String> first = names.stream().limit(20).toList();
        return 4 * first.stream().filter(CellShape::isSlot).count() > 3L * first.size();
    }
}
