package org.evenhand.benchmarks.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.evenhand.benchmarks.ortools.CpSat.EnvyRowTiming;
import org.evenhand.benchmarks.support.Figures;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.generate.Scenario;
import org.evenhand.instances.generate.Start;
import org.evenhand.search.Objective;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.search.Status;
import org.evenhand.testing.Definition;
import org.evenhand.testing.Merit;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CpSatTest {
    private static final SearchOptions OPTIONS = SearchOptions.defaults()
            .withObjective(Objective.RANK_SUM)
            .withThreads(1)
            .withTimeLimit(Duration.ofMinutes(5));

    @BeforeAll
    static void load() {
        CpSat.load();
    }

    @Test
    void theModelHasTheOptimaOfExhaustiveSearchUnderEveryRule() {
        int infeasible = 0;
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = randomInstance(new Random(seed), seed);
            Instance recopied = instance.toBuilder().copies("g1", seed % 3).build();
            Allocation start = Allocation.of(
                    instance, Start.SCRAMBLED.allocation(recopied, seed).toMap());
            List<Allocation> fair = new Definition(instance).fairAllocations(1);
            Result solved = CpSat.search(instance, null, OPTIONS, EnvyRowTiming.AT_ONCE);
            Result repaired = CpSat.search(instance, start, OPTIONS, EnvyRowTiming.AT_ONCE);
            Status expected = fair.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL;
            assertThat(List.of(solved.status(), repaired.status()))
                    .as("seed %d", seed)
                    .containsOnly(expected);
            if (fair.isEmpty()) {
                infeasible++;
                continue;
            }
            Allocation best = fair.stream()
                    .min(Comparator.comparingInt((Allocation each) -> -each.handedOut())
                            .thenComparingLong(each -> Verifier.verify(each).rankSum()))
                    .orElseThrow();
            assertOptimal(solved, fair, (double) Verifier.verify(best).rankSum(), seed);
            assertThat(solved.allocation().orElseThrow().handedOut()).isEqualTo(best.handedOut());
            assertOptimal(
                    repaired,
                    fair,
                    fair.stream()
                            .mapToInt(end -> Definition.moves(start, end))
                            .min()
                            .orElseThrow(),
                    seed);
        }
        assertThat(infeasible).isBetween(10, 200);
    }

    @Test
    void bothModelsHaveTheOptimaOfExhaustiveSearchUnderLimitsScalesAndGoals() {
        int solved = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tinyWithLimits(random);
            while (instance.hasLengths() || instance.limits().stream().anyMatch(Limit::ifOpen)) {
                instance = RandomInstances.tinyWithLimits(random);
            }
            List<Objective> goals = new ArrayList<>(List.of(Objective.values()));
            goals.removeAll(List.of(Objective.NONE, Objective.EVEN_LOADS, Objective.EQUAL));
            Collections.shuffle(goals, random);
            goals = goals.subList(0, 1 + random.nextInt(goals.size()));
            List<String> keys = goals.stream().map(Objective::key).toList();
            Definition definition = new Definition(instance);
            List<Allocation> fair = definition.fairAllocations(1);

            Result result = CpSat.search(
                    instance,
                    null,
                    OPTIONS.withObjectives(goals),
                    seed % 2 == 0 ? EnvyRowTiming.AT_ONCE : EnvyRowTiming.IN_ROUNDS);
            assertThat(result.status())
                    .as("seed %d", seed)
                    .isEqualTo(fair.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
            if (!fair.isEmpty()) {
                solved++;
                Merit best = fair.stream()
                        .map(each -> definition.merit(keys, each))
                        .min(Comparator.naturalOrder())
                        .orElseThrow();
                assertThat(result.allocation().orElseThrow())
                        .as("seed %d", seed)
                        .isIn(fair);
                assertThat(definition.merit(keys, result.allocation().orElseThrow()))
                        .as("seed %d", seed)
                        .isEqualTo(best);
                assertThat(definition.merit(keys, Collections.min(fair, Figures.bestFirst(goals))))
                        .as("seed %d", seed)
                        .isEqualTo(best);
            }
        }
        assertThat(solved).isBetween(100, 290);
    }

    @Test
    void withOnePlaceEachTheFlowHasTheOptimum() {
        for (int seed = 0; seed < 20; seed++) {
            Instance instance = Scenario.PLACES.instance(40, 12 + seed, seed);
            EqualLoadFlow flow = EqualLoadFlow.solve(instance, (agent, rank) -> rank);
            assertThat(flow.copies()).isEqualTo(40);
            assertThat(CpSat.search(instance, null, OPTIONS, EnvyRowTiming.AT_ONCE)
                            .objective())
                    .as("seed %d", seed)
                    .hasValue((double) flow.cost());
        }
    }

    @Test
    void buildingTheModelCountsAgainstTheTimeLimit() {
        Instance instance = Generator.of(Family.impartial()).instance(3, 6, 1);
        assertThat(CpSat.search(instance, null, OPTIONS.withTimeLimit(Duration.ZERO), EnvyRowTiming.AT_ONCE)
                        .status())
                .isEqualTo(Status.UNKNOWN);
    }

    @Test
    void aModelOfTenMillionCountsIsNotTriedButTheSameInFewTiersIs() {
        Generator generator = Generator.of(Family.impartial());
        assertThat(CpSat.fits(generator.instance(100, 1000, 1))).isFalse();
        assertThat(CpSat.fits(generator.withTiers(5).instance(100, 1000, 1))).isTrue();
    }

    private static void assertOptimal(Result result, List<Allocation> fair, double optimum, int seed) {
        assertThat(result.allocation().orElseThrow()).as("seed %d", seed).isIn(fair);
        assertThat(result.objective()).as("seed %d", seed).hasValue(optimum);
        assertThat(result.bound()).as("seed %d", seed).hasValue(optimum);
    }

    private static Instance randomInstance(Random random, int seed) {
        int agents = 2 + random.nextInt(2);
        int items = 3 + random.nextInt(12 / agents - 2);
        InstanceBuilder builder = Generator.of(Family.mallows(0.6))
                .withTies(random.nextInt(2) * 0.4)
                .withShortLists(2 + random.nextInt(8), random.nextBoolean() ? Unranked.LAST : Unranked.FORBIDDEN)
                .withChores(new double[] {0, 0, 0.4, 1}[random.nextInt(4)])
                .withWeights(random.nextBoolean() ? 1 : 3)
                .withConflicts(random.nextInt(2) * 0.3)
                .withPins(random.nextInt(2) * 0.2)
                .withLimits(random.nextInt(2), 1)
                .withLeftovers(random.nextInt(3) == 0)
                .instance(agents, items, seed)
                .toBuilder()
                .copies("g2", 1 + random.nextInt(2));
        switch (random.nextInt(5)) {
            case 0 -> builder.maxItems("a1", 1 + random.nextInt(2));
            case 1 -> builder.maxItems(2);
            case 2 -> builder.minItems("a2", 2);
            default -> {}
        }
        return builder.build();
    }
}
