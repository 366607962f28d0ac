package org.evenhand.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds every status, value and bound against trying all allocations, with all rules mixed at random. */
class ExhaustiveAgreementTest {
    private static final int CASES = Integer.getInteger("evenhand.cases", 250);
    private static final SearchOptions AMPLE =
            SearchOptions.defaults().withObjective(Objective.RANK_SUM).withEffort(1_000);

    /** What is known of one question by exhaustion. The value is to be minimised. */
    private record Truth(List<Allocation> fair, ToDoubleFunction<Allocation> value, boolean mostCopiesFirst) {
        Allocation best() {
            Comparator<Allocation> copies =
                    Comparator.comparingLong(found -> mostCopiesFirst ? -found.lengthHandedOut() : 0);
            return fair.stream().min(copies.thenComparingDouble(value)).orElseThrow();
        }

        void assertSettledBy(Result result, int sign, int seed) {
            assertThat(result.status())
                    .as("seed %d", seed)
                    .isEqualTo(fair.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
            assertRespectedBy(result, sign, seed);
        }

        void assertRespectedBy(Result result, int sign, int seed) {
            String label = "seed " + seed;
            if (result.status() == Status.INFEASIBLE) {
                assertThat(fair).as(label).isEmpty();
                assertThat(result.reason()).as(label).isPresent();
            }
            if (result.bound().isPresent() && !fair.isEmpty()) {
                assertThat(sign * result.bound().getAsDouble())
                        .as(label)
                        .isLessThanOrEqualTo(value.applyAsDouble(best()));
            }
            result.allocation().ifPresent(found -> {
                assertThat(fair).as(label).contains(found);
                assertThat(sign * result.objective().orElseThrow() + 0.0)
                        .as(label)
                        .isEqualTo(value.applyAsDouble(found) + 0.0);
            });
            if (result.status() == Status.OPTIMAL) {
                Allocation found = result.allocation().orElseThrow();
                assertThat(value.applyAsDouble(found)).as(label).isEqualTo(value.applyAsDouble(best()));
                assertThat(!mostCopiesFirst || found.lengthHandedOut() == best().lengthHandedOut())
                        .as(label)
                        .isTrue();
                assertThat(result.bound()).as(label).isEqualTo(result.objective());
            }
        }
    }

    private static Truth solving(Instance instance, int maxEnvy) {
        Definition definition = new Definition(instance);
        return new Truth(definition.fairAllocations(maxEnvy), definition::rankSum, true);
    }

