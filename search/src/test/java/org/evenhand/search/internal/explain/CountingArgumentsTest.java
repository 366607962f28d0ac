package org.evenhand.search.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.choco.filter.EnvyPairs;
import org.evenhand.search.internal.choco.model.Feasibility;
import org.evenhand.search.internal.choco.model.RandomProblems;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RuleCompiler;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Limit.Per;
import org.evenhand.verifier.Ranking;
import org.junit.jupiter.api.Test;

class CountingArgumentsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 3000);

    @Test
    void neverRefutesAProblemThatHasASolution() {
        int refuted = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomProblems.tiny(random);
            Allocation sizes = random.nextInt(6) == 0 ? RandomInstances.allocation(random, instance) : null;
            Problem full = RandomProblems.of(instance, random.nextInt(3), sizes);
            Problem problem = new Problem(new Pairs(instance, null, seed % 2 == 0), full.groups(), full.maxEnvy());
            Optional<Cause> cause = CountingArguments.find(problem);
            if (cause.isPresent()) {
                refuted++;
                assertThat(RandomProblems.solutions(instance, problem.maxEnvy(), sizes))
                        .as("seed %d: %s", seed, cause.get().text())
                        .isEmpty();
            }
        }
        assertThat(refuted).isGreaterThan(SEEDS / 4);
    }

    /** Without envy, pins or limits other than joint capacities, a problem is a flow, and a cut must show every failure. */
    @Test
    void findsEveryShortageThatTheFlowFilterFinds() {
        int ofSomeOnly = 0;
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = sparseMarket(random);
            Problem problem = new Problem(
                    new Pairs(instance, null, seed % 2 == 0), RuleCompiler.compile(instance), instance.itemCount());
            Optional<Cause> cause = CountingArguments.find(problem);
            assertThat(Feasibility.of(problem, EnvyPairs.NONE, Budget.ofEffort(100, () -> false)))
                    .as("seed %d", seed)
                    .isEqualTo(cause.isPresent() ? Feasibility.INFEASIBLE : Feasibility.FEASIBLE);
            ofSomeOnly += cause.filter(found -> found.text().matches("The \\d+ \\w+ [ag]\\d.*"))
                            .isPresent()
                    ? 1
                    : 0;
        }
        assertThat(ofSomeOnly).isGreaterThan(SEEDS / 100);
    }

    private static Instance sparseMarket(Random random) {
        int agents = 6 + random.nextInt(10);
        int items = 6 + random.nextInt(10);
        List<String> names =
                IntStream.range(0, items).mapToObj(item -> "g" + item).toList();
        InstanceBuilder builder = Instance.builder().items(names);
        for (int agent = 0; agent < agents; agent++) {
            double chance = random.nextBoolean() ? 0.25 : 0.75;
            builder.agent("a" + agent, Ranking.strict());
            List<String> forbidden = names.stream()
                    .skip(2)
                    .filter(item -> random.nextDouble() < chance)
                    .toList();
            builder.forbidden(
                    "a" + agent, agent % 3 == 0 ? forbidden : names.subList(2 + random.nextInt(items - 2), items));
        }
        int load = 1 + random.nextInt(2);
        if (random.nextBoolean()) {
            return builder.copies(load)
                    .maxItems((load * items + agents - 1) / agents)
                    .build();
        }
        int seats = (load * agents + items - 1) / items + 1;
        for (int item = 0; item + 1 < items; item += 2 + random.nextInt(3)) {
            builder.limit(new Limit(
                    "from g" + item,
                    List.of(item, item + 1),
                    seats + 1,
                    0,
                    Per.TOTAL,
                    Optional.empty(),
                    false,
                    Map.of()));
        }
        return builder.leftovers(true).copies(seats).minItems(load).build();
    }

    @Test
    void aShortageAmongVeryManyAgentsNeedsNoTableOfPairs() {
        List<String> names =
                IntStream.range(0, 5000).mapToObj(item -> "p" + item).toList();
        InstanceBuilder builder = Instance.builder().items(names);
        for (int agent = 0; agent < 50_000; agent++) {
            builder.agent("s" + agent, Ranking.strict(agent % 5000));
            builder.forbidden("s" + agent, agent < 25 ? List.of() : names.subList(0, 3));
        }
        Problem problem = Problem.of(builder.copies(10).maxItems(1).build(), 1);
        assertThat(CountingArguments.find(problem).map(Cause::text))
                .contains(
                        "The 3 items p0, p1 and p2 need 30 holders in all, but the 25 agents allowed to take them, s0, s1,"
                                + " s2, s3, s4, s5 and 19 more, can take only 25 (maxItems). A conflict of interest or another"
                                + " ban forbids p0, p1 and p2 to s25, s26, s27, s28, s29, s30 and 49,969 more.");
    }
}
