package org.evenhand.report.text;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;

/** A limit in plain words. */
public final class LimitWords {
    private static final int MOST_NAMES = 6;

    private LimitWords() {}

    /** Returns what a limit asks, such as "each of the items goes to at least 3 of the agents, or none". */
    public static String meaning(Limit limit, Instance instance) {
        String agents =
                limit.agents().map(some -> names(some, instance::agentName)).orElse("the agents");
        IntFunction<String> sized =
                item -> instance.itemName(item) + (limit.sizes().isEmpty() ? "" : " (" + limit.size(item) + ")");
        boolean all =
                limit.items().size() == instance.itemCount() && limit.sizes().isEmpty();
        String items = all ? "the items" : names(limit.items(), sized);
        String count = (limit.sizes().isEmpty() && limit.agentSizes().isEmpty() ? "" : "a total of ") + range(limit);
        String ending = (limit.orNone() ? ", or none" : "") + conditions(limit, instance);
        boolean plain =
                !limit.ifOpen() && limit.agentSizes().isEmpty() && limit.pairs().isEmpty();
        if (all && plain && limit.per() == Limit.Per.ITEM && limit.agents().isPresent()) {
            int members = limit.agents().get().size();
            if (limit.orNone() && limit.min() == members && limit.max() >= members && members > 1) {
                return agents + " stay together: each item goes to all of them or to none";
            } else if (limit.min() == 0 && limit.max() == 1) {
                return agents + " stay apart: no item goes to more than one of them";
            }
        }
        return switch (limit.per()) {
            case AGENT -> "each of " + agents + " holds " + count + " of " + items + ending;
            case ITEM -> "each of " + items + " goes to " + count + " of " + agents + ending;
            case TOTAL -> agents + " hold, in all, " + count + " of " + items + ending;
        };
    }

    private static String conditions(Limit limit, Instance instance) {
        String open = limit.ifOpen() ? ", unless it has no holder at all" : "";
        String sized = limit.agentSizes().isEmpty()
                ? ""
                : ", where "
                        + names(
                                List.copyOf(limit.agentSizes().keySet()),
                                agent -> instance.agentName(agent) + " counts for " + limit.agentSize(agent));
        String paired = limit.pairs()
                .map(pairs -> ", counting only "
                        + names(
                                List.copyOf(pairs.keySet()),
                                agent -> instance.agentName(agent) + " (with "
                                        + names(pairs.getOrDefault(agent, List.of()), instance::itemName) + ")"))
                .orElse("");
        return open + sized + paired;
    }

    private static String range(Limit limit) {
        if (limit.max() == Limit.NO_MAX) {
            return "at least " + limit.min();
        }
        return (limit.min() == limit.max() ? "exactly " : limit.min() == 0 ? "at most " : limit.min() + " to ")
                + limit.max();
    }

    private static String names(List<Integer> numbers, IntFunction<String> name) {
        String first = numbers.stream().limit(MOST_NAMES).map(name::apply).collect(Collectors.joining(", "));
        return numbers.isEmpty()
                ? "none"
                : first + (numbers.size() > MOST_NAMES ? " and " + (numbers.size() - MOST_NAMES) + " more" : "");
    }
}
