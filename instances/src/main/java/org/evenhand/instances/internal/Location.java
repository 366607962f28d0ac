package org.evenhand.instances.internal;

import org.evenhand.verifier.InvalidInputException;

/**
 * Where in the input something was said.
 *
 * @param source a file's name, or a flag
 * @param unit "line", or "row" in a workbook
 * @param line from 1, or 0 for the source as a whole
 */
public record Location(String source, String unit, long line) {
    private static final int MAX_QUOTED = 80;

    public static Location of(String source) {
        return new Location(source, "line", 0);
    }

    public Location at(long otherLine) {
        return new Location(source, unit, otherLine);
    }

    public InvalidInputException error(String complaint) {
        return new InvalidInputException(this + ": " + complaint);
    }

    public InvalidInputException error(String complaint, Throwable cause) {
        return new InvalidInputException(this + ": " + complaint, cause);
    }

    /** Returns a value from the input in quotes, cut short if it would swamp a message. */
    public static String quote(String value) {
        return "\"" + (value.length() > MAX_QUOTED ? value.substring(0, MAX_QUOTED) + "..." : value) + "\"";
    }

    @Override
    public String toString() {
        return line > 0 ? source + ", " + unit + " " + line : source;
    }
}
