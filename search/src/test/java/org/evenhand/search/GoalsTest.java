package org.evenhand.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Unranked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds lists of goals against trying all allocations, under scales and general limits. */
class GoalsTest {
    private static final int CASES = Integer.getInteger("evenhand.cases", 250);
    private static final SearchOptions AMPLE = SearchOptions.defaults().withEffort(1_000);

    static List<Objective> draw(Random random, Instance instance) {
        List<Objective> all = new ArrayList<>(List.of(Objective.values()));
        all.removeIf(goal -> goal == Objective.NONE || (goal == Objective.SCORE && !instance.hasScores()));
        Collections.shuffle(all, random);
        return all.subList(0, 1 + random.nextInt(3));
    }

    static Comparator<Allocation> byMerit(Definition definition, List<Objective> goals) {
        List<String> keys = goals.stream().map(Objective::key).toList();
        return Comparator.comparing(found -> definition.merit(keys, found));
    }

    /** Returns options with these goals, and the values that the plain definition evens out. */
    static SearchOptions seeking(SearchOptions options, List<Objective> goals, Instance instance) {
        Map<String, BigDecimal> values = new HashMap<>();
        IntStream.range(0, instance.itemCount())
                .forEach(item -> values.put(instance.itemName(item), BigDecimal.valueOf(Definition.worth(item))));
        return options.withObjectives(goals).withEqualTotals(List.of(new ItemValues("worth", values)));
    }

    private static void assertProvesTheOptimum(int seed, SearchOptions base) {
        Random random = RandomInstances.random(seed);
        Instance instance = RandomInstances.tinyWithLimits(random);
        Definition definition = new Definition(instance);
        List<Objective> goals = draw(random, instance);
        int maxEnvy = seed % 4 == 0 ? 0 : 1;
        List<Allocation> fair = definition.fairAllocations(maxEnvy);
        Result result = Evenhand.solve(
                instance, seeking(base, goals, instance).withSeed(seed).withFairness(new Fairness(maxEnvy)));
        assertThat(result.status()).as("seed %d", seed).isEqualTo(fair.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
        if (!fair.isEmpty()) {
            Comparator<Allocation> order = byMerit(definition, goals);
            assertThat(order.compare(result.allocation().orElseThrow(), Collections.min(fair, order)))
                    .as("seed %d", seed)
                    .isZero();
            assertThat(result.goals()).as("seed %d", seed).hasSize(goals.size() + (instance.leftovers() ? 1 : 0));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "CHOCO"})
    void exactEnginesProveEveryListOfGoals(Engine engine) {
        for (int seed = 0; seed < CASES; seed++) {
            assertProvesTheOptimum(seed, AMPLE.withEngine(engine));
        }
    }

    /** Only a time limit lets several threads search. It is never reached. */
    @ParameterizedTest
    @EnumSource(names = {"AUTO", "CHOCO"})
    void severalThreadsProveWhatListingEveryAllocationFinds(Engine engine) {
        SearchOptions threaded = SearchOptions.defaults()
                .withEngine(engine)
                .withTimeLimit(Duration.ofHours(1))
                .withThreads(3);
        int compared = 0;
        int withWorkers = 0;
        for (int seed = 0; seed < CASES / 5; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.withLimits(random, 4, 6);
            List<Objective> goals = draw(random, instance);
            Comparator<Allocation> order = byMerit(new Definition(instance), goals);
            List<Allocation> fair = new ArrayList<>();
            if (Evenhand.count(instance, AMPLE.withEffort(3), fair::add).complete() && !fair.isEmpty()) {
                SlowCaller caller = new SlowCaller();
                Result result = Evenhand.solve(
                        instance, seeking(threaded, goals, instance).withCancelled(caller));
                assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
                assertThat(order.compare(result.allocation().orElseThrow(), Collections.min(fair, order)))
                        .as("seed %d", seed)
                        .isZero();
                compared++;
                withWorkers += caller.sawWorker ? 1 : 0;
            }
        }
        assertThat(compared).isGreaterThan(CASES / 20);
        assertThat(withWorkers).isPositive();
    }

    /** Never cancels, but holds the caller's thread up until the others have started, which a quick search would not do. */
    private static final class SlowCaller implements BooleanSupplier {
        private final Thread caller = Thread.currentThread();
        volatile boolean sawWorker;
        private int pauses;

        @Override
        public boolean getAsBoolean() {
            if (!Thread.currentThread().equals(caller)) {
                sawWorker = true;
            } else if (!sawWorker && pauses++ < 300) {
                LockSupport.parkNanos(200_000);
            }
            return false;
        }
    }

    @Test
    void aRepairThatFillsHandsOutTheMostAndThenMovesTheLeast() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tinyWithLimits(random);
            Allocation start = RandomInstances.allocation(random, instance);
            boolean fill = seed % 3 > 0;
            List<Allocation> fair = new Definition(instance).fairAllocations(1);
            Result result = Evenhand.repair(start, AMPLE.withFill(fill));
            assertThat(result.status())
                    .as("seed %d", seed)
                    .isEqualTo(fair.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
            if (!fair.isEmpty()) {
                Comparator<Allocation> order = Comparator.<Allocation>comparingLong(
                                found -> fill ? -found.lengthHandedOut() : 0)
                        .thenComparingInt(found -> Definition.moves(start, found));
                Allocation best = Collections.min(fair, order);
                assertThat(order.compare(result.allocation().orElseThrow(), best))
                        .as("seed %d", seed)
                        .isZero();
                assertThat(result.objective()).as("seed %d", seed).hasValue(Definition.moves(start, best));
            }
        }
    }

