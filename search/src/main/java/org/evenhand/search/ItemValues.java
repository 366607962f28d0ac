package org.evenhand.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;

/**
 * A number for each item, such as its appraised worth or its hours, whose totals {@link Objective#EQUAL} evens out.
 *
 * @param name what the numbers are, such as a column's header
 * @param values by the item's name, none negative; an item that is left out has 0
 */
public record ItemValues(String name, Map<String, BigDecimal> values) {
    public ItemValues {
        new TreeMap<>(values).forEach((item, value) -> {
            if (value.signum() < 0) {
                throw new InvalidInputException("The " + name + " of " + item + " is " + value + "; give 0 or more.");
            }
        });
        values = Map.copyOf(values);
    }

    /** Returns the name of the goal in a {@link GoalOutcome}, such as {@code equal:Hours}. */
    public String goalName() {
        return Objective.EQUAL.key() + ":" + name;
    }

    List<BigDecimal> byItem(Instance instance) {
        new TreeMap<>(values).keySet().forEach(instance::itemNumber);
        return instance.items().stream()
                .map(item -> values.getOrDefault(item, BigDecimal.ZERO))
                .toList();
    }
}