    private static Truth repairing(Allocation start, List<Allocation> fair) {
        return new Truth(fair, found -> Definition.moves(start, found), false);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "CHOCO"})
    void exactEnginesProveTheOptimumOfSolveAndRepair(Engine engine) {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tiny(random);
            int maxEnvy = seed % 4 == 3 ? 1 : seed % 4;
            SearchOptions options = AMPLE.withEngine(engine).withSeed(seed).withFairness(new Fairness(maxEnvy));
            Truth solved = solving(instance, maxEnvy);
            solved.assertSettledBy(Evenhand.solve(instance, options), 1, seed);

            Allocation start = RandomInstances.allocation(random, instance);
            Result repaired = Evenhand.repair(start, options);
            repairing(start, solved.fair).assertSettledBy(repaired, 1, seed);
            assertThat(repaired.moves()).as("seed %d", seed).hasSize((int)
                    repaired.objective().orElse(0));
        }
    }

    @Test
    void optaPlannerAloneFindsAFairAllocationWheneverThereIsOne() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tiny(random);
            Truth solved = solving(instance, 1);
            SearchOptions options = AMPLE.withEngine(Engine.OPTAPLANNER).withEffort(solved.fair.isEmpty() ? 1 : 3);
            Allocation start = RandomInstances.allocation(random, instance);
            Result result = Evenhand.solve(instance, options);
            Result repaired = Evenhand.repair(start, options);
            solved.assertRespectedBy(result, 1, seed);
            repairing(start, solved.fair).assertRespectedBy(repaired, 1, seed);
            assertThat(result.allocation().isPresent() && repaired.allocation().isPresent())
                    .as("seed %d", seed)
                    .isEqualTo(!solved.fair.isEmpty());
        }
    }

    @Test
    void theScoreObjectiveReachesTheGreatestTotal() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance ranked = RandomInstances.tiny(random);
            InstanceBuilder builder = ranked.toBuilder();
            int[] items = IntStream.range(0, ranked.itemCount()).toArray();
            for (String agent : ranked.agents()) {
                builder.scores(
                        agent,
                        items,
                        random.ints(items.length, -20, 60)
                                .mapToDouble(quarters -> quarters / 4.0)
                                .toArray());
            }
            Instance instance = builder.build();
            ToDoubleFunction<Allocation> loss = found -> -IntStream.range(0, instance.agentCount())
                    .mapToDouble(agent -> Arrays.stream(found.bundle(agent))
                            .mapToDouble(item -> instance.score(agent, item))
                            .sum())
                    .sum();
            Truth truth = new Truth(new Definition(instance).fairAllocations(1), loss, true);
            truth.assertSettledBy(Evenhand.solve(instance, AMPLE.withObjective(Objective.SCORE)), -1, seed);
            truth.assertRespectedBy(
                    Evenhand.solve(
                            instance, AMPLE.withObjective(Objective.SCORE).withEngine(Engine.ROUND_ROBIN)),
                    -1,
                    seed);
        }
    }

    @Test
    void theLeastEnvyIsFoundAndProved() {
        for (int seed = 0; seed < CASES; seed++) {
            Instance instance = RandomInstances.tiny(RandomInstances.random(seed));
            Definition definition = new Definition(instance);
            OptionalInt least = definition.fairAllocations(Integer.MAX_VALUE).stream()
                    .mapToInt(definition::envy)
                    .min();
            LeastEnvy expected = least.isPresent() ? new LeastEnvy(least.getAsInt(), true) : null;
            Result best = Evenhand.solve(instance, AMPLE.withLeastEnvy(true));
            solving(instance, least.orElse(0)).assertSettledBy(best, 1, seed);
            assertThat(best.leastEnvy().orElse(null)).as("seed %d", seed).isEqualTo(expected);
            if (least.orElse(1) > 0) {
                Result refused = Evenhand.solve(instance, AMPLE.withFairness(Fairness.SD_EF));
                assertThat(refused.leastEnvy().orElse(null)).as("seed %d", seed).isEqualTo(expected);
            }
        }
    }

    @Test
    void aRepairThatKeepsSizesIsTheShortestThatDoes() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tiny(random);
            Allocation start = RandomInstances.allocation(random, instance);
            List<Allocation> sameSizes = new Definition(instance)
                    .fairAllocations(2).stream()
                            .filter(found -> IntStream.range(0, instance.agentCount())
                                    .allMatch(agent -> found.size(agent) == start.size(agent)))
                            .toList();
            Result result = Evenhand.repair(start, AMPLE.withKeepSizes(true).withFairness(new Fairness(2)));
            repairing(start, sameSizes).assertSettledBy(result, 1, seed);
        }
    }

    @Test
    void aRepairWithoutAnAgentCountsWhatItHeldAsMoved() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tiny(random);
            Allocation start = RandomInstances.allocation(random, instance);
            Instance rest = instance.withAgents(
                    IntStream.range(1, instance.agentCount()).toArray());
            Result result = Evenhand.repair(start, AMPLE.withoutAgents(List.of("a0")));
            repairing(start, new Definition(rest).fairAllocations(1)).assertSettledBy(result, 1, seed);
            assertThat(result.moves()).as("seed %d", seed).hasSize((int)
                    result.objective().orElse(0));
        }
    }
}
