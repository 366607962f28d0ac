package org.evenhand.search.internal.choco.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.RuleCompiler;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Limit.Per;
import org.jspecify.annotations.Nullable;

/** Seeded problems for the tests of exact search and of reasons. */
public final class RandomProblems {
    private RandomProblems() {}

    /** Returns an instance for exhaustive search: with simple limits, with general ones, or with tight ones. */
    public static Instance tiny(Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> RandomInstances.tiny(random);
            case 1 -> RandomInstances.tinyWithLimits(random);
            default -> {
                int agents = 2 + random.nextInt(3);
                yield tight(random, agents, 1 + random.nextInt(7 - agents));
            }
        };
    }

    /** Returns an instance with limits of every shape, drawn with no regard for whether they can be kept. */
    public static Instance tight(Random random, int agents, int items) {
        Instance base = RandomInstances.withRules(random, agents, items);
        InstanceBuilder builder = base.toBuilder().clearLimits();
        if (random.nextBoolean()) {
            builder.leftovers(random.nextInt(4) > 0);
            base.items().forEach(item -> builder.copies(item, 1 + random.nextInt(agents)));
        }
        if (random.nextInt(3) == 0) {
            int least = 1 + random.nextInt(2);
            builder.minItems(least).maxItems(least + random.nextInt(2));
        }
        for (int number = random.nextInt(3); number >= 0; number--) {
            builder.limit(limit(random, "limit " + number, agents, items));
        }
        return builder.build();
    }

    private static Limit limit(Random random, String name, int agents, int items) {
        List<Integer> someItems = some(random, items);
        List<Integer> someAgents = some(random, agents);
        if (random.nextInt(6) == 0) {
            List<Integer> all = IntStream.range(0, items).boxed().toList();
            return new Limit(
                    name, all, Limit.NO_MAX, someAgents.size(), Per.ITEM, Optional.of(someAgents), true, Map.of());
        }
        Map<Integer, Integer> sizes = new HashMap<>();
        if (random.nextInt(4) == 0) {
            someItems.forEach(item -> sizes.put(item, random.nextInt(4)));
        }
        int min = random.nextBoolean() ? 0 : 1 + random.nextInt(3);
        int max = min > 0 && random.nextBoolean() ? Limit.NO_MAX : min + random.nextInt(sizes.isEmpty() ? 3 : 5);
        Per per = List.of(Per.values()).get(random.nextInt(3));
        return new Limit(
                name, someItems, max, min, per, Optional.of(someAgents), min > 1 && random.nextInt(3) > 0, sizes);
    }

    private static List<Integer> some(Random random, int count) {
        boolean all = random.nextBoolean();
        return IntStream.range(0, count)
                .filter(number -> all || random.nextInt(3) > 0)
                .boxed()
                .toList();
    }

    /** Returns an instance's problem, which keeps the bundle sizes of an allocation if one is given. */
    public static Problem of(Instance instance, int maxEnvy, @Nullable Allocation sizes) {
        List<RowGroup> groups = new ArrayList<>(RuleCompiler.compile(instance));
        if (sizes != null) {
            groups.addAll(RuleCompiler.keepSizes(instance, sizes::size));
        }
        return new Problem(Pairs.of(instance, null), groups, maxEnvy);
    }

    /** Returns an instance's fair allocations by exhaustion, with the bundle sizes of an allocation if one is given. */
    public static List<Allocation> solutions(Instance instance, int maxEnvy, @Nullable Allocation sizes) {
        return new Definition(instance)
                .fairAllocations(maxEnvy).stream()
                        .filter(fair -> sizes == null
                                || IntStream.range(0, instance.agentCount())
                                        .allMatch(agent -> fair.size(agent) == sizes.size(agent)))
                        .toList();
    }

    /** Returns every way to decide each pair, whatever the rules say. */
    public static List<Allocation> allMatrices(Instance instance) {
        int items = instance.itemCount();
        List<Allocation> all = new ArrayList<>();
        for (int bits = 0; bits < 1 << (instance.agentCount() * items); bits++) {
            int cells = bits;
            int[][] bundles = new int[instance.agentCount()][];
            Arrays.setAll(
                    bundles,
                    agent -> IntStream.range(0, items)
                            .filter(item -> (cells >> (agent * items + item) & 1) != 0)
                            .toArray());
            all.add(Allocation.of(instance, bundles));
        }
        return all;
    }
}
