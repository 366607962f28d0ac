package org.evenhand.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.report.text.LimitWords;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;

/** Spells out an instance's limits, a line each, so that a person can check what the flags made. */
final class LimitList {
    private static final int MAX_LINES = 200;

    private LimitList() {}

    static List<String> lines(Instance instance) {
        List<String> lines = new ArrayList<>();
        for (Limit limit : instance.limits()
                .subList(0, Math.min(MAX_LINES, instance.limits().size()))) {
            lines.add("Limit \"" + limit.name() + "\": " + LimitWords.meaning(limit, instance) + ".");
        }
        if (instance.limits().size() > MAX_LINES) {
            lines.add("The JSON holds the other limits, " + instance.limits().size() + " in all.");
        }
        return lines;
    }
}
