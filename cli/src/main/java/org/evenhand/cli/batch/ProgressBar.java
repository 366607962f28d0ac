package org.evenhand.cli.batch;

import java.time.Duration;
import java.util.Locale;

/** The words and the bar that show how far a run is. */
final class ProgressBar {
    private static final int WIDTH = 24;

    private ProgressBar() {}

    /** The time left assumes that the rest go at the pace of this run's rows, not counting those it resumed. */
    static String of(int done, int resumed, int total, Duration elapsed) {
        int filled = total == 0 ? WIDTH : (int) ((long) done * WIDTH / total);
        String bar = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + " of " + total;
        if (done == resumed) {
            return bar;
        }
        return bar + ", about " + spell(elapsed.dividedBy(done - resumed).multipliedBy(total - done)) + " left";
    }

    static String spell(Duration time) {
        if (time.toDays() > 0) {
            return time.toDays() + " d " + time.toHoursPart() + " h";
        } else if (time.toHours() > 0) {
            return time.toHours() + " h " + time.toMinutesPart() + " min";
        } else if (time.toMinutes() > 0) {
            return time.toMinutes() + " min " + time.toSecondsPart() + " s";
        }
        return time.toSeconds() < 10
                ? String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0)
                : time.toSeconds() + " s";
    }
}
