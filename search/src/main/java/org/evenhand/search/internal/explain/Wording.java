package org.evenhand.search.internal.explain;

import java.util.List;
import org.evenhand.search.internal.problem.RowGroup;

/** Numbers and lists in the sentences of a reason. */
final class Wording {
    private static final int MOST_NAMES = 10;
    private static final int NAMES_WHEN_CUT = 6;

    private Wording() {}

    /** Returns "1 item" or "2 items". */
    static String count(long count, String noun) {
        return count + " " + (count == 1 ? noun : plural(noun));
    }

    static String plural(String noun) {
        return noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    }

    /** Returns "exactly 2 items", "at most 1 item" and so on. */
    static String range(long min, long max, String noun) {
        if (max >= RowGroup.NO_MAX) {
            return "at least " + count(min, noun);
        }
        return (min == max ? "exactly " : min == 0 ? "at most " : min + " to ") + count(max, noun);
    }

    /** Returns "a, b and c", cut short if there are many. There must be at least one. */
    static String list(List<String> names) {
        if (names.size() > MOST_NAMES) {
            return String.join(", ", names.subList(0, NAMES_WHEN_CUT)) + " and " + (names.size() - NAMES_WHEN_CUT)
                    + " others";
        }
        int last = names.size() - 1;
        return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
    }
}
