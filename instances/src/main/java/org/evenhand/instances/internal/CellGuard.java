package org.evenhand.instances.internal;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from taking a name in a CSV file for a formula, by an apostrophe that reading removes again. */
public final class CellGuard {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    /** A spreadsheet that splits at semicolons or tabs ignores our quotes, and so starts a cell after each of them. */
    private static final Pattern INNER = Pattern.compile("(?<=[;\t\r\n])(?=[' \"]*+[=+@-])");

    private static final Pattern GUARDED_INNER = Pattern.compile("(?<=[;\t\r\n])'(?=[' \"]*+[=+@-])");

    private CellGuard() {}

    /** Returns the text to put in a cell. It still needs CSV's quoting. */
    public static String guard(String text) {
        String whole = INNER.matcher(text).replaceAll("'");
        return needsGuard(text) ? "'" + whole : whole;
    }

    /** Undoes {@link #guard}. */
    public static String unguard(String cell) {
        String plain = cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
        return plain.indexOf('\'') < 0 ? plain : GUARDED_INNER.matcher(plain).replaceAll("");
    }

    /** Looks past apostrophes, so that a name that already looks guarded comes back whole, and past spaces. */
    private static boolean needsGuard(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == ' ')) {
            at++;
        }
        return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
    }
}
