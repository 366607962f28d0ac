package org.evenhand.testing;

import static org.evenhand.testing.RandomInstances.chance;
import static org.evenhand.testing.RandomInstances.subset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Unranked;

/** Draws preferences, plants an allocation, and then draws rules that this allocation nearly always keeps. */
final class PlantedInstance {
    private static final List<String> WORDS = List.of("eager", "yes", "maybe", "no");

    private final Random random;
    private final List<Integer> agents;
    private final List<String> items;
    private final InstanceBuilder builder;
    private final List<String> scale;

    /** The position in the scale that unranked items have, which may be one past its end. */
    private final int unrankedAt;

    PlantedInstance(Random random, int agentCount, List<String> items) {
        this.random = random;
        this.items = items;
        agents = IntStream.range(0, agentCount).boxed().toList();
        scale = chance(random, 0.5) ? WORDS.subList(0, 2 + random.nextInt(3)) : List.of();
        unrankedAt = random.nextInt(scale.size() + 1);
        builder = Instance.builder().items(items).scale(scale);
    }

    Instance build() {
        if (unrankedAt < scale.size()) {
            builder.unrankedGrade(scale.get(unrankedAt));
        }
        addAgents();
        Allocation planted = plant(builder.build());
        addSizesAndPins(planted);
        for (int count = chance(random, 0.8) ? 1 + random.nextInt(3) : 0; count > 0; count--) {
            builder.limit(limit("limit" + count, planted));
        }
        for (String item : subset(random, items, chance(random, 0.25) ? 0.5 : 0)) {
            builder.length(item, 2 + random.nextInt(2));
        }
        return builder.build();
    }

    private void addAgents() {
        double ties = random.nextBoolean() ? 0 : random.nextDouble();
        int longest = chance(random, 0.5) ? items.size() : Math.min(items.size(), 3 + items.size() / 5);
        boolean shortLists = chance(random, 0.7);
        boolean mixed = chance(random, 0.15);
        double forbids = chance(random, 0.3) ? 0.15 : 0;
        boolean weights = chance(random, 0.2);
        boolean scores = chance(random, 0.3);
        builder.unranked(shortLists && chance(random, 0.2) ? Unranked.FORBIDDEN : Unranked.LAST);
        builder.allChores(chance(random, 0.12));
        for (int agent : agents) {
            String name = "a" + agent;
            int length = !shortLists ? items.size() : chance(random, 0.15) ? 0 : 1 + random.nextInt(longest);
            List<List<String>> tiers = RandomInstances.tiers(random, items, length, ties);
            int[] grades = scale.isEmpty()
                    ? new int[0]
                    : random.ints(tiers.size(), 0, scale.size()).sorted().toArray();
            builder.agent(name, tiers)
                    .grades(name, IntStream.of(grades).mapToObj(scale::get).toList());
            builder.forbidden(name, subset(random, items, forbids)).weight(name, weights ? 1 + random.nextInt(3) : 1);
            if (mixed && chance(random, 0.8)) {
                builder.chores(name, chores(tiers, grades));
            }
            if (scores) {
                double[] values =
                        random.ints(items.size(), -2, 6).asDoubleStream().toArray();
                builder.scores(name, IntStream.range(0, items.size()).toArray(), values);
            }
        }
    }

