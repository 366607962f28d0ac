package org.evenhand.cli.terminal;

import java.io.PrintWriter;
import org.evenhand.report.text.SafeText;

/** One line of progress that is redrawn in place and wiped at the end. Any thread may use it. */
public final class StatusLine implements AutoCloseable {
    private final PrintWriter err;
    private final boolean visible;

    /** A line that wraps cannot be redrawn. */
    private final int width = Math.max(20, Integer.getInteger("evenhand.columns", 80)) - 1;

    private int shown;
    private boolean closed;

    public StatusLine(PrintWriter err, boolean visible) {
        this.err = err;
        this.visible = visible;
    }

    /** Returns whether anybody can see the line. */
    public boolean visible() {
        return visible;
    }

    /** Replaces the line's text, cut to the terminal's width. */
    public synchronized void show(String text) {
        if (visible && !closed) {
            String safe = SafeText.of(text);
            String line = safe.substring(0, Math.min(safe.length(), width));
            err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
            err.flush();
            shown = line.length();
        }
    }

    /** Wipes the line, so that other text can be printed. */
    public synchronized void clear() {
        if (shown > 0) {
            // Two more, for the ^C that the terminal may have echoed.
            err.print("\r" + " ".repeat(Math.min(shown + 2, width)) + "\r");
            err.flush();
            shown = 0;
        }
    }

    @Override
    public synchronized void close() {
        clear();
        closed = true;
    }
}
