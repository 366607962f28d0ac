package org.evenhand.instances.internal;

/** Keeps a spreadsheet from taking a name in a CSV file for a formula, by an apostrophe that reading removes again. */
public final class CellGuard {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private CellGuard() {}

    /** Returns the text to put in a cell. It still needs CSV's quoting. */
    public static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** Undoes {@link #guard}. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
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
