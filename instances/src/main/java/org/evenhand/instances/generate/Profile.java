package org.evenhand.instances.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Ranking;

/** Turns a family's strict orders into an instance: lists, tiers, chores, weights, copies and sizes. */
final class Profile {
    private final GeneratorSettings settings;
    private final int agents;
    private final int items;
    private final long seed;
    private final int listed;

    /** The position at which chores begin, in a mixed instance; otherwise the number of items. */
    private final int firstChore;

    Profile(GeneratorSettings settings, int agents, int items, long seed) {
        this.settings = settings;
        this.agents = agents;
        this.items = items;
        this.seed = seed;
        this.listed = Math.min(items, settings.listLength);
        int chores = settings.chores < 1 ? (int) Math.round(settings.chores * items) : 0;
        // No good may rank below a chore, so once there are chores every unlisted item is one.
        this.firstChore = chores == 0 ? items : Math.min(listed, items - chores);
    }

    Instance draw(Family family) {
        List<String> names =
                IntStream.rangeClosed(1, items).mapToObj(k -> "g" + k).toList();
        InstanceBuilder builder = Instance.builder().items(names);
        Supplier<int[]> orders = family.model.orders(items, Dice.of(seed, agents, items, "rankings"));
        Dice ties = Dice.of(seed, agents, items, "ties");
        Dice weights = Dice.of(seed, agents, items, "weights");
        for (int agent = 1; agent <= agents; agent++) {
            String name = "a" + agent;
            int[] order = orders.get();
            builder.agent(name, ranking(order, ties)).weight(name, 1 + weights.below(settings.maxWeight));
            if (firstChore < items) {
                builder.chores(
                        name,
                        Arrays.stream(order, firstChore, items)
                                .mapToObj(names::get)
                                .toList());
            }
        }
        if (settings.maxItems >= 0) {
            builder.maxItems(settings.maxItems);
        }
        return builder.minItems(settings.minItems)
                .copies(settings.copies)
                .allChores(settings.chores == 1)
                .unranked(settings.unranked)
                .leftovers(settings.leftovers)
                .build();
    }

    private Ranking ranking(int[] order, Dice dice) {
        int[] list = Arrays.copyOf(order, listed);
        if (settings.tiers >= listed && settings.ties == 0) {
            return Ranking.strict(list);
        }
        long tiers = Math.min(settings.tiers, listed);
        IntArrayList ends = new IntArrayList();
        for (int end = 1, start = 0; end <= listed; end++) {
            boolean cut = (end - 1) * tiers / listed != end * tiers / listed && !dice.chance(settings.ties);
            if (cut || end == firstChore || end == listed) {
                // The order within a tier would give away the strict ranking behind it.
                Arrays.sort(list, start, end);
                ends.add(end);
                start = end;
            }
        }
        return Ranking.of(list, ends.toIntArray());
    }
}
