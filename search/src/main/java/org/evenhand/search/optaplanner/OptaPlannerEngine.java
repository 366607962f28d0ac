package org.evenhand.search.optaplanner;

import org.evenhand.search.internal.run.Method;
import java.util.function.Supplier;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.local.LocalSearch;
import org.evenhand.search.internal.local.Position;
import org.evenhand.search.internal.local.Proposal;
import org.evenhand.search.internal.local.StageSolver;
import org.evenhand.search.internal.local.Walk;
import org.evenhand.search.internal.run.SearchContext;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.solver.Solver;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import org.optaplanner.core.config.score.director.ScoreDirectorFactoryConfig;
import org.optaplanner.core.config.solver.SolverConfig;

/**
 * The engine {@code optaplanner}, which {@link StageSolver#optaPlanner} loads by name.
 *
 * <p>The prices of envy change as the search goes, and an OptaPlanner score may not. So the annealing test is made
 * where trades are drawn, and the solver scores, takes and keeps the best of those that pass it.
 */
final class OptaPlannerEngine implements StageSolver {
    /** Feeds one solver with a walk's trades, and stops it when the budget ends. */
    record Steering(LocalSearch search, Budget budget, long seed, Runnable stop) {
        Supplier<@Nullable Proposal> steps(Position position) {
            Walk walk = search.walk(position, seed);
            if (walk != null) {
                walk.resume(budget);
            }
            return () -> {
                budget.spend(NANOS_PER_STEP);
                Proposal step = walk == null ? null : walk.next(budget);
                if (step == null) {
                    stop.run();
                }
                return step;
            };
        }
    }

    private static final int NANOS_PER_STEP = 5_000;

    /** Building a factory takes longer than solving a small instance. */
    private static final SolverFactory<AllocationPlan> FACTORY = SolverFactory.create(new SolverConfig()
            .withSolutionClass(AllocationPlan.class)
            .withEntityClasses(Seat.class)
            .withScoreDirectorFactory(
                    new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(FairScoreCalculator.class))
            .withPhases(new LocalSearchPhaseConfig()
                    .withMoveSelectorConfig(
                            new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(TradeMoves.class))
                    .withAcceptorConfig(new LocalSearchAcceptorConfig().withUndoMoveTabuSize(1))
                    .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1))));

    @Override
    public void solve(SearchContext context, LocalSearch search, long seed) {
        Solver<AllocationPlan> solver = FACTORY.buildSolver();
        Steering steering = new Steering(search, context.budget(), seed, solver::terminateEarly);
        AllocationPlan plan = new AllocationPlan(Scoring.of(search), search.start(), steering);
        context.incumbent().offer(solver.solve(plan).toAllocation(), Method.OPTAPLANNER);
    }
}
