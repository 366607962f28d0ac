package org.evenhand.cli.text;

import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.evenhand.cli.terminal.StatusLine;

/** Shows a running clock and a search's state on a terminal. A quick search ends before anything is drawn. */
public final class LiveProgress {
    private static final long FIRST_MILLIS = 400;
    private static final long EVERY_MILLIS = 200;

    private LiveProgress() {}

    /** Does the work on this thread while another redraws the line, and wipes the line however the work ends. */
    public static <T> T during(StatusLine line, BooleanSupplier stopping, Supplier<String> state, Supplier<T> work) {
        if (!line.visible()) {
            return work.get();
        }
        long start = System.nanoTime();
        TimerTask draw = new TimerTask() {
            @Override
            public void run() {
                line.show(String.format(Locale.ROOT, "%.1f s", (System.nanoTime() - start) / 1e9) + "  " + state.get()
                        + (stopping.getAsBoolean() ? "  (stopping)" : "  (Ctrl-C stops early)"));
            }
        };
        Timer timer = new Timer("progress", true);
        timer.schedule(draw, FIRST_MILLIS, EVERY_MILLIS);
        try {
            return work.get();
        } finally {
            timer.cancel();
            line.close();
        }
    }
}
