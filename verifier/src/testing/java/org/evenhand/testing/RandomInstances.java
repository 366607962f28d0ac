package org.evenhand.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Unranked;

/** Seeded instances for property tests, with every rule of the model mixed in at random. */
public final class RandomInstances {
    private RandomInstances() {}

    /** Returns a generator whose first draws differ between neighbouring seeds, which Random's own do not. */
    public static Random random(long seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** Returns an instance small enough for exhaustive search. */
    public static Instance tiny(Random random) {
        int agents = 2 + random.nextInt(3);
        return withRules(random, agents, 2 + random.nextInt(8 - agents));
    }

    /** Returns complete rankings of goods, with ties at the given rate, and no rules. */
    public static Instance plain(Random random, int agents, int items, double ties) {
        List<String> names = itemNames(items);
        InstanceBuilder builder = Instance.builder().items(names);
        for (int agent = 0; agent < agents; agent++) {
            builder.agent("a" + agent, tiers(random, names, items, ties));
        }
        return builder.build();
    }

    /** Returns an instance that has each kind of rule with some chance. It may be infeasible, but not contradictory. */
    public static Instance withRules(Random random, int agents, int items) {
        List<String> names = itemNames(items);
        InstanceBuilder builder = Instance.builder().items(names);
        double ties = random.nextBoolean() ? 0 : random.nextDouble();
        boolean shortLists = chance(random, 0.3);
        boolean listedOnly = shortLists && chance(random, 0.4);
        boolean allChores = chance(random, 0.15);
        boolean mixed = chance(random, 0.2);
        boolean forbids = chance(random, 0.3);
        boolean pins = chance(random, 0.2);
        boolean weights = chance(random, 0.25);
        boolean sizes = chance(random, 0.3);
        builder.unranked(listedOnly ? Unranked.FORBIDDEN : Unranked.LAST).allChores(allChores);
        builder.leftovers(chance(random, listedOnly ? 0.7 : 0.2));
        for (int agent = 0; agent < agents; agent++) {
            String name = "a" + agent;
            List<List<String>> tiers = tiers(random, names, shortLists ? random.nextInt(items + 1) : items, ties);
            List<String> listed = tiers.stream().flatMap(List::stream).toList();
            builder.agent(name, tiers);
            List<String> forbidden = subset(random, names, forbids ? 0.2 : 0);
            builder.forbidden(name, forbidden);
            List<String> pinned = subset(random, listedOnly ? listed : names, pins ? 0.4 / agents : 0);
            pinned.removeAll(forbidden);
            builder.pinned(name, pinned);
            if (mixed && chance(random, 0.8)) {
                List<String> chores = new ArrayList<>(names);
                tiers.subList(0, random.nextInt(tiers.size() + 1)).forEach(chores::removeAll);
                builder.chores(name, chores);
            }
            builder.weight(name, weights ? 1 + random.nextInt(3) : 1);
            if (sizes) {
                int most = random.nextInt(2 + 2 * items / agents) + (chance(random, 0.8) ? 1 : 0);
                builder.maxItems(name, most).minItems(name, chance(random, 0.3) ? random.nextInt(most + 1) / 2 : 0);
            }
        }
        for (String item : subset(random, names, chance(random, 0.3) ? 0.4 : 0)) {
            builder.copies(item, random.nextInt(20) == 0 ? 0 : Math.min(agents, 2 + random.nextInt(2)));
        }
        for (int limit = chance(random, 0.25) ? 1 + random.nextInt(2) : 0; limit > 0; limit--) {
            builder.limit("group" + limit, subset(random, names, 0.5), 1 + random.nextInt(1 + items / agents));
        }
        return builder.build();
    }

    /** As {@link #withLimits}, small enough for exhaustive search. */
    public static Instance tinyWithLimits(Random random) {
        int agents = 2 + random.nextInt(3);
        return withLimits(random, agents, 2 + random.nextInt(7 - agents));
    }

    /**
     * Returns an instance that may have a scale, silent agents, short lists, scores and limits of every kind, beside the
     * other rules. The rules are mostly drawn around a hidden allocation, so that most instances can keep them.
     */
    public static Instance withLimits(Random random, int agents, int items) {
        return new PlantedInstance(random, agents, itemNames(items)).build();
    }

    /** Returns an instance with priorities added: one order or the items' own or both, short or tied, and maybe a lottery. */
    public static Instance withPriorities(Random random, Instance instance) {
        InstanceBuilder builder = instance.toBuilder();
        List<String> agents = instance.agents();
        double ties = random.nextBoolean() ? 0 : 0.7 * random.nextDouble();
        boolean byItem = random.nextBoolean();
        for (String item : subset(random, instance.items(), byItem ? 0.8 : 0)) {
            builder.priorities(item, tiers(random, agents, random.nextInt(agents.size() + 1), ties));
        }
        if (!byItem || chance(random, 0.3)) {
            builder.priorities(tiers(random, agents, 1 + random.nextInt(agents.size()), ties));
        }
        return (chance(random, 0.15) ? builder.lottery("draw " + random.nextInt()) : builder).build();
    }

    /** Returns an instance of one item each under capacities alone, with short lists that are tied at the given rate. */
    public static Instance oneEach(Random random, int agents, int items, double ties) {
        List<String> names = itemNames(items);
        InstanceBuilder builder = Instance.builder().items(names).leftovers(true);
        for (int agent = 0; agent < agents; agent++) {
            builder.agent("a" + agent, tiers(random, names, random.nextInt(items + 1), ties));
        }
        names.forEach(item -> builder.copies(item, 1 + random.nextInt(1 + agents / items)));
        return builder.maxItems(1)
                .unranked(random.nextBoolean() ? Unranked.FORBIDDEN : Unranked.LAST)
                .build();
    }

    /** Returns an allocation that mostly hands out each item's copies, blind to all other rules. */
    public static Allocation allocation(Random random, Instance instance) {
        int agents = instance.agentCount();
        List<List<Integer>> bundles = new ArrayList<>();
        List<Integer> order = new ArrayList<>();
        for (int agent = 0; agent < agents; agent++) {
            bundles.add(new ArrayList<>());
            order.add(agent);
        }
        boolean sloppy = chance(random, 0.3);
        for (int item = 0; item < instance.itemCount(); item++) {
            Collections.shuffle(order, random);
            int holders = instance.copies(item) + (sloppy && chance(random, 0.3) ? random.nextInt(3) - 1 : 0);
            for (int k = 0; k < Math.min(holders, agents); k++) {
                bundles.get(order.get(k)).add(item);
            }
        }
        return Definition.allocation(instance, bundles);
    }

    private static List<String> itemNames(int items) {
        return IntStream.range(0, items).mapToObj(item -> "g" + item).toList();
    }

    static List<List<String>> tiers(Random random, List<String> names, int length, double ties) {
        List<String> order = new ArrayList<>(names);
        Collections.shuffle(order, random);
        List<List<String>> tiers = new ArrayList<>();
        for (String item : order.subList(0, length)) {
            if (tiers.isEmpty() || !chance(random, ties)) {
                tiers.add(new ArrayList<>());
            }
            tiers.get(tiers.size() - 1).add(item);
        }
        return tiers;
    }

    static <T> List<T> subset(Random random, List<T> names, double rate) {
        return new ArrayList<>(
                names.stream().filter(name -> chance(random, rate)).toList());
    }

    static boolean chance(Random random, double rate) {
        return random.nextDouble() < rate;
    }
}
