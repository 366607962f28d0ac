package org.evenhand.cli.batch.library;

/** Orders names as people do, with runs of digits by their value: {@code a.jsonl:9} before {@code a.jsonl:10}. */
public final class NaturalOrder {
    private NaturalOrder() {}

    /** Compares two names; only equal names compare as equal. */
    public static int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            // Of two runs of digits the longer is the larger; runs of one length compare digit by digit.
            int run = digitsAt(a, i);
            int otherRun = digitsAt(b, j);
            if (run > 0 && otherRun > 0 && run != otherRun) {
                return Integer.compare(run, otherRun);
            }
            for (int left = Math.max(1, Math.min(run, otherRun)); left > 0; left--) {
                int order = Character.compare(a.charAt(i++), b.charAt(j++));
                if (order != 0) {
                    return order;
                }
            }
        }
        return Integer.compare(a.length(), b.length());
    }

    private static int digitsAt(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - from;
    }
}
