package org.evenhand.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.evenhand.search.choco.FairConstraints;
import org.evenhand.search.optaplanner.AllocationPlan;
import org.evenhand.search.optaplanner.FairScoreCalculator;
import org.evenhand.search.optaplanner.Seat;
import org.evenhand.search.remedy.Remedy;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrioritiesSearchTest {
    private static final int SEEDS = Integer.getInteger("seeds", 300);
    private static final SearchOptions AMPLE = SearchOptions.defaults().withEffort(1_000);

    private static Instance tiny(Random random) {
        Instance instance = switch (random.nextInt(3)) {
            case 0 -> RandomInstances.tiny(random);
            case 1 -> RandomInstances.tinyWithLimits(random);
            default -> RandomInstances.oneEach(random, 2 + random.nextInt(3), 2 + random.nextInt(2), 0.5);
        };
        return RandomInstances.withPriorities(random, instance);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "CHOCO"})
    void solveAndRepairProveWhatExhaustionFindsAndShutOutNoFairAllocation(Engine engine) {
        for (int seed = 0; seed < SEEDS; seed++) {
            String label = "seed " + seed;
            Random random = RandomInstances.random(seed);
            Instance instance = tiny(random);
            Definition definition = new Definition(instance);
            Fairness fairness = new Fairness(seed % 4 == 3 ? 1 : seed % 4);
            List<Allocation> fair = definition.fairAllocations(fairness.maxEnvy());
            List<Objective> goals = GoalsTest.draw(random, instance);
            SearchOptions options = AMPLE.withEngine(engine).withSeed(seed).withFairness(fairness);
            Allocation sentinel = fair.isEmpty() ? null : fair.get(random.nextInt(fair.size()));
            Allocation start = RandomInstances.allocation(random, instance);
            Result solved = new Search(instance, null, GoalsTest.seeking(options, goals, instance), sentinel).run();
            Result repaired = new Search(instance, start, options, sentinel).run();
            assertThat(List.of(solved.status(), repaired.status()))
                    .as(label)
                    .containsOnly(fair.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
            if (!fair.isEmpty()) {
                Comparator<Allocation> merit = GoalsTest.byMerit(definition, goals);
                assertThat(fair)
                        .as(label)
                        .contains(
                                solved.allocation().orElseThrow(),
                                repaired.allocation().orElseThrow());
                assertThat(merit.compare(solved.allocation().orElseThrow(), Collections.min(fair, merit)))
                        .as(label)
                        .isZero();
                assertThat(repaired.moves())
                        .as(label)
                        .hasSize(fair.stream()
                                .mapToInt(one -> Definition.moves(start, one))
                                .min()
                                .orElseThrow());
            }
        }
    }

    @Test
    void aKnownAllocationSurvivesEveryBoundOfALargerSearchThatIsCutShort() {
        for (int seed = 0; seed < SEEDS / 10; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.withPriorities(
                    random,
                    seed % 2 == 0
                            ? RandomInstances.oneEach(random, 15 + random.nextInt(30), 4 + random.nextInt(6), 0.5)
                            : RandomInstances.withLimits(random, 5 + random.nextInt(5), 8 + random.nextInt(8)));
            Optional<Allocation> best =
                    Evenhand.solve(instance, AMPLE.withEffort(10)).allocation();
            for (Engine engine : best.isPresent() ? Engine.values() : new Engine[0]) {
                Result result = new Search(
                                instance,
                                null,
                                AMPLE.withEngine(engine).withEffort(2).withSeed(1),
                                best.get())
                        .run();
                assertThat(result.allocation()
                                .map(new Definition(instance)::passedOver)
                                .orElse(List.of()))
                        .as("seed %d", seed)
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void countAndTheChocoConstraintsFindEachFairAllocationOnce(boolean learning) {
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Instance instance = tiny(RandomInstances.random(seed));
            Fairness fairness = new Fairness(seed % 3);
            int expected =
                    new Definition(instance).fairAllocations(fairness.maxEnvy()).size();
            Model model = new Model(SettingsBuilder.init().setLCG(learning).setWarnUser(false));
            BoolVar[][] holds = model.boolVarMatrix(instance.agentCount(), instance.itemCount());
            if (seed % 2 == 0) {
                FairConstraints.fairAllocation(model, instance, holds, fairness).post();
            } else {
                FairConstraints.rules(model, instance, holds).post();
                FairConstraints.envyAtMost(model, instance, holds, fairness).post();
            }
            model.getSolver()
                    .setSearch(org.chocosolver.solver.search.strategy.Search.randomSearch(
                            ArrayUtils.flatten(holds), seed));
            assertThat(model.getSolver().findAllSolutions()).as("seed %d", seed).hasSize(expected);
            if (!learning) {
                assertThat(Evenhand.count(instance, AMPLE.withFairness(fairness)))
                        .as("seed %d", seed)
                        .isEqualTo(new Count(expected, true));
            }
        }
    }

    @Test
    void theOptaPlannerScoreIsFeasibleExactlyWhereTheDefinitionIsMet() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = tiny(random);
            List<Allocation> fair = new Definition(instance).fairAllocations(1);
            AllocationPlan plan = AllocationPlan.solving(RandomInstances.allocation(random, instance), Fairness.SD_EF1);
            FairScoreCalculator calculator = new FairScoreCalculator();
            calculator.resetWorkingSolution(plan);
            for (int step = 0; step < 60 && !plan.seats().isEmpty(); step++) {
                Seat seat = plan.seats().get(random.nextInt(plan.seats().size()));
                seat.setHolder(random.nextInt(8) == 0 ? null : random.nextInt(instance.agentCount()));
                calculator.afterVariableChanged(seat, Seat.HOLDER);
                assertThat(calculator.calculateScore().isFeasible())
                        .as("seed %d", seed)
                        .isEqualTo(fair.contains(plan.toAllocation()));
            }
        }
    }

    @Test
    void pickingInTurnInOneOrderIsFairForGoodsAndForChores() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance =
                    RandomInstances.plain(random, 2 + random.nextInt(6), 1 + random.nextInt(20), 0.3).toBuilder()
                            .allChores(seed % 2 == 0)
                            .lottery("draw " + seed)
                            .build();
            assertThat(Evenhand.solve(instance, AMPLE.withEngine(Engine.ROUND_ROBIN))
                            .allocation())
                    .as("seed %d", seed)
                    .isPresent();
        }
    }

    @Test
    void whereOnlyThePrioritiesAreInTheWayTheReasonNamesThemAndARemedyWorks() {
        int blamed = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = tiny(RandomInstances.random(seed));
            Instance without = instance.toBuilder().clearPriorities().build();
            if (new Definition(instance).fairAllocations(1).isEmpty()
                    && !new Definition(without).fairAllocations(1).isEmpty()) {
                Reason.Clash clash =
                        (Reason.Clash) Evenhand.solve(instance, AMPLE).reason().orElseThrow();
                assertThat(clash.members())
                        .as("seed %d", seed)
                        .anyMatch(demand -> demand.rule().equals(Rule.PRIORITIES.key()));
                Remedy remedy = clash.remedies().get(0);
                assertThat(Evenhand.solve(remedy.applyTo(instance), AMPLE.withRemedy(remedy))
                                .allocation())
                        .as("seed %d", seed)
                        .isPresent();
                blamed++;
            }
        }
        assertThat(blamed).isGreaterThan(5);
    }

    @Test
    void underALotteryNoFalseOrShortenedListGivesABetterItem() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            Instance honest = RandomInstances.oneEach(random, 2 + random.nextInt(12), 2 + random.nextInt(4), 0);
            List<Objective> goals = List.of(
                            List.of(Objective.SERVED, Objective.GRADES, Objective.RANK_SUM),
                            List.of(Objective.WORST_OFF),
                            List.of(Objective.FIRST_CHOICES))
                    .get(seed / 3 % 3);
            SearchOptions options = GoalsTest.seeking(AMPLE, goals, honest);
            Instance truthful = withList(honest, null, seed);
            Allocation outcome = Evenhand.solve(truthful, options).allocation().orElseThrow();
            for (int lie = 0; lie < 6; lie++) {
                List<String> list = new ArrayList<>(honest.items());
                Collections.shuffle(list, random);
                Instance lying = withList(honest, list.subList(0, random.nextInt(list.size() + 1)), seed);
                Result gained = Evenhand.solve(lying, options.withSeed(lie));
                assertThat(gained.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
                assertThat(listedRank(truthful, gained.allocation().orElseThrow()))
                        .as("seed %d", seed)
                        .isGreaterThanOrEqualTo(listedRank(truthful, outcome));
            }
        }
    }

    /** Returns the market under a lottery, in most cases with the items' own orders, and maybe another list for agent 0. */
    private static Instance withList(Instance market, List<String> list, int seed) {
        InstanceBuilder builder = Instance.builder().items(market.items());
        for (int agent = 0; agent < market.agentCount(); agent++) {
            var ranking = market.listedRanking(agent);
            List<String> own = IntStream.range(0, ranking.size())
                    .mapToObj(at -> market.itemName(ranking.item(at)))
                    .toList();
            builder.agent(market.agentName(agent), (agent == 0 && list != null ? list : own).toArray(String[]::new));
        }
        Random random = RandomInstances.random(seed);
        for (String item : market.items()) {
            builder.copies(item, market.copies(market.itemNumber(item)));
            builder.priorities(
                    item,
                    List.of(market.agents().stream()
                            .filter(name -> seed % 3 > 0 && random.nextBoolean())
                            .toList()));
        }
        return builder.maxItems(1)
                .leftovers(true)
                .unranked(market.unranked())
                .lottery("draw " + seed)
                .build();
    }

    /** Returns where agent 0's item stands in its true list, with all else last. */
    private static int listedRank(Instance truthful, Allocation allocation) {
        int last = truthful.listedRanking(0).size() + 1;
        return Arrays.stream(allocation.bundle(0))
                .map(item -> truthful.rank(0, item))
                .filter(rank -> rank > 0)
                .findAny()
                .orElse(last);
    }

    @Test
    void withTiesTheSearchPlacesMoreThanDeferredAcceptanceDoes() {
        Random random = RandomInstances.random(1);
        List<String> items = IntStream.range(0, 20).mapToObj(item -> "g" + item).toList();
        InstanceBuilder builder = Instance.builder().items(items);
        for (int agent = 0; agent < 300; agent++) {
            List<String> list = new ArrayList<>(items);
            Collections.shuffle(list, random);
            builder.agent("a" + agent, List.of(list.subList(0, 2), list.subList(2, 3)));
        }
        Instance instance = builder.copies(15)
                .maxItems(1)
                .leftovers(true)
                .unranked(Unranked.FORBIDDEN)
                .lottery("x")
                .build();
        Allocation blind = Evenhand.solve(instance, AMPLE.withEngine(Engine.ROUND_ROBIN))
                .allocation()
                .orElseThrow();
        Allocation searched =
                Evenhand.solve(instance, AMPLE.withEffort(20)).allocation().orElseThrow();
        assertThat(searched.handedOut()).isGreaterThan(blind.handedOut());
        assertThat(Verifier.verify(searched).claims()).isEmpty();
    }
}
