package org.evenhand.report.text;

import java.time.Duration;
import org.evenhand.verifier.internal.English;

/** The small phrases that answers share. */
public final class Prose {
    private Prose() {}

    /** Returns 12 ms, 3.4 s, 5.6 min or 7.8 h. */
    public static String time(double seconds) {
        if (seconds < 1) {
            return rounded(seconds * 1000) + " ms";
        }
        if (seconds < 120) {
            return rounded(seconds) + " s";
        }
        return seconds < 7200 ? rounded(seconds / 60) + " min" : rounded(seconds / 3600) + " h";
    }

    public static String time(Duration time) {
        return time(time.toMillis() / 1e3);
    }

    /** Returns a number with at most one decimal. */
    public static String rounded(double number) {
        return English.decimal(Math.rint(number * 10) / 10);
    }

    /** Returns "one item" or "2 items", for running text. */
    public static String items(int count) {
        return English.agree(count, "one item", English.count(count, "item"));
    }

    /** Returns " by more than one item", or nothing for 0. */
    public static String beyond(int count) {
        return count == 0 ? "" : " by more than " + items(count);
    }

    /** Returns "none" or the number. */
    public static String amount(int count) {
        return count == 0 ? "none" : English.number(count);
    }

    /** Returns a phrase as a sentence, with a capital and a full stop. It must not begin with a user's name. */
    public static String sentence(String phrase) {
        return capital(phrase) + ".";
    }

    public static String capital(String phrase) {
        return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
    }
}
