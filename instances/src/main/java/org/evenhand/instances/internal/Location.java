package org.evenhand.instances.internal;

import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Spelling;

/**
 * Where in the input something was said.
 *
 * @param source a file's name, or a flag
 * @param unit "line", or "row" in a workbook
 * @param line from 1, or 0 for the source as a whole
 */
public record Location(String source, String unit, long line) {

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

    /** Returns a value from the input as {@link Spelling#quote} does. */
    public static String quote(String value) {
        return Spelling.quote(value);
    }

    @Override
    public String toString() {
        return line > 0 ? source + ", " + unit + " " + line : source;
    }
}
