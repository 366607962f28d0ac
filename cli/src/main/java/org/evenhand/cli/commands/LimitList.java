package org.evenhand.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;

/** Spells out an instance's limits, a line each, so that a person can check what the flags made. */
final class LimitList {
    private static final int MAX_LINES = 200;
    private static final int MAX_NAMES = 6;

    private LimitList() {}

    static List<String> lines(Instance instance) {
        List<String> lines = new ArrayList<>();
        for (Limit limit : instance.limits().subList(0, Math.min(MAX_LINES, instance.limits().size()))) {
            lines.add("Limit \"" + limit.name() + "\": " + meaning(limit, instance) + ".");
        }
        if (instance.limits().size() > MAX_LINES) {
            lines.add("The JSON holds the other limits, " + instance.limits().size() + " in all.");
        }
        return lines;
    }

    private static String meaning(Limit limit, Instance instance) {
        String agents = limit.agents().map(some -> names(some, instance::agentName)).orElse("the agents");
        IntFunction<String> sized =
                item -> instance.itemName(item) + (limit.sizes().isEmpty() ? "" : " (" + limit.size(item) + ")");
        boolean all = limit.items().size() == instance.itemCount() && limit.sizes().isEmpty();
        String items = all ? "the items" : names(limit.items(), sized);
        String count = (limit.sizes().isEmpty() ? "" : "a total of ") + range(limit);
        String orNone = limit.orNone() ? ", or none" : "";
        return switch (limit.per()) {
            case AGENT -> "each of " + agents + " holds " + count + " of " + items + orNone;
            case ITEM -> "each of " + items + " goes to " + count + " of " + agents + orNone;
            case TOTAL -> agents + " hold, in all, " + count + " of " + items + orNone;
        };
    }

    private static String range(Limit limit) {
        if (limit.max() == Limit.NO_MAX) {
            return "at least " + limit.min();
        }
        return (limit.min() == limit.max() ? "exactly " : limit.min() == 0 ? "at most " : limit.min() + " to ") + limit.max();
    }

    private static String names(List<Integer> numbers, IntFunction<String> name) {
        String first = numbers.stream().limit(MAX_NAMES).map(name::apply).collect(Collectors.joining(", "));
        return numbers.isEmpty() ? "none" : first + (numbers.size() > MAX_NAMES ? " and " + (numbers.size() - MAX_NAMES) + " more" : "");
    }
}
