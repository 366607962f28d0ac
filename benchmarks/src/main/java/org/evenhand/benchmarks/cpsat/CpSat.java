package org.evenhand.benchmarks.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.evenhand.instances.generate.Start;
import org.evenhand.search.Progress;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.search.Status;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Solves or repairs under SD-EF1 with CP-SAT. Of the options it heeds the time limit, which includes building the model,
 * the threads, the seed and the listener.
 */
public final class CpSat {
    /** Past either of these the model takes many gigabytes, and more than a minute to presolve. */
    private static final long MAX_COUNTS = 2_000_000;

    private static final long MAX_TERMS = 40_000_000;

    private final long began = System.nanoTime();
    private final SearchOptions options;
    private final List<Progress> progress = new ArrayList<>();
    private Optional<Allocation> best = Optional.empty();
    private OptionalDouble value = OptionalDouble.empty();
    private OptionalDouble bound = OptionalDouble.empty();

    private CpSat(SearchOptions options) {
        this.options = options;
    }

    /** Unpacks and loads the native library. Call it first, and before the clock starts. */
    public static void load() {
        Loader.loadNativeLibraries();
    }

    /** Returns whether the model is small enough to try. */
    public static boolean fits(Instance instance) {
        long counts = 0;
        long terms = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            counts += (long) instance.ranking(agent).tierCount() * instance.agentCount();
            terms += (long) instance.ranking(agent).size() * instance.agentCount();
        }
        return counts <= MAX_COUNTS && terms <= MAX_TERMS;
    }

    /** Minimises the rank sum, or the moves from a start if there is one. The result lists no moves. */
    public static Result search(Instance instance, @Nullable Allocation start, SearchOptions options) {
        CpSat search = new CpSat(options);
        Status status = search.run(instance, start);
        return new Result(
                status,
                search.best,
                search.best.map(Verifier::verify),
                search.value,
                search.bound,
                List.of(),
                Optional.empty(),
                Optional.empty(),
                search.progress,
                search.elapsed());
    }

    private Status run(Instance instance, @Nullable Allocation start) {
        FairModel model = new FairModel(Start.ROUND_ROBIN.allocation(instance, options.seed()));
        Goal goal = start == null ? Goal.leastRankSum(model, instance) : Goal.leastMoves(model, start);
        for (int agent = 0; agent < instance.agentCount() && secondsLeft() > 0; agent++) {
            model.addObserver(agent);
        }
        double secondsLeft = secondsLeft();
        if (secondsLeft <= 0) {
            return Status.UNKNOWN;
        }
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(secondsLeft)
                .setNumWorkers(options.threads())
                .setRandomSeed((int) options.seed());
        CpSolverStatus status = solver.solve(model.program.model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                found(
                        model.allocation(k -> solutionIntegerValue(k) == 1),
                        goal,
                        objectiveValue(),
                        bestObjectiveBound());
            }
        });
        best.ifPresent(allocation -> bound = goal.translate(solver.bestObjectiveBound(), allocation.handedOut()));
        return switch (status) {
            case OPTIMAL -> Status.OPTIMAL;
            case FEASIBLE -> Status.FEASIBLE;
            case INFEASIBLE -> Status.INFEASIBLE;
            case UNKNOWN -> Status.UNKNOWN;
            default -> throw new IllegalStateException("CP-SAT refused the model: " + model.program.model.validate());
        };
    }

    private synchronized void found(Allocation allocation, Goal goal, double figure, double limit) {
        Duration elapsed = elapsed();
        best = Optional.of(allocation);
        value = goal.translate(figure, allocation.handedOut());
        bound = goal.translate(limit, allocation.handedOut());
        // An unfair allocation is kept for the caller's check to refuse: an exception cannot cross the native code.
        if (Verifier.verify(allocation).fair()) {
            Progress step = new Progress(elapsed, value, bound);
            progress.add(step);
            options.listener().accept(step);
        }
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    private double secondsLeft() {
        return options.timeLimit().minus(elapsed()).toMillis() / 1000.0;
    }
}
