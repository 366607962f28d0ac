package org.evenhand.verifier.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Quotes what the user typed, and finds the name that a mistyped one most likely meant. */
public final class Spelling {
    /** Longer names are compared by their beginning, to keep the quadratic distance cheap. */
    private static final int MAX_COMPARED = 80;

    private static final int MAX_QUOTED = 80;

    private Spelling() {}

    /** Returns a value from the input in quotes, cut short if it would swamp a message. */
    public static String quote(String value) {
        return '"' + shorten(value) + '"';
    }

    /** As {@link #quote}, without the quotes. */
    public static String shorten(String value) {
        if (value.length() <= MAX_QUOTED) {
            return value;
        }
        boolean splitsLetter = Character.isLowSurrogate(value.charAt(MAX_QUOTED));
        return value.substring(0, MAX_QUOTED - (splitsLetter ? 1 : 0)) + "...";
    }

    /** Returns the known name at the least edit distance, ignoring case, unless even that one is far off. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String wanted = folded(typed);
        String best = null;
        int bestDistance = Math.max(2, wanted.length() / 2) + 1;
        for (String name : known) {
            String candidate = folded(name);
            if (Math.abs(candidate.length() - wanted.length()) < bestDistance) {
                int distance = distance(wanted, candidate);
                if (distance < bestDistance) {
                    best = name;
                    bestDistance = distance;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns a sentence such as {@code Unknown item "dsk"; did you mean "desk"?}. */
    public static String unknown(String kind, String typed, Collection<String> known) {
        String fix = nearest(typed, known)
                .map(name -> "did you mean " + quote(name) + "?")
                .orElse("correct it or remove it.");
        return "Unknown " + kind + " " + quote(typed) + "; " + fix;
    }

    private static String folded(String name) {
        return name.substring(0, Math.min(name.length(), MAX_COMPARED)).strip().toLowerCase(Locale.ROOT);
    }

    /** The optimal string alignment distance: Levenshtein's, with a swap of neighbours as one edit. */
    private static int distance(String from, String to) {
        int[] twoBack = new int[to.length() + 1];
        int[] previous = new int[to.length() + 1];
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= from.length(); i++) {
            int[] free = twoBack;
            twoBack = previous;
            previous = row;
            row = free;
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replaced = previous[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replaced, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
        }
        return row[to.length()];
    }
}
