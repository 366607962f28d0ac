package org.evenhand.cli.text;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.evenhand.cli.terminal.StatusLine;
import org.evenhand.search.Progress;
import org.evenhand.verifier.internal.English;
import org.jspecify.annotations.Nullable;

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
                line.show(Phrases.seconds(Duration.ofNanos(System.nanoTime() - start)) + "  " + state.get()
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

    /** Returns a state such as "rank sum 35, bound 32". */
    public static String state(Goal goal, @Nullable Progress latest) {
        String best = latest == null || latest.objective().isEmpty()
                ? "no fair allocation yet"
                : goal.noun() + " " + English.decimal(latest.objective().getAsDouble());
        return latest == null || latest.bound().isEmpty()
                ? best
                : best + ", bound " + English.decimal(latest.bound().getAsDouble());
    }
}
