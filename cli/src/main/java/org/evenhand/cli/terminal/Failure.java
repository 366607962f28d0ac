package org.evenhand.cli.terminal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import org.evenhand.verifier.InvalidInputException;

/**
 * What a thrown error means to the user.
 *
 * @param exitCode {@link ExitCode#BAD_INPUT} where the user can mend it, or else {@link ExitCode#BUG}
 * @param message one sentence or two, which may hold the user's text as it came
 */
public record Failure(int exitCode, String message) {
    private static final int MAX_CAUSES = 20;

    /** Looks through the causes too, since solvers and thread pools wrap what they catch. */
    public static Failure of(Throwable thrown) {
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
            if (cause instanceof InvalidInputException || cause instanceof InvalidPathException) {
                return new Failure(ExitCode.BAD_INPUT, String.valueOf(cause.getMessage()));
            } else if (cause instanceof OutOfMemoryError) {
                return new Failure(ExitCode.BAD_INPUT, outOfMemory());
            } else if (cause instanceof IOException io) {
                return new Failure(ExitCode.BAD_INPUT, describe(io));
            }
        }
        return new Failure(ExitCode.BUG, "This is a bug in Evenhand, not a fault in your input: " + thrown);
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
