package org.evenhand.report.facts;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.evenhand.verifier.Limit;

/**
 * The counts that one limit bounds, in an allocation.
 *
 * @param values how many of the counts have each value
 */
public record LimitCounts(NavigableMap<Long, Integer> values) {
    /** Takes time in proportion to the limit's items and their holders, or to its agents' bundles if it names agents. */
    public static LimitCounts of(Limit limit, Distribution distribution) {
        Map<Integer, Long> sums = new HashMap<>();
        if (limit.agents().isPresent()) {
            for (int agent : limit.agents().get()) {
                for (Holding held : distribution.bundle(agent)) {
                    if (Collections.binarySearch(limit.items(), held.item()) >= 0) {
                        add(sums, limit, agent, held.item());
                    }
                }
            }
        } else {
            for (int item : limit.items()) {
                distribution.items().get(item).holders().forEach(agent -> add(sums, limit, agent, item));
            }
        }
        int counts = switch (limit.per()) {
            case AGENT ->
                limit.agents().map(List::size).orElse(distribution.instance().agentCount());
            case ITEM ->
                (int) limit.items().stream()
                        .filter(item -> !limit.ifOpen()
                                || !distribution.items().get(item).holders().isEmpty())
                        .count();
            case TOTAL -> 1;
        };
        NavigableMap<Long, Integer> values = new TreeMap<>();
        sums.values().forEach(sum -> values.merge(sum, 1, Integer::sum));
        if (sums.size() < counts) {
            values.merge(0L, counts - sums.size(), Integer::sum);
        }
        return new LimitCounts(values);
    }

    private static void add(Map<Integer, Long> sums, Limit limit, int agent, int item) {
        int key = switch (limit.per()) {
            case AGENT -> agent;
            case ITEM -> item;
            case TOTAL -> 0;
        };
        sums.merge(key, (long) limit.size(agent, item), Long::sum);
    }
}
