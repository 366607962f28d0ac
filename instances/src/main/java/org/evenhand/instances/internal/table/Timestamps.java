package org.evenhand.instances.internal.table;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders the timestamps of forms, so that the later response counts even in a sheet that has been sorted. */
final class Timestamps {
    private static final Pattern STAMP = Pattern.compile(
            "(\\d{1,4})[-/.](\\d{1,2})[-/.](\\d{1,4})(?:[ t,]+(\\d{1,2})[:.](\\d\\d)(?:[:.](\\d\\d))? ?(?:([ap])\\.? ?m)?)?");

    private Timestamps() {}

    /** Returns whether one is before the other whether the day or the month comes first. Both are in lower case. */
    static boolean isSurelyBefore(String one, String other) {
        Matcher a = STAMP.matcher(one);
        Matcher b = STAMP.matcher(other);
        if (!a.lookingAt() || !b.lookingAt()) {
            return false;
        }
        boolean before = false;
        for (boolean dayFirst : new boolean[] {true, false}) {
            int[] first = fields(a, dayFirst);
            int[] second = fields(b, dayFirst);
            if (first[1] <= 12 && second[1] <= 12) {
                before = Arrays.compare(first, second) < 0;
                if (!before) {
                    return false;
                }
            }
        }
        return before;
    }

    /** Returns year, month, day, hour, minute and second. */
    private static int[] fields(Matcher stamp, boolean dayFirst) {
        int[] order = stamp.group(1).length() == 4
                ? new int[] {1, 2, 3, 4, 5, 6}
                : new int[] {3, dayFirst ? 2 : 1, dayFirst ? 1 : 2, 4, 5, 6};
        int[] fields = Arrays.stream(order)
                .map(group -> stamp.group(group) == null ? 0 : Integer.parseInt(stamp.group(group)))
                .toArray();
        if (stamp.group(7) != null) {
            fields[3] = fields[3] % 12 + (stamp.group(7).equals("p") ? 12 : 0);
        }
        return fields;
    }
}
