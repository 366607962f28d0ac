package org.evenhand.search.optaplanner;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.evenhand.search.internal.annealing.Landscape;
import org.evenhand.search.internal.annealing.LocalSearch;
import org.evenhand.search.internal.annealing.StageSolver;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.score.calculator.IncrementalScoreCalculator;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import org.optaplanner.core.config.score.director.ScoreDirectorFactoryConfig;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.impl.localsearch.scope.LocalSearchStepScope;
import org.optaplanner.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import org.optaplanner.core.impl.phase.scope.AbstractPhaseScope;
import org.optaplanner.core.impl.phase.scope.AbstractStepScope;
import org.optaplanner.core.impl.solver.DefaultSolver;

/**
 * The engine {@code optaplanner}, which {@link StageSolver#optaPlanner} loads by name. {@link TradeMoves} proposes, the
 * {@link PricedScoreCalculator} scores, and OptaPlanner's simulated annealing accepts or refuses. Between two steps, the
 * prices in the score may change, as in guided local search (Voudouris and Tsang, 1999).
 */
final class OptaPlannerEngine implements StageSolver {
    /** Building a factory takes longer than solving a small instance. */
    private static final SolverFactory<AllocationPlan> FACTORY = SolverFactory.create(new SolverConfig()
            .withSolutionClass(AllocationPlan.class)
            .withEntityClasses(Seat.class)
            .withScoreDirectorFactory(
                    new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(PricedScoreCalculator.class))
            .withPhases(new LocalSearchPhaseConfig()
                    .withMoveSelectorConfig(
                            new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(TradeMoves.class))
                    .withAcceptorConfig(new LocalSearchAcceptorConfig()
                            .withSimulatedAnnealingStartingTemperature(
                                    HardSoftLongScore.ofSoft(Landscape.HOTTEST).toString()))
                    .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1))));

    @Override
    public Task task(LocalSearch search, BooleanSupplier ready, long seed) {
        return new Task() {
            private boolean finished;

            @Override
            public double share() {
                return finished || !ready.getAsBoolean() ? 0 : 1;
            }

            @Override
            public void run(Budget slice) {
                finished = true;
                solve(search, seed);
            }
        };
    }

    private static void solve(LocalSearch search, long seed) {
        Allocation start = search.start();
        Landscape landscape = Landscape.around(start, search, seed);
        if (landscape != null && landscape.adapt()) {
            DefaultSolver<AllocationPlan> solver = (DefaultSolver<AllocationPlan>) FACTORY.buildSolver();
            // Solvers that run at once must register their metrics under different names, or a warning is printed.
            solver.setMonitorTagMap(
                    Map.of("thread", Long.toString(Thread.currentThread().getId())));
            solver.addPhaseLifecycleListener(new Steering(solver, landscape, seed));
            solver.solve(new AllocationPlan(new Scoring(search.space(), List.of(), 0), start, landscape));
        }
    }

    /** Runs the solver by the search's clock, which may count work where OptaPlanner's can only tell the time. */
    private static final class Steering extends PhaseLifecycleListenerAdapter<AllocationPlan> {
        private final DefaultSolver<AllocationPlan> solver;
        private final Landscape landscape;
        private final long seed;

        Steering(DefaultSolver<AllocationPlan> solver, Landscape landscape, long seed) {
            this.solver = solver;
            this.landscape = landscape;
            this.seed = seed;
        }

        @Override
        public void phaseStarted(AbstractPhaseScope<AllocationPlan> phase) {
            phase.getSolverScope().setWorkingRandom(new Random(seed));
            // The best score at some prices is seldom fair. With one that none can beat, the solver copies no plan.
            phase.getSolverScope().setBestScore(HardSoftLongScore.ofHard(1));
        }

        /** The acceptor's temperature is its first one, times what is left of this gradient. */
        @Override
        public void stepStarted(AbstractStepScope<AllocationPlan> step) {
            ((LocalSearchStepScope<AllocationPlan>) step)
                    .setTimeGradient(1 - landscape.temperature() / Landscape.HOTTEST);
        }

        /** The next moves are held against this step's score, which must therefore be at the new prices. */
        @Override
        public void stepEnded(AbstractStepScope<AllocationPlan> step) {
            ((PricedScoreCalculator) TradeMoves.calculator(step.getScoreDirector())).landscape();
            if (!landscape.adapt()) {
                solver.terminateEarly();
            }
            step.setScore(step.getScoreDirector().calculateScore());
        }
    }

    /**
     * The engine's score, which guides where {@link FairScoreCalculator} judges. The soft score is minus a {@link Landscape}'s
     * loss, in which envy and broken rows have prices, so the solver can cross unfair ground. Only bounds are hard.
     * It is public for OptaPlanner alone.
     */
    public static final class PricedScoreCalculator
            implements IncrementalScoreCalculator<AllocationPlan, HardSoftLongScore> {
        /** The seats on which the plan may differ from the landscape's position. */
        private final IntArrayList changed = new IntArrayList();

        private IntUnaryOperator holderOf = seat -> seat;
        private @Nullable Landscape landscape;

        @Override
        public void resetWorkingSolution(AllocationPlan plan) {
            landscape = plan.landscape;
            holderOf = seat -> plan.holder(plan.seats().get(seat));
            changed.clear();
            plan.seats().forEach(seat -> changed.add(seat.number()));
        }

        @Override
        public void beforeVariableChanged(Object entity, String variableName) {}

        @Override
        public void afterVariableChanged(Object entity, String variableName) {
            int seat = ((Seat) entity).number();
            if (!changed.contains(seat)) {
                changed.add(seat);
            }
        }

        @Override
        public HardSoftLongScore calculateScore() {
            Landscape now = Objects.requireNonNull(landscape);
            double loss = now.lossWith(changed, holderOf);
            return HardSoftLongScore.of(-now.brokenBounds(), -Math.round(loss));
        }

        /** Returns the landscape, with its position brought up to date. */
        Landscape landscape() {
            Landscape now = Objects.requireNonNull(landscape);
            now.moveTo(changed, holderOf);
            changed.clear();
            return now;
        }

        @Override
        public void beforeEntityAdded(Object entity) {}

        @Override
        public void afterEntityAdded(Object entity) {}

        @Override
        public void beforeEntityRemoved(Object entity) {}

        @Override
        public void afterEntityRemoved(Object entity) {}
    }
}
