package org.evenhand.search;

import java.util.List;

/** Numbers and lists in the sentences of a reason. */
final class Wording {
    private static final int MOST_NAMES = 8;

    private Wording() {}

    static String items(long count) {
        return count + (count == 1 ? " item" : " items");
    }

    static String copies(long count) {
        return count + (count == 1 ? " copy" : " copies");
    }

    static String holders(long count) {
        return count + (count == 1 ? " holder" : " holders");
    }

    /** Returns "a, b and c", cut short if there are many. There must be at least one. */
    static String list(List<String> names) {
        if (names.size() > MOST_NAMES) {
            int shown = MOST_NAMES - 2;
            return String.join(", ", names.subList(0, shown)) + " and " + (names.size() - shown) + " others";
        }
        int last = names.size() - 1;
        return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
    }
}
