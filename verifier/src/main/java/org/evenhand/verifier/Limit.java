package org.evenhand.verifier;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A bound on how many copies of some items some agents hold. It has no effect on envy.
 *
 * @param name what messages call the limit
 * @param items the item numbers that count, ascending
 * @param max the greatest count, or {@link #NO_MAX}
 * @param min the least count
 * @param per what is counted apart
 * @param agents the agent numbers that count, ascending; absent for all agents
 * @param orNone whether a count of 0 is allowed too
 * @param sizes what a copy counts for, by ascending item number, for the items whose size is not 1
 */
public record Limit(
        String name,
        List<Integer> items,
        int max,
        int min,
        Per per,
        Optional<List<Integer>> agents,
        boolean orNone,
        Map<Integer, Integer> sizes) {
    /** The {@link #max} of a limit that has only a {@link #min}. */
    public static final int NO_MAX = Integer.MAX_VALUE;

    /** What a limit counts apart. */
    public enum Per {
        /** One count for each of its agents. */
        AGENT,
        /** One count for each of its items. */
        ITEM,
        /** One count in all. */
        TOTAL;

        /** Returns the word for it in an instance file. */
        public String key() {
            return switch (this) {
                case AGENT -> "agent";
                case ITEM -> "item";
                case TOTAL -> "total";
            };
        }
    }

    /** Sorts the items and agents, and drops repeats and sizes of 1. */
    public Limit {
        items = ascending(items);
        agents = agents.map(Limit::ascending);
        Map<Integer, Integer> unusual = new TreeMap<>(sizes);
        unusual.values().removeIf(size -> size == 1);
        sizes = Collections.unmodifiableMap(unusual);
    }

    /** Makes the limit that nobody holds more than {@code max} of these items. */
    public Limit(String name, List<Integer> items, int max) {
        this(name, items, max, 0, Per.AGENT, Optional.empty(), false, Map.of());
    }

    /** Returns what a copy of one of the limit's items counts for. */
    public int size(int item) {
        return sizes.isEmpty() ? 1 : sizes.getOrDefault(item, 1);
    }

    /** Returns whether a count keeps this limit. */
    public boolean allows(long count) {
        return (count >= min && (max == NO_MAX || count <= max)) || (orNone && count == 0);
    }

    /** Returns whether all that it says is that nobody holds more than {@link #max} of its items. */
    public boolean isSimple() {
        return min == 0 && per == Per.AGENT && agents.isEmpty() && !orNone && sizes.isEmpty();
    }

    /** Returns this limit with each agent given its new number, and without those whose new number is negative. */
    Limit renumbered(int[] newNumbers) {
        Optional<List<Integer>> kept = agents.map(old -> old.stream()
                .map(agent -> newNumbers[agent])
                .filter(agent -> agent >= 0)
                .toList());
        return kept.isEmpty() ? this : new Limit(name, items, max, min, per, kept, orNone, sizes);
    }

    private static List<Integer> ascending(List<Integer> numbers) {
        for (int k = 1; k < numbers.size(); k++) {
            if (numbers.get(k - 1) >= numbers.get(k)) {
                return numbers.stream().sorted().distinct().toList();
            }
        }
        return List.copyOf(numbers);
    }
}
