package org.evenhand.instances.internal;

import java.io.Serializable;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Where in the input something was said.
 *
 * @param source a file's name, or the control as a flag
 * @param unit "line", or "row" in a workbook
 * @param line from 1, or 0 for the source as a whole
 * @param control the option, if it was said there and not in a file
 */
public record Location(
        String source, String unit, long line, @Nullable Control control) implements Serializable {
    private static final class BadInput extends InvalidInputException implements Refusal {
        private static final long serialVersionUID = 1L;

        private final Location place;
        private final Message message;

        BadInput(Location place, Message message) {
            super(message.toString());
            this.place = place;
            this.message = message;
        }

        @Override
        public Location place() {
            return place;
        }

        @Override
        public Message message() {
            return message;
        }
    }

    public static Location of(String source) {
        return new Location(source, "line", 0, null);
    }

    public static Location of(Control control) {
        return new Location(control.toString(), "line", 0, control);
    }

    public Location at(long otherLine) {
        return new Location(source, unit, otherLine, control);
    }

    /** Returns this place as a value for a message. */
    public Message asValue() {
        return Message.just(control == null ? toString() : control);
    }

    /** Returns a message about this place. */
    public Message says(Message text) {
        return Message.of("{}: {}", asValue(), text);
    }

    public InvalidInputException error(Message complaint) {
        return new BadInput(this, says(complaint));
    }

    /** Takes a finished sentence, which names no control. */
    public InvalidInputException error(String complaint) {
        return error(Message.just(complaint));
    }

    /** Takes the kind and the values of a {@link Message}. */
    public InvalidInputException error(String kind, Object... values) {
        return error(Message.of(kind, values));
    }

    public InvalidInputException error(String complaint, Throwable cause) {
        return error(Message.just(complaint), cause);
    }

    public InvalidInputException error(Message complaint, Throwable cause) {
        InvalidInputException error = error(complaint);
        error.initCause(cause);
        return error;
    }

    /** Returns a refusal that knew no place, with this one. */
    public InvalidInputException error(InvalidInputException unplaced) {
        return error(Refusal.messageOf(unplaced), unplaced);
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
