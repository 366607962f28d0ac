package org.evenhand.search.internal.explain;

import java.util.List;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.verifier.Origins;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Terms;

/** Bounds and lists of names in the sentences of a reason. */
final class Wording {
    /** A longer list is cut to a few names and a count, so that a sentence stays readable. */
    private static final int MOST_NAMES = 10;

    private static final int NAMES_WHEN_CUT = 6;

    private Wording() {}

    static Terms terms(Problem problem) {
        return Origins.terms(problem.instance());
    }

    /** Returns "exactly 2", "at most 1", "2 to 4" and so on. */
    static String range(long min, long max) {
        if (max >= RowGroup.NO_MAX) {
            return "at least " + English.number(min);
        }
        return (min == max ? "exactly " : min == 0 ? "at most " : English.number(min) + " to ") + English.number(max);
    }

    /** Returns "exactly 2 items", "at most 1 item" and so on. */
    static String range(long min, long max, String noun) {
        return range(min, max) + " " + English.plural(max >= RowGroup.NO_MAX ? min : max, noun);
    }

    /** Returns "a, b and c", cut short if that saves more than a few names. */
    static String list(List<String> names) {
        return English.list(names, names.size() > MOST_NAMES ? NAMES_WHEN_CUT : MOST_NAMES);
    }
}
