package org.evenhand.instances.format;

import java.util.List;
import java.util.Optional;
import org.evenhand.verifier.InvalidInputException;

/**
 * A file that can be read in more than one way. The message names the flags that settle the matter; the same is here as
 * a question with choices, for a program that can ask. Reading again with a choice may raise the next doubt.
 */
public abstract class DoubtException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    protected DoubtException(String message) {
        super(message);
    }

    /** Returns what was found and what is asked, in plain words and without flags. */
    public abstract String question();

    /** Returns the possible answers, the likeliest first; there is at least one. */
    public abstract List<Settlement> choices();

    /** Returns the table as far as it was understood. */
    public abstract Optional<TableView> table();
}
