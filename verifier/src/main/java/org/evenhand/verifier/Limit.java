package org.evenhand.verifier;

import java.util.Collections;
import java.util.IdentityHashMap;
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
 * @param ifOpen whether a limit per item binds only the items that have some holder, counted or not
 * @param agentSizes what a copy's size is multiplied by, by ascending agent number, for the agents for whom that is not 1
 * @param pairs by ascending agent number, the items that count for that agent; absent if all do for all
 */
public record Limit(
        String name,
        List<Integer> items,
        int max,
        int min,
        Per per,
        Optional<List<Integer>> agents,
        boolean orNone,
        Map<Integer, Integer> sizes,
        boolean ifOpen,
        Map<Integer, Integer> agentSizes,
        Optional<Map<Integer, List<Integer>>> pairs) {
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
        sizes = unusual(sizes);
        agentSizes = unusual(agentSizes);
        pairs = pairs.map(Limit::ascending);
    }

    /** Makes a limit in which a copy counts the same whoever of its agents holds it, and which binds closed items too. */
    public Limit(
            String name,
            List<Integer> items,
            int max,
            int min,
            Per per,
            Optional<List<Integer>> agents,
            boolean orNone,
            Map<Integer, Integer> sizes) {
        this(name, items, max, min, per, agents, orNone, sizes, false, Map.of(), Optional.empty());
    }

    /** Makes the limit that nobody holds more than {@code max} of these items. */
    public Limit(String name, List<Integer> items, int max) {
        this(name, items, max, 0, Per.AGENT, Optional.empty(), false, Map.of());
    }

    /** Returns what a copy of one of the limit's items counts for. */
    public int size(int item) {
        return sizes.isEmpty() ? 1 : sizes.getOrDefault(item, 1);
    }

    /** Returns what an agent's copies are multiplied by, which is 0 for one that the limit does not count. */
    public int agentSize(int agent) {
        if (agents.isPresent() && Collections.binarySearch(agents.get(), agent) < 0) {
            return 0;
        }
        return agentSizes.isEmpty() ? 1 : agentSizes.getOrDefault(agent, 1);
    }

    /** Returns what an agent's copy of one of the limit's items counts for. */
    public int size(int agent, int item) {
        if (pairs.isPresent() && Collections.binarySearch(pairs.get().getOrDefault(agent, List.of()), item) < 0) {
            return 0;
        }
        return agentSize(agent) * size(item);
    }

    /** Returns this limit with other bounds. */
    public Limit withBounds(int least, int most, boolean noneAllowed) {
        return new Limit(name, items, most, least, per, agents, noneAllowed, sizes, ifOpen, agentSizes, pairs);
    }

    /** Returns whether it matters which of its agents holds a copy, or whether an agent outside them does. */
    boolean tellsHoldersApart() {
        return ifOpen || !agentSizes.isEmpty() || pairs.isPresent();
    }

    /** Returns whether a count keeps this limit, where the limit binds. */
    public boolean allows(long count) {
        return (count >= min && (max == NO_MAX || count <= max)) || (orNone && count == 0);
    }

    /** Returns whether all that it says is that nobody holds more than {@link #max} of its items. */
    public boolean isSimple() {
        return min == 0 && per == Per.AGENT && agents.isEmpty() && !orNone && sizes.isEmpty() && !tellsHoldersApart();
    }

    /** Returns this limit with each agent given its new number, and without those whose new number is negative. */
    Limit renumbered(int[] newNumbers) {
        Optional<List<Integer>> kept = agents.map(old -> old.stream()
                .map(agent -> newNumbers[agent])
                .filter(agent -> agent >= 0)
                .toList());
        if (kept.isEmpty() && !tellsHoldersApart()) {
            return this;
        }
        return new Limit(
                name,
                items,
                max,
                min,
                per,
                kept,
                orNone,
                sizes,
                ifOpen,
                renumbered(agentSizes, newNumbers),
                pairs.map(old -> renumbered(old, newNumbers)));
    }

    private static <V> Map<Integer, V> renumbered(Map<Integer, V> byAgent, int[] newNumbers) {
        Map<Integer, V> kept = new TreeMap<>();
        byAgent.forEach((agent, value) -> kept.put(newNumbers[agent], value));
        kept.keySet().removeIf(agent -> agent < 0);
        return kept;
    }

    private static Map<Integer, Integer> unusual(Map<Integer, Integer> sizes) {
        Map<Integer, Integer> unusual = new TreeMap<>(sizes);
        unusual.values().removeIf(size -> size == 1);
        return Collections.unmodifiableMap(unusual);
    }

    private static Map<Integer, List<Integer>> ascending(Map<Integer, List<Integer>> pairs) {
        Map<Integer, List<Integer>> sorted = new TreeMap<>(pairs);
        sorted.values().removeIf(List::isEmpty);
        // Agents who are alike may share one list, which is then read once.
        IdentityHashMap<List<Integer>, List<Integer>> shared = new IdentityHashMap<>();
        sorted.replaceAll((agent, own) -> shared.computeIfAbsent(own, Limit::ascending));
        return Collections.unmodifiableMap(sorted);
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