    @Test
    void anImprovedRepairLeavesNobodyWorseOffAndNoFurtherSuchTrade() {
        int improved = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tinyWithLimits(random);
            List<Allocation> fair = new Definition(instance).fairAllocations(1);
            if (!fair.isEmpty()) {
                Allocation start = fair.get(random.nextInt(fair.size()));
                Result result = Evenhand.repair(start, AMPLE.withImprove(true));
                Allocation found = result.allocation().orElseThrow();
                assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
                assertThat(asGoodForAll(found, start)).as("seed %d", seed).isTrue();
                assertThat(fair)
                        .as("seed %d", seed)
                        .noneMatch(other -> other.handedOut() >= found.handedOut()
                                && asGoodForAll(other, found)
                                && !asGoodForAll(found, other));
                improved += result.goals().get(1).value() > 0 ? 1 : 0;
            }
        }
        assertThat(improved).isGreaterThan(CASES / 10);
    }

    private static boolean asGoodForAll(Allocation one, Allocation other) {
        Instance instance = one.instance();
        return IntStream.range(0, instance.agentCount())
                .allMatch(agent -> IntStream.rangeClosed(1, instance.rankCount(agent))
                        .allMatch(rank -> {
                            boolean good = rank <= instance.goodTiers(agent);
                            IntPredicate inSet = at -> good ? at <= rank : at >= rank;
                            long lead = Arrays.stream(one.ranks(agent))
                                            .filter(inSet)
                                            .count()
                                    - Arrays.stream(other.ranks(agent))
                                            .filter(inSet)
                                            .count();
                            return good ? lead >= 0 : lead <= 0;
                        }));
    }

    @Test
    void everybodyGetsOneBeforeAnybodyGetsASecond() {
        Instance instance = Instance.builder()
                .agent("north", "art", "band")
                .agent("south", "chess", "art", "band")
                .agent("west", "chess")
                .unranked(Unranked.FORBIDDEN)
                .build();
        Allocation found = Evenhand.solve(instance, AMPLE).allocation().orElseThrow();
        assertThat(IntStream.range(0, 3).map(found::size)).containsOnly(1);
    }

    @Test
    void equallyShortRepairsSpreadTheirChanges() {
        InstanceBuilder builder = Instance.builder().items(List.of("a1", "a2", "b1", "b2"));
        Map<String, List<String>> start = new HashMap<>();
        for (int agent = 0; agent < 4; agent++) {
            builder.agent("s" + agent, List.of(List.of("a1", "a2", "b1", "b2")));
            start.put("s" + agent, List.of("a1", "b1"));
        }
        Instance instance = builder.copies(2)
                .limit("a", List.of("a1", "a2"), 1)
                .limit("b", List.of("b1", "b2"), 1)
                .build();
        for (int seed = 0; seed < 10; seed++) {
            Result result = Evenhand.repair(Allocation.of(instance, start), AMPLE.withSeed(seed));
            Allocation found = result.allocation().orElseThrow();
            assertThat(IntStream.range(0, 4)).allMatch(agent -> found.holds(agent, 0) != found.holds(agent, 2));
        }
    }

    @Test
    void ofEqualSumsTheOneWithoutAFourthChoiceIsTaken() {
        Instance instance = Instance.builder()
                .agent("s1", "a", "b", "c", "d")
                .agent("s2", "b", "c", "a", "d")
                .agent("s3", "c", "d", "a", "b")
                .agent("s4", "a", "b", "c", "d")
                .maxItems(1)
                .build();
        for (int seed = 0; seed < 20; seed++) {
            Allocation found =
                    Evenhand.solve(instance, AMPLE.withSeed(seed)).allocation().orElseThrow();
            assertThat(IntStream.range(0, 4).map(agent -> found.ranks(agent)[0]))
                    .containsExactlyInAnyOrder(1, 2, 2, 2);
        }
    }

    @Test
    void agentsWhoDoNotMindAreSpreadEvenly() {
        InstanceBuilder builder = Instance.builder().items(List.of("east", "west"));
        IntStream.range(0, 8).forEach(agent -> builder.agent("s" + agent, List.of(List.of("east", "west"))));
        Allocation found = Evenhand.solve(
                        builder.copies(8).maxItems(1).leftovers(true).build(), AMPLE)
                .allocation()
                .orElseThrow();
        assertThat(IntStream.range(0, 8).filter(agent -> found.holds(agent, 0))).hasSize(4);
    }

    @Test
    void whoeverDidNotAnswerIsSeatedLast() {
        Instance instance = Instance.builder()
                .items(List.of("art", "bio"))
                .agent("silent")
                .agent("s1", "art", "bio")
                .agent("s2", "art", "bio")
                .maxItems(1)
                .build();
        assertThat(Evenhand.solve(instance, AMPLE).allocation().orElseThrow().size(0))
                .isZero();
    }

    @Test
    void aRepairMovesAnItemRatherThanDropIt() {
        Instance instance = Instance.builder()
                .agent("north", "desk", "rug")
                .agent("south", "desk", "rug")
                .leftovers(true)
                .build();
        Result result = Evenhand.repair(Allocation.of(instance, Map.of("north", List.of("desk", "rug"))), AMPLE);
        assertThat(result.moves()).singleElement().extracting(Move::to).isEqualTo("south");
    }

    @Test
    void aPartThatDoesNotFitTheMemoryIsNamed() {
        Instance instance = RandomInstances.plain(RandomInstances.random(0), 5, 23, 0);
        Result result = Evenhand.solve(instance, AMPLE.withMemory(0));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.omitted()).contains(Omission.BOUND, Omission.LOCAL_SEARCH);
    }

    @Test
    void aRepeatableSearchThatLacksMemoryIsRefusedWithAHeapThatIsEnough() {
        Instance instance = RandomInstances.plain(RandomInstances.random(0), 5, 23, 0);
        SearchOptions brief = AMPLE.withEffort(5);
        double megabyte = (double) (1 << 20) / (double) Runtime.getRuntime().maxMemory();
        for (double share : new double[] {megabyte / 1_000, megabyte / 300, megabyte / 100}) {
            Throwable refusal = catchThrowable(() -> Evenhand.solve(instance, brief.withHeapShare(share)));
            assertThat(refusal).isInstanceOf(InvalidInputException.class);
            long named = Long.parseLong(refusal.getMessage().replaceAll(".*-Xmx(\\d+)m.*", "$1"));
            assertThat(Evenhand.solve(instance, brief.withMemory((long) (share * (double) (named << 20))))
                            .allocation())
                    .isEqualTo(Evenhand.solve(instance, brief).allocation());
        }
    }

    @Test
    void scoresWithTooManyDigitsAreSettledButNeverProved() {
        InstanceBuilder builder =
                Instance.builder().agent("north", "desk", "rug").agent("south", "desk", "rug");
        builder.scores("north", new int[] {0, 1}, new double[] {2.0 / 3, 1.0 / 7});
        builder.scores("south", new int[] {0, 1}, new double[] {5.0 / 7, 1.0 / 3});
        Result result = Evenhand.solve(builder.build(), AMPLE.withObjective(Objective.SCORE));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.goals()).singleElement().matches(goal -> goal.settled() && !goal.proved());
    }

    @Test
    void scoresThatCannotBeAddedUpAreRefusedOnlyAsAGoal() {
        InstanceBuilder builder = Instance.builder().agent("north", "desk", "rug");
        Instance instance = builder.scores("north", new int[] {0, 1}, new double[] {1e308, 1e308})
                .build();
        assertThat(Evenhand.solve(instance, AMPLE).status()).isEqualTo(Status.OPTIMAL);
        assertThatThrownBy(() -> Evenhand.solve(instance, AMPLE.withObjective(Objective.SCORE)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("too large to add up");
    }

    @Test
    void aListOfGoalsMustMakeSense() {
        for (List<Objective> goals : List.<List<Objective>>of(
                List.of(), Arrays.asList(Objective.EVEN, Objective.EVEN), List.of(Objective.NONE, Objective.EVEN))) {
            assertThatThrownBy(() -> AMPLE.withObjectives(goals)).isInstanceOf(InvalidInputException.class);
        }
    }
}
