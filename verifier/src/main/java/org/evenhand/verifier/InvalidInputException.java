package org.evenhand.verifier;

/** Input that is malformed or contradicts itself. The message names the entry and the fix, fit to show to a user. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InvalidInputException(String message) {
        super(message);
    }

    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
