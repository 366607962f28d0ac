package org.evenhand.cli.terminal;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.evenhand.report.text.SafeText;

/**
 * A command's two streams. Answers go to standard output, and all else to standard error. The methods that take a line
 * pass it through {@link SafeText}.
 *
 * @param out standard output, in UTF-8 and buffered until the command ends
 * @param err standard error, in UTF-8
 */
public record Terminal(PrintWriter out, PrintWriter err) {
    /** Prints a line of the answer. */
    public void say(String line) {
        out.println(SafeText.of(line));
    }

    /** Prints a line on standard error, after whatever was said before it. */
    public void note(String line) {
        out.flush();
        err.println(SafeText.of(line));
        err.flush();
    }

    public void wrote(Path file) {
        note("Wrote " + file);
    }

    public void warn(String line) {
        note("Warning: " + line);
    }

    public void error(String line) {
        note("Error: " + line);
    }

    /** Returns a line on standard error that can be redrawn. It shows nothing unless that stream is a terminal. */
    public StatusLine statusLine() {
        return new StatusLine(err, isInteractive());
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean isInteractive() {
        // Java cannot ask about standard error alone, so the launcher tells.
        String told = System.getProperty("evenhand.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        // These releases give a console even when the streams are redirected.
        int release = Runtime.version().feature();
        return (release < 22 || release > 24) && System.console() != null;
    }
}
