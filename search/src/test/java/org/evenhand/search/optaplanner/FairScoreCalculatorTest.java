package org.evenhand.search.optaplanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.evenhand.search.Engine;
import org.evenhand.search.Evenhand;
import org.evenhand.search.Objective;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.search.Status;
import org.evenhand.search.internal.problem.ClosingItems;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.optaplanner.core.api.score.ScoreExplanation;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.score.constraint.ConstraintMatch;
import org.optaplanner.core.api.solver.SolutionManager;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import org.optaplanner.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.score.director.ScoreDirectorFactoryConfig;
import org.optaplanner.core.config.solver.EnvironmentMode;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

class FairScoreCalculatorTest {
    @Test
    void theScoreAgreesWithTheFullCheckOverLongSequencesOfChanges() {
        int fairStates = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = seed % 4 < 2 ? RandomInstances.tiny(random) : RandomInstances.tinyWithLimits(random);
            Allocation start = RandomInstances.allocation(random, instance);
            Fairness fairness = new Fairness(seed % 3);
            boolean repairs = seed % 2 == 0;
            AllocationPlan plan =
                    repairs ? AllocationPlan.repairing(start, fairness) : AllocationPlan.solving(start, fairness);
            FairScoreCalculator calculator = new FairScoreCalculator();
            calculator.resetWorkingSolution(plan);
            for (int step = 0; step < 150 && !plan.seats().isEmpty(); step++) {
                for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                    Seat seat = plan.seats().get(random.nextInt(plan.seats().size()));
                    seat.setHolder(random.nextInt(20) == 0 ? null : random.nextInt(instance.agentCount()));
                    calculator.afterVariableChanged(seat, Seat.HOLDER);
                }
                HardSoftLongScore score = calculator.calculateScore();
                Allocation now = plan.toAllocation();
                Verdict verdict = Verifier.verify(now, fairness);
                assertThat(score.isFeasible()).as("seed %d", seed).isEqualTo(verdict.fair());
                if (verdict.brokenRules().isEmpty()
                        && (repairs || now.handedOut() == plan.seats().size())) {
                    assertThat(-score.softScore())
                            .as("seed %d", seed)
                            .isEqualTo(repairs ? Definition.moves(start, now) : verdict.rankSum());
                }
                fairStates += verdict.fair() ? 1 : 0;
            }
            FairScoreCalculator fresh = new FairScoreCalculator();
            fresh.resetWorkingSolution(plan);
            assertThat(calculator.calculateScore()).as("seed %d", seed).isEqualTo(fresh.calculateScore());
        }
        assertThat(fairStates).isGreaterThan(1_500);
    }

    @Test
    void theSoftScoreOrdersFairAllocationsAsTheGoalsDo() {
        int compared = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tinyWithLimits(random);
            List<Objective> goals = new ArrayList<>(List.of(Objective.values()));
            goals.removeIf(goal -> goal == Objective.NONE
                    || goal == Objective.EQUAL
                    || (goal == Objective.SCORE && !instance.hasScores()));
            Collections.shuffle(goals, random);
            goals.subList(2, goals.size()).clear();
            List<String> keys = goals.stream().map(Objective::key).toList();
            Definition definition = new Definition(instance);
            List<Allocation> fair = definition.fairAllocations(1);
            for (int pair = 0; pair < 10 && fair.size() > 1; pair++, compared++) {
                Allocation one = fair.get(random.nextInt(fair.size()));
                Allocation other = fair.get(random.nextInt(fair.size()));
                assertThat(Integer.signum(score(other, goals).compareTo(score(one, goals))))
                        .as("seed %d", seed)
                        .isEqualTo(
                                Integer.signum(definition.merit(keys, one).compareTo(definition.merit(keys, other))));
            }
        }
        assertThat(compared).isGreaterThan(500);
    }

    @Test
    void aLongProfileDoesNotOverflowTheSoftScore() {
        Random random = RandomInstances.random(4);
        Instance instance = RandomInstances.plain(random, 10, 200, 0);
        Allocation picked = Evenhand.solve(instance, SearchOptions.defaults().withEngine(Engine.ROUND_ROBIN))
                .allocation()
                .orElseThrow();
        List<Objective> goals = List.of(Objective.WORST_OFF);
        assertThat(score(picked, goals).softScore())
                .isNegative()
                .isGreaterThan(score(RandomInstances.allocation(random, instance), goals)
                        .softScore());
    }

    private static HardSoftLongScore score(Allocation allocation, List<Objective> goals) {
        FairScoreCalculator calculator = new FairScoreCalculator();
        calculator.resetWorkingSolution(AllocationPlan.solving(allocation, Fairness.SD_EF1, goals));
        return calculator.calculateScore();
    }

    @Test
    void anExplanationNamesTheEnviousPairsAndBrokenRulesAndAddsUp() {
        Instance instance = Instance.builder()
                .agent("north", "piano", "desk", "lamp")
                .agent("south", "piano", "desk", "lamp")
                .agent("west", "piano", "desk", "lamp")
                .limit("heavy", List.of("piano", "desk"), 1)
                .build();
        Allocation greedy = Allocation.of(instance, Map.of("north", List.of("piano", "desk")));
        SolutionManager<AllocationPlan, HardSoftLongScore> manager =
                SolutionManager.create(SolverFactory.<AllocationPlan>create(config()));
        ScoreExplanation<AllocationPlan, HardSoftLongScore> explanation =
                manager.explain(AllocationPlan.solving(greedy, Fairness.SD_EF1));

        List<ConstraintMatch<HardSoftLongScore>> matches = explanation.getConstraintMatchTotalMap().values().stream()
                .flatMap(total -> total.getConstraintMatchSet().stream())
                .toList();
        assertThat(matches.stream().map(ConstraintMatch::getScore).reduce(HardSoftLongScore::add))
                .contains(explanation.getScore());
        assertThat(matches.stream().flatMap(match -> match.getIndictedObjectList().stream()))
                .contains(Verifier.witness(greedy, 1, 0), Verifier.witness(greedy, 2, 0))
                .containsAll(Verifier.verify(greedy).brokenRules());
        assertThat(explanation.getSummary()).contains("south", "west", "heavy", "lamp", "goal rank-sum");
    }

    @Test
    void theEngineAloneFindsAFairAllocationWhereverThereIsOne() {
        int solvable = 0;
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = RandomInstances.tinyWithLimits(RandomInstances.random(seed));
            if (!new Definition(instance).fairAllocations(1).isEmpty()) {
                solvable++;
                SearchOptions options =
                        SearchOptions.defaults().withEngine(Engine.OPTAPLANNER).withEffort(1);
                assertThat(Evenhand.solve(instance, options).allocation())
                        .as("seed %d", seed)
                        .isPresent();
            }
        }
        assertThat(solvable).isGreaterThan(50);
    }

    @Test
    void theEngineAloneComesCloseToTheOptimumWhereItemsMustCloseAndRepeatsItself() {
        Instance instance = ClosingItems.instance(RandomInstances.random(1), 30, 12, 2);
        SearchOptions options = SearchOptions.defaults().withObjective(Objective.RANK_SUM);
        Result best = Evenhand.solve(instance, options.withEffort(1_000));
        SearchOptions alone = options.withEngine(Engine.OPTAPLANNER).withEffort(30);
        Result found = Evenhand.solve(instance, alone);

        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.allocation().orElseThrow().handedOut())
                .isEqualTo(best.allocation().orElseThrow().handedOut());
        assertThat(found.verdict().orElseThrow().rankSum())
                .isLessThanOrEqualTo(best.verdict().orElseThrow().rankSum() * 102 / 100);
        assertThat(Evenhand.solve(instance, alone).allocation()).isEqualTo(found.allocation());
    }

    private static SolverConfig config() {
        return new SolverConfig()
                .withSolutionClass(AllocationPlan.class)
                .withEntityClasses(Seat.class)
                .withScoreDirectorFactory(new ScoreDirectorFactoryConfig()
                        .withIncrementalScoreCalculatorClass(FairScoreCalculator.class));
    }

    private static LocalSearchPhaseConfig scoring(long count) {
        LocalSearchPhaseConfig phase = new LocalSearchPhaseConfig();
        phase.setTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(count));
        return phase;
    }

    @ParameterizedTest
    @ValueSource(strings = {"NONE", "2"})
    void aUsersOwnSolverRepairsWithTradeMoves(String moveThreads) {
        Random random = RandomInstances.random(2);
        Allocation start = RandomInstances.allocation(random, RandomInstances.plain(random, 4, 14, 0));
        SolverConfig config = config().withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withMoveThreadCount(moveThreads)
                .withPhases(scoring(5_000)
                        .withMoveSelectorConfig(
                                new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(TradeMoves.class)));
        AllocationPlan solved = SolverFactory.<AllocationPlan>create(config)
                .buildSolver()
                .solve(AllocationPlan.repairing(start, Fairness.SD_EF1));
        assertThat(Verifier.verify(start).fair()).isFalse();
        assertThat(Verifier.verify(solved.toAllocation()).fair()).isTrue();
        assertThat(-solved.score().softScore()).isEqualTo(Definition.moves(start, solved.toAllocation()));
    }

    @Test
    void optaPlannersOwnPhasesSolveFromNothing() {
        Instance instance = RandomInstances.plain(RandomInstances.random(3), 3, 9, 0);
        AllocationPlan empty = AllocationPlan.solving(Allocation.of(instance, new int[3][0]), Fairness.SD_EF1);
        SolverConfig config = config().withPhases(new ConstructionHeuristicPhaseConfig(), scoring(5_000));
        AllocationPlan solved =
                SolverFactory.<AllocationPlan>create(config).buildSolver().solve(empty);
        assertThat(Verifier.verify(solved.toAllocation()).fair()).isTrue();
    }
}
