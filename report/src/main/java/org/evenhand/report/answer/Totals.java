package org.evenhand.report.answer;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.evenhand.search.ItemValues;
import org.evenhand.verifier.Allocation;

/**
 * What each agent's bundle adds up to in a column of the items.
 *
 * @param byAgent the totals, in the agents' order
 */
public record Totals(String column, Map<String, BigDecimal> byAgent) {
    static Totals of(ItemValues values, Allocation allocation) {
        Map<String, BigDecimal> totals = new LinkedHashMap<>();
        allocation.toMap().forEach((agent, items) -> {
            BigDecimal total = items.stream()
                    .map(item -> values.values().getOrDefault(item, BigDecimal.ZERO))
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .stripTrailingZeros();
            totals.put(agent, total.setScale(Math.max(0, total.scale())));
        });
        return new Totals(values.name(), totals);
    }
}
