package org.evenhand.search.internal.choco.model;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Ranking;

/**
 * Compares exact search with clause learning and without, by thread CPU time and nodes. Not a test: run it with the
 * number of seeds, the CPU milliseconds allowed for each run and, if wanted, a pattern for the families' names.
 */
final class LearningComparison {
    private LearningComparison() {}

    public static void main(String[] arguments) {
        int seeds = Integer.parseInt(arguments[0]);
        long nanos = Long.parseLong(arguments[1]) * 1_000_000;
        System.out.println("family                    learning  found  refuted  open   CPU ms  work ms      nodes");
        families().forEach((name, family) -> {
            if (arguments.length < 3 || name.matches(arguments[2])) {
                run(name, family, false, seeds, nanos);
                run(name, family, true, seeds, nanos);
            }
        });
    }

    private static Map<String, Function<Random, Problem>> families() {
        Map<String, Function<Random, Problem>> families = new LinkedHashMap<>();
        families.put(
                "SD-EF strict 6x36",
                random -> Problem.of(noisy(random, 6, 36, 20).build(), 0));
        families.put(
                "SD-EF tiers 6x36",
                random -> Problem.of(tiered(random, 6, 36, 2).build(), 0));
        families.put(
                "SD-EF tiers 12x60",
                random -> Problem.of(tiered(random, 12, 60, 3).build(), 0));
        families.put(
                "SD-EF chores 8x40",
                random -> Problem.of(tiered(random, 8, 40, 4).allChores(true).build(), 0));
        families.put(
                "SD-EF copies 8x24",
                random -> Problem.of(tiered(random, 8, 24, 2).copies(2).build(), 0));
        families.put("SD-EF1 mixed 8x40", random -> Problem.of(mixed(random, 8, 40), 1));
        families.put("SD-EF1 pins 6x24", random -> Problem.of(pinned(random, 6, 24, 3), 1));
        families.put("SD-EF1 rules 6x24", random -> Problem.of(RandomInstances.withRules(random, 6, 24), 1));
        families.put("SD-EF1 rules 12x48", random -> Problem.of(RandomInstances.withRules(random, 12, 48), 1));
        families.put("SD-EF1 pins 8x40", random -> Problem.of(pinned(random, 8, 40, 3), 1));
        families.put("SD-EF1 pins 12x72", random -> Problem.of(pinned(random, 12, 72, 3), 1));
        families.put("SD-EF1 pins 50x300", random -> Problem.of(pinned(random, 50, 300, 1), 1));
        families.put(
                "SD-EF1 chores 50x300",
                random -> Problem.of(noisy(random, 50, 300, 1).allChores(true).build(), 1));
        families.put("SD-EF1 mixed 50x300", random -> Problem.of(mixed(random, 50, 300), 1));
        families.put("SD-EF1 weights 50x300", random -> Problem.of(weighted(random, 50, 300), 1));
        families.put(
                "SD-EF1 copies 30x100",
                random -> Problem.of(noisy(random, 30, 100, 1).copies(3).build(), 1));
        families.put(
                "SD-EF1 goods 140x1400",
                random -> Problem.of(noisy(random, 140, 1400, 1).build(), 1));
        return families;
    }

    private static void run(String name, Function<Random, Problem> family, boolean learning, int seeds, long nanos) {
        int found = 0;
        int refuted = 0;
        long time = 0;
        long work = 0;
        long nodes = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Problem problem = family.apply(RandomInstances.random(seed));
            long start = cpuTime();
            int[] asked = {0};
            boolean[] over = {false};
            Budget budget = Budget.ofEffort(
                    1_000_000, () -> over[0] = over[0] || (++asked[0] % 64 == 0 && cpuTime() - start > nanos));
            AllocationModel model =
                    AllocationModel.build(problem, learning, budget).orElseThrow();
            found += model.findAny(seed, budget).filter(problem::accepts).isPresent() ? 1 : 0;
            refuted += model.provedInfeasible() ? 1 : 0;
            time += cpuTime() - start;
            work += budget.used();
            nodes += model.model().getSolver().getNodeCount();
        }
        System.out.printf(
                "%-25s %-8s %6d %8d %5d %8d %8d %10d%n",
                name,
                learning ? "on" : "off",
                found,
                refuted,
                seeds - found - refuted,
                time / 1_000_000,
                work / 1_000_000,
                nodes);
    }

    private static long cpuTime() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** Strict rankings by a common value from 0 to 1, plus each agent's own from 0 to {@code noise}. */
    private static InstanceBuilder noisy(Random random, int agents, int items, double noise) {
        InstanceBuilder builder =
                Instance.builder().items(names(IntStream.range(0, items).boxed().toList()));
        for (int agent = 0; agent < agents; agent++) {
            double[] own = random.doubles(items).toArray();
            List<Integer> order = IntStream.range(0, items)
                    .boxed()
                    .sorted(Comparator.comparingDouble(item -> (double) item / items + noise * own[item]))
                    .toList();
            builder.agent("a" + agent, names(order).toArray(String[]::new));
        }
        return builder;
    }

    private static InstanceBuilder tiered(Random random, int agents, int items, int tierSize) {
        Instance strict = noisy(random, agents, items, 1).build();
        InstanceBuilder builder = Instance.builder().items(strict.items());
        int[] ends = IntStream.rangeClosed(1, items / tierSize)
                .map(tier -> tier * tierSize)
                .toArray();
        for (int agent = 0; agent < agents; agent++) {
            builder.agent(
                    "a" + agent,
                    Ranking.of(
                            IntStream.range(0, items)
                                    .map(strict.ranking(agent)::item)
                                    .toArray(),
                            ends));
        }
        return builder;
    }

    private static List<String> names(List<Integer> items) {
        return items.stream().map(item -> "g" + item).toList();
    }

    private static Instance pinned(Random random, int agents, int items, int pins) {
        InstanceBuilder builder = noisy(random, agents, items, 1);
        List<String> names = new ArrayList<>(builder.build().items());
        Collections.shuffle(names, random);
        for (int from = 0; from < items; from += agents) {
            builder.limit("slot" + from, names.subList(from, from + agents), 1);
        }
        for (int pin = 0; pin < pins * agents; pin++) {
            builder.pinned("a" + pin % agents, names.subList(pin, pin + 1));
        }
        return builder.build();
    }

    private static Instance mixed(Random random, int agents, int items) {
        Instance goods = noisy(random, agents, items, 1).build();
        InstanceBuilder builder = goods.toBuilder();
        for (int agent = 0; agent < agents; agent++) {
            builder.chores(
                    "a" + agent,
                    names(IntStream.range(items * 2 / 3, items)
                            .map(goods.ranking(agent)::item)
                            .boxed()
                            .toList()));
        }
        return builder.build();
    }

    private static Instance weighted(Random random, int agents, int items) {
        InstanceBuilder builder = noisy(random, agents, items, 1);
        for (int agent = 0; agent < agents; agent++) {
            builder.weight("a" + agent, 1 + random.nextInt(3));
        }
        return builder.build();
    }
}