    /** Returns the items of some last tiers, the unranked items being in their place among the tiers. */
    private List<String> chores(List<List<String>> tiers, int[] grades) {
        List<String> unranked = new ArrayList<>(items);
        tiers.forEach(unranked::removeAll);
        List<List<String>> whole = new ArrayList<>(tiers);
        int at = scale.isEmpty()
                ? tiers.size()
                : (int) IntStream.of(grades)
                        .filter(grade -> grade <= unrankedAt)
                        .count();
        if (!scale.isEmpty() && at > 0 && grades[at - 1] == unrankedAt) {
            unranked.addAll(whole.remove(--at));
        }
        whole.add(at, unranked);
        return whole.subList(random.nextInt(whole.size() + 1), whole.size()).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Deals each item to some of the agents that hold least, and sets the copies to suit. */
    private Allocation plant(Instance instance) {
        Definition definition = new Definition(instance);
        boolean leftovers = chance(random, 0.35);
        int mostCopies = chance(random, 0.4) ? 1 : Math.min(agents.size(), 3 + agents.size() / items.size());
        List<List<Integer>> bundles = new ArrayList<>();
        agents.forEach(unused -> bundles.add(new ArrayList<>()));
        for (int item = 0; item < items.size(); item++) {
            List<Integer> takers = new ArrayList<>();
            for (int agent : agents) {
                if (!definition.forbidden(agent, item)) {
                    takers.add(agent);
                }
            }
            Collections.shuffle(takers, random);
            takers.sort(Comparator.comparingInt(agent -> bundles.get(agent).size()));
            int copies = 1 + random.nextInt(mostCopies);
            int held = Math.min(takers.size(), leftovers && chance(random, 0.4) ? random.nextInt(copies) : copies);
            for (int agent : takers.subList(0, held)) {
                bundles.get(agent).add(item);
            }
            builder.copies(items.get(item), leftovers || chance(random, 0.05) ? copies : held);
        }
        builder.leftovers(leftovers);
        return Definition.allocation(instance, bundles);
    }

    private void addSizesAndPins(Allocation planted) {
        boolean most = chance(random, 0.35);
        boolean least = chance(random, 0.15);
        double pins = chance(random, 0.15) ? 0.2 : 0;
        for (int agent : agents) {
            String name = "a" + agent;
            int size = planted.size(agent);
            if (most) {
                builder.maxItems(name, size + (chance(random, size == 0 ? 0.9 : 0.3) ? 1 : 0));
            }
            if (least) {
                builder.minItems(name, Math.max(0, size - random.nextInt(2)));
            }
            builder.pinned(
                    name,
                    subset(
                            random,
                            IntStream.of(planted.bundle(agent))
                                    .mapToObj(items::get)
                                    .toList(),
                            pins));
        }
    }

    private Limit limit(String name, Allocation planted) {
        List<Integer> all = IntStream.range(0, items.size()).boxed().toList();
        Limit.Per per = List.of(Limit.Per.values()).get(random.nextInt(Limit.Per.values().length));
        List<Integer> counted = chance(random, per == Limit.Per.ITEM ? 0.5 : 0.15) ? all : subset(random, all, 0.55);
        Optional<List<Integer>> who = chance(random, 0.55)
                ? Optional.empty()
                : Optional.of(subset(random, agents, random.nextBoolean() ? 0.6 : 2.5 / (agents.size() + 1)));
        Map<Integer, Integer> sizes = new HashMap<>();
        for (int item : subset(random, counted, chance(random, 0.25) ? 0.7 : 0)) {
            sizes.put(item, random.nextInt(12) == 0 ? 0 : 2 + random.nextInt(3));
        }
        boolean orNone = chance(random, 0.3);
        boolean ifOpen = per == Limit.Per.ITEM && chance(random, 0.3);
        Map<Integer, Integer> agentSizes = new HashMap<>();
        for (int agent : subset(random, who.orElse(agents), chance(random, 0.15) ? 0.6 : 0)) {
            agentSizes.put(agent, random.nextInt(4));
        }
        Optional<Map<Integer, List<Integer>>> pairs = Optional.empty();
        if (chance(random, 0.15)) {
            pairs = Optional.of(new HashMap<>());
            for (int agent : who.orElse(agents)) {
                pairs.get().put(agent, subset(random, counted, 0.6));
            }
        }
        Limit unbounded = new Limit(name, counted, 0, 0, per, who, orNone, sizes, ifOpen, agentSizes, pairs);
        List<Long> counts = Definition.bindingCounts(unbounded, planted);
        int least = (int) counts.stream()
                .mapToLong(count -> count)
                .filter(count -> count > 0 || !orNone)
                .min()
                .orElse(orNone ? 2 : 0);
        int most = (int) counts.stream().mapToLong(count -> count).max().orElse(0);
        int min = orNone || chance(random, 0.5) ? Math.max(0, least - slack()) : 0;
        min = orNone && chance(random, 0.5) ? Math.max(2, min) : min;
        int max = min == 0 || chance(random, 0.4) ? Math.max(min, most + slack()) : Limit.NO_MAX;
        return unbounded.withBounds(min, max, orNone);
    }

    /** Returns how far a bound lies from the planted count: mostly 0, sometimes 1, and now and then on the wrong side. */
    private int slack() {
        return chance(random, 0.12) ? -1 : chance(random, 0.25) ? 1 : 0;
    }
}
