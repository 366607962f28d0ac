package org.evenhand.verifier;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.evenhand.verifier.internal.Spelling;

/** Refuses a limit that is malformed or contradicts itself. Whether the rules leave room for it is the search's question. */
final class LimitValidation {
    private LimitValidation() {}

    static void validate(Limit limit, NameIndex agents, NameIndex items) {
        requireKnown(limit, limit.items(), "item", items.size());
        requireKnown(limit, limit.agents().orElse(List.of()), "agent", agents.size());
        requireKnown(limit, List.copyOf(limit.sizes().keySet()), "item", items.size());
        requireKnown(limit, List.copyOf(limit.agentSizes().keySet()), "agent", agents.size());
        limit.pairs().ifPresent(pairs -> {
            requireKnown(limit, List.copyOf(pairs.keySet()), "agent", agents.size());
            pairs.values().forEach(own -> requireKnown(limit, own, "item", items.size()));
        });
        if (limit.ifOpen() && limit.per() != Limit.Per.ITEM) {
            throw error(limit, "has ifOpen, but is not counted for each item; set per to item, or drop ifOpen.");
        }
        validateAgentSizes(limit, agents);
        if (limit.min() < 0) {
            throw error(limit, "has min " + limit.min() + "; give a whole number of 0 or more.");
        }
        if (limit.max() < 0) {
            throw error(limit, "has max " + limit.max() + "; give a whole number of 0 or more.");
        }
        if (limit.min() > limit.max()) {
            throw error(limit, "has min " + limit.min() + " above its max " + limit.max() + "; change one of them.");
        }
        for (Map.Entry<Integer, Integer> size : limit.sizes().entrySet()) {
            String gives = "gives " + items.quoted(size.getKey()) + " the size " + size.getValue();
            if (size.getValue() < 0) {
                throw error(limit, gives + "; give a whole number of 0 or more.");
            }
            if (Collections.binarySearch(limit.items(), size.getKey()) < 0) {
                throw error(limit, gives + ", but does not count it; add it to the limit's items or drop the size.");
            }
        }
    }

    private static void validateAgentSizes(Limit limit, NameIndex agents) {
        long largestItem = Math.max(
                1, limit.sizes().values().stream().mapToLong(size -> size).max().orElse(1));
        limit.agentSizes().forEach((agent, size) -> {
            if (size < 0 || size * largestItem > Integer.MAX_VALUE) {
                throw error(
                        limit,
                        "gives " + agents.quoted(agent) + " the size " + size + "; give a whole number from 0 to "
                                + Integer.MAX_VALUE / largestItem + ".");
            }
        });
    }

    /** The numbers ascend. */
    private static void requireKnown(Limit limit, List<Integer> numbers, String kind, int count) {
        for (int number : numbers.isEmpty() ? numbers : List.of(numbers.get(0), numbers.get(numbers.size() - 1))) {
            if (number < 0 || number >= count) {
                throw error(
                        limit, "names " + kind + " number " + number + ", but there are " + count + " " + kind + "s.");
            }
        }
    }

    private static InvalidInputException error(Limit limit, String complaint) {
        return new InvalidInputException("The limit " + Spelling.quote(limit.name()) + " " + complaint);
    }
}
