package org.evenhand.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvenhandTest {
    private static final SearchOptions DEFAULTS = SearchOptions.defaults();

    /** A repair that no search proves optimal in a moment. */
    private static Allocation hardStart() {
        Random random = RandomInstances.random(5);
        return RandomInstances.allocation(random, RandomInstances.plain(random, 20, 127, 0));
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void theSameEffortAndSeedGiveTheSameAllocationOnAnyNumberOfThreads(Engine engine) {
        SearchOptions options = DEFAULTS.withEngine(engine).withEffort(12).withSeed(3);
        Result first = Evenhand.repair(hardStart(), options.withThreads(1));
        Result second = Evenhand.repair(hardStart(), options.withThreads(4).withTimeLimit(Duration.ZERO));
        assertThat(second.allocation()).isPresent().isEqualTo(first.allocation());
        assertThat(second.bound()).isEqualTo(first.bound());
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aPlainInstanceGetsAFairAllocationEvenWithNoTime(Engine engine) {
        Result result = Evenhand.repair(hardStart(), DEFAULTS.withEngine(engine).withTimeLimit(Duration.ZERO));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void beingListedFirstIsNoAdvantage() {
        Instance twins = Instance.builder()
                .agent("north", "piano", "rug")
                .agent("south", "piano", "rug")
                .build();
        long northWins = IntStream.range(0, 400)
                .filter(seed -> Evenhand.solve(twins, DEFAULTS.withSeed(seed))
                        .allocation()
                        .orElseThrow()
                        .holds(0, 0))
                .count();
        assertThat(northWins).isBetween(160L, 240L);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "CHOCO", "OPTAPLANNER"})
    void cancellingReturnsTheBestThatTheListenerWasTold(Engine engine) {
        AtomicBoolean cancelled = new AtomicBoolean();
        List<Progress> heard = new ArrayList<>();
        SearchOptions options = DEFAULTS.withEngine(engine)
                .withTimeLimit(Duration.ofHours(1))
                .withThreads(3)
                .withCancelled(cancelled::get)
                .withListener(progress -> {
                    heard.add(progress);
                    cancelled.compareAndSet(
                            false,
                            progress.objective().orElseThrow()
                                    < heard.get(0).objective().orElseThrow());
                });
        Result result = Evenhand.repair(hardStart(), options);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objective()).isEqualTo(heard.get(heard.size() - 1).objective());
        assertThat(heard).extracting(progress -> progress.bound().orElseThrow()).isSorted();
    }

    @Test
    void aFailureOnAnyThreadReachesTheCaller() {
        Thread caller = Thread.currentThread();
        SearchOptions options = DEFAULTS.withThreads(2)
                .withTimeLimit(Duration.ofHours(1))
                .withCancelled(() -> {
                    if (!Thread.currentThread().equals(caller)) {
                        throw new IllegalStateException("from a worker");
                    }
                    return false;
                });
        assertThatThrownBy(() -> Evenhand.repair(hardStart(), options)).hasMessage("from a worker");
    }

    @Test
    void ofEquallyShortRepairsOneWithTheLowerRankSumIsTaken() {
        Instance instance = Instance.builder()
                .agent("north", "piano", "lamp", "desk")
                .agent("south", "desk", "lamp", "piano")
                .build();
        Allocation start = Allocation.of(instance, Map.of("north", List.of("piano", "desk", "lamp")));
        for (int seed = 0; seed < 20; seed++) {
            assertThat(Evenhand.repair(start, DEFAULTS.withSeed(seed)).moves())
                    .containsExactly(new Move("desk", "north", "south"));
        }
    }

    @Test
    void withNoObjectiveTheFirstFairAllocationIsTakenAndNothingIsClaimed() {
        Result result = Evenhand.solve(hardStart().instance(), DEFAULTS.withObjective(Objective.NONE));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.bound()).isEmpty();
    }

    @Test
    void scoresTooFineToAddExactlyGiveATrueBoundAndNoClaimOfOptimality() {
        InstanceBuilder builder =
                Instance.builder().agent("north", "desk", "rug").agent("south", "desk", "rug");
        builder.scores("north", new int[] {0, 1}, new double[] {1e9, 1e-9})
                .scores("south", new int[] {0, 1}, new double[] {2, 1});
        Result result = Evenhand.solve(builder.build(), DEFAULTS.withObjective(Objective.SCORE));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.objective()).hasValue(1e9 + 1);
        assertThat(result.bound().orElseThrow()).isBetween(1e9 + 1, 1e9 + 1.01);
    }

    @Test
    void askingForScoresThatTheInputLacksIsBadInput() {
        assertThatThrownBy(() -> Evenhand.solve(hardStart().instance(), DEFAULTS.withObjective(Objective.SCORE)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no scores");
    }

    @Test
    void withoutAnExplanationInfeasibleStillHasACause() {
        Instance twins = Instance.builder()
                .agent("north", "piano", "rug")
                .agent("south", "piano", "rug")
                .build();
        Result result =
                Evenhand.solve(twins, DEFAULTS.withFairness(Fairness.SD_EF).withExplanation(false));
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reason()).isPresent();
        assertThat(result.leastEnvy()).isEmpty();
    }

    @Test
    void whereCopiesMayBeLeftRoundRobinStopsBeforeItTurnsUnfair() {
        Instance instance = Instance.builder()
                .agent("north", "piano", "desk", "lamp", "rug")
                .agent("south", "desk", "piano", "lamp", "rug")
                .leftovers(true)
                .build();
        Result result =
                Evenhand.solve(instance, DEFAULTS.withEngine(Engine.ROUND_ROBIN).withFairness(Fairness.SD_EF));
        assertThat(result.allocation().orElseThrow().handedOut()).isEqualTo(2);
    }

    @Test
    void anInstanceWithoutItemsIsSolvedByEmptyBundles() {
        Result result = Evenhand.solve(Instance.builder().agent("north").build());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).hasValue(0);
    }
}
