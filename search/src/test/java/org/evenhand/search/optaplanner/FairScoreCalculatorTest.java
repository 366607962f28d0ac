package org.evenhand.search.optaplanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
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
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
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
            Instance instance = RandomInstances.tiny(random);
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
        assertThat(fairStates).isGreaterThan(2_000);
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
