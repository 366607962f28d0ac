package org.evenhand.report.answer;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import org.evenhand.instances.internal.Refusal;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a thrown error means to the user.
 *
 * @param kind who can mend it
 * @param message one sentence or two, which may hold the user's text as it came
 * @param refusal the same as data, if a reader refused the input
 */
public record Failure(Fault kind, String message, @Nullable Refusal refusal) {
    /** Who can mend a failure. */
    public enum Fault {
        /** The user, by changing the input or the request. */
        BAD_INPUT,
        /** The user, by giving Java a larger heap. */
        OUT_OF_MEMORY,
        /** Nobody but Evenhand's maintainers. */
        BUG
    }

    private static final int MAX_CAUSES = 20;

    public Failure(Fault kind, String message) {
        this(kind, message, null);
    }

    /** Looks through the causes too, since solvers and thread pools wrap what they catch. */
    public static Failure of(Throwable thrown) {
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
            if (cause instanceof InvalidInputException || cause instanceof InvalidPathException) {
                // A reader reports a full heap as bad input, so that it can name the file.
                Fault kind = cause.getCause() instanceof OutOfMemoryError ? Fault.OUT_OF_MEMORY : Fault.BAD_INPUT;
                return new Failure(
                        kind, String.valueOf(cause.getMessage()), cause instanceof Refusal refusal ? refusal : null);
            } else if (cause instanceof OutOfMemoryError) {
                return new Failure(Fault.OUT_OF_MEMORY, outOfMemory());
            } else if (cause instanceof IOException io) {
                return new Failure(Fault.BAD_INPUT, describe(io));
            }
        }
        return new Failure(Fault.BUG, "This is a bug in Evenhand, not a fault in your input: " + thrown);
    }

    private static String outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "Out of memory: this needs more than Java's heap limit of " + megabytes
                + " MB. Raise the limit, for instance with JAVA_OPTS=-Xmx" + (megabytes / 512 + 1) + "g.";
    }

    private static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": there is no such file or folder.";
        } else if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied.";
        }
        return "Reading or writing failed: " + failure.getMessage() + ".";
    }
}
