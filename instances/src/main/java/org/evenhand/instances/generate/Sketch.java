package org.evenhand.instances.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Ranking;

/** The instance of a {@link Scenario} while it is drawn, with the steps that scenarios share. */
final class Sketch {
    final int agents;
    final int items;
    final InstanceBuilder builder;
    final List<Integer> allItems;
    private final List<String> itemNames;
    private final long seed;

    Sketch(int agents, int items, long seed) {
        this.agents = agents;
        this.items = items;
        this.seed = seed;
        this.allItems = List.copyOf(range(0, items));
        this.itemNames = IntStream.rangeClosed(1, items).mapToObj(k -> "g" + k).toList();
        this.builder = Instance.builder().items(itemNames);
    }

    Dice dice(String purpose) {
        return Dice.of(seed, agents, items, purpose);
    }

    Tastes tastes(boolean clustered) {
        return new Tastes(items, clustered, dice("tastes"));
    }

    static String agentName(int agent) {
        return "a" + (agent + 1);
    }

    List<String> itemNames(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(itemNames::get).toList();
    }

    /** Adds all agents, each with a strict list. */
    void addChoices(Tastes tastes, IntSupplier length) {
        for (int agent = 0; agent < agents; agent++) {
            builder.agent(agentName(agent), Ranking.strict(tastes.next(length.getAsInt())));
        }
    }

    /** Adds an agent with these tiers. Given a word for each, those that are not empty get their grades. */
    void addTiers(int agent, List<int[]> tiers, List<String> words) {
        int[] ends = new int[tiers.size()];
        List<String> grades = new ArrayList<>();
        for (int tier = 0; tier < ends.length; tier++) {
            ends[tier] = (tier == 0 ? 0 : ends[tier - 1]) + tiers.get(tier).length;
            if (!words.isEmpty() && tiers.get(tier).length > 0) {
                grades.add(words.get(tier));
            }
        }
        int[] order = tiers.stream()
                .flatMapToInt(tier -> Arrays.stream(tier).sorted())
                .toArray();
        builder.agent(agentName(agent), Ranking.of(order, ends)).grades(agentName(agent), grades);
    }

    /** Lets each agent hold up to {@code each} items, with seats for this percentage of that demand. Returns an item's seats. */
    int offerSeats(int each, int percent) {
        int seats = (int) Math.min(agents, ceiling((long) percent * each * agents, 100L * items));
        builder.copies(seats).maxItems(each).leftovers(true);
        return seats;
    }

    /** Bounds how many of these items each agent holds. */
    void limitEachAgent(String name, List<Integer> group, int min, int max) {
        builder.limit(new Limit(name, group, max, min, Limit.Per.AGENT, Optional.empty(), false, Map.of()));
    }

    /** Bounds how many of these agents hold each item. */
    void limitEachItem(String name, List<Integer> group, int min, int max) {
        builder.limit(new Limit(name, allItems, max, min, Limit.Per.ITEM, Optional.of(group), false, Map.of()));
    }

    /** Gives each item at least so many of these agents, or of all, or else none of them. */
    void runWithOrClose(String name, Optional<List<Integer>> group, int min) {
        builder.limit(new Limit(name, allItems, Limit.NO_MAX, min, Limit.Per.ITEM, group, true, Map.of()));
    }

    static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    static List<Integer> slice(int[] order, int from, int to) {
        return Arrays.stream(order, from, Math.min(to, order.length)).boxed().toList();
    }

    static long ceiling(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
