package org.evenhand.search.optaplanner;

import java.util.function.Supplier;
import org.evenhand.search.internal.core.Job;
import org.evenhand.search.internal.local.Guide;
import org.evenhand.search.internal.local.Position;
import org.evenhand.search.internal.local.Walk;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.internal.Trade;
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
 * Evenhand's own use of this package. <b>Not public API</b>: its parameters are internal types.
 *
 * <p>The prices of envy change as the search goes, and an OptaPlanner score may not. So the annealing test is made
 * where trades are drawn, and the solver scores, takes and keeps the best of those that pass it.
 */
public final class PlannerBridge {
    /** Feeds one solver with a walk's trades, and stops it when the budget ends. */
    record Steering(Job job, Guide guide, long seed, Runnable stop) {
        Supplier<@Nullable Trade> trades(Position position) {
            Walk walk = new Walk(job, position, () -> guide, seed);
            walk.resume(job.budget());
            return () -> {
                job.budget().spend(NANOS_PER_STEP);
                Trade trade = walk.next(job.budget());
                if (trade == null) {
                    stop.run();
                }
                return trade;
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

    private PlannerBridge() {}

    /** Runs local search on OptaPlanner until the job's budget ends. */
    public static void run(Job job, Allocation start, Guide guide, long seed) {
        Solver<AllocationPlan> solver = FACTORY.buildSolver();
        Steering steering = new Steering(job, guide, seed, solver::terminateEarly);
        job.incumbent()
                .offer(solver.solve(new AllocationPlan(job.tables(), start, steering))
                        .toAllocation());
    }
}
