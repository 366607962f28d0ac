package org.evenhand.benchmarks.ortools;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.evenhand.benchmarks.support.Figures;
import org.evenhand.instances.generate.Start;
import org.evenhand.search.Objective;
import org.evenhand.search.Progress;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.search.Status;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Solves or repairs under SD-EF1 with CP-SAT. Of the options it heeds the goals, the time limit, which includes building
 * the model, the threads, the seed and the listener. Goals are folded into as few sums as fit, and each sum is proved and
 * fixed before the next begins.
 */
public final class CpSat {
    /** When the rows against envy enter the model. */
    public enum EnvyRowTiming {
        /** All of them, before the search. */
        AT_ONCE,
        /** Those of the pairs that a solution leaves envious, round by round. */
        IN_ROUNDS
    }

    /** Past either of these the model takes many gigabytes, and more than a minute to presolve. */
    private static final long MAX_COUNTS = 2_000_000;

    private static final long MAX_TERMS = 40_000_000;

    /** A round that cannot prove its optimum leaves time for later rounds. */
    private static final double ROUND_SHARE = 0.34;

    private final long began = System.nanoTime();
    private final Instance instance;
    private final @Nullable Allocation start;
    private final SearchOptions options;
    private final EnvyRowTiming envyRows;
    private final FairModel model;
    private final List<Progress> progress = new ArrayList<>();
    private Optional<Allocation> best = Optional.empty();

    /** The best allocation's rank sum or moves. */
    private OptionalDouble value = OptionalDouble.empty();

    private OptionalDouble bound = OptionalDouble.empty();

    /** The sum in hand for the best allocation, and whether {@link #value} is the part of it that has the weight 1. */
    private double bestSum;

    private boolean sumEndsInValue;

    private CpSat(Instance instance, @Nullable Allocation start, SearchOptions options, EnvyRowTiming envyRows) {
        this.instance = instance;
        this.start = start;
        this.options = options;
        this.envyRows = envyRows;
        model = new FairModel(Start.ROUND_ROBIN.allocation(instance, options.seed()));
    }

    /** Unpacks and loads the native library. Call it first, and before the clock starts. */
    public static void load() {
        Loader.loadNativeLibraries();
    }

    /** Returns whether the model with all its rows is small enough to try. */
    public static boolean fits(Instance instance) {
        long holders = FairModel.canBeEnvious(instance) ? instance.agentCount() : 1;
        long counts = 0;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            counts += instance.rankCount(agent) * holders;
        }
        return counts <= MAX_COUNTS && holders * instance.agentCount() * instance.itemCount() <= MAX_TERMS;
    }

    /** Pursues the options' goals, or the fewest moves from a start if there is one. The result lists no moves or goals. */
    public static Result search(
            Instance instance, @Nullable Allocation start, SearchOptions options, EnvyRowTiming envyRows) {
        CpSat search = new CpSat(instance, start, options, envyRows);
        Status status = search.run();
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

    private Status run() {
        LinearGoals goals = new LinearGoals(model, instance);
        List<Objective> objectives = options.objectives();
        List<LinearGoal> sums =
                start == null ? LinearGoal.folded(goals.ofSolve(objectives)) : List.of(goals.ofRepair(start));
        if (envyRows == EnvyRowTiming.AT_ONCE && FairModel.canBeEnvious(instance)) {
            int[] everyone = IntStream.range(0, instance.agentCount()).toArray();
            for (int agent = 0; agent < everyone.length && secondsLeft() > 0; agent++) {
                model.addEnvyRows(agent, everyone);
            }
        }
        for (int k = 0; k < sums.size(); k++) {
            sumEndsInValue = k == sums.size() - 1
                    && (start != null || objectives.get(objectives.size() - 1) == Objective.RANK_SUM);
            Status status = minimise(sums.get(k));
            if (status != Status.OPTIMAL) {
                return status;
            }
            if (k < sums.size() - 1) {
                model.program.keepAtMost(sums.get(k), Math.round(bestSum));
            }
        }
        return Status.OPTIMAL;
    }

    private Status minimise(LinearGoal sum) {
        model.program.minimise(sum);
        bestSum = Double.POSITIVE_INFINITY;
        for (double left = secondsLeft(); left > 0; left = secondsLeft()) {
            CpSolver solver = new CpSolver();
            solver.getParameters()
                    .setMaxTimeInSeconds(envyRows == EnvyRowTiming.AT_ONCE || left < 1 ? left : ROUND_SHARE * left)
                    .setNumWorkers(options.threads())
                    .setRandomSeed((int) options.seed());
            CpSolverStatus status = solver.solve(model.program.model, new CpSolverSolutionCallback() {
                @Override
                public void onSolutionCallback() {
                    found(model.allocation(k -> solutionIntegerValue(k) == 1), objectiveValue(), bestObjectiveBound());
                }
            });
            if (status == CpSolverStatus.INFEASIBLE) {
                return Status.INFEASIBLE;
            }
            if (status == CpSolverStatus.MODEL_INVALID) {
                throw new IllegalStateException("CP-SAT refused the model: " + model.program.model.validate());
            }
            if (status != CpSolverStatus.UNKNOWN) {
                Allocation last = model.allocation(k -> solver.response().getSolution(k) == 1);
                found(last, solver.objectiveValue(), solver.bestObjectiveBound());
                model.program.hintAt(solver.response().getSolutionList());
                if (!addBrokenRows(last) && status == CpSolverStatus.OPTIMAL) {
                    return Status.OPTIMAL;
                }
            }
            if (envyRows == EnvyRowTiming.AT_ONCE) {
                break;
            }
        }
        return best.isPresent() ? Status.FEASIBLE : Status.UNKNOWN;
    }

    /** Returns whether any pair is envious, after adding the rows of all such pairs. */
    private boolean addBrokenRows(Allocation allocation) {
        int[] worst = Verifier.envyByAgent(allocation);
        int[] envious = IntStream.range(0, worst.length)
                .filter(agent -> worst[agent] > 1)
                .toArray();
        if (envious.length > 0 && envyRows == EnvyRowTiming.AT_ONCE) {
            throw new IllegalStateException("The model allows an allocation that is not SD-EF1: " + allocation);
        }
        for (int agent : envious) {
            int[] envy = Verifier.envyOf(allocation, agent);
            model.addEnvyRows(
                    agent,
                    IntStream.range(0, envy.length)
                            .filter(other -> other == agent || envy[other] > 1)
                            .toArray());
        }
        return envious.length > 0;
    }

    private synchronized void found(Allocation allocation, double sum, double leastSum) {
        Duration elapsed = elapsed();
        boolean better = sum < bestSum && Verifier.isFair(allocation, Fairness.SD_EF1, 1);
        if (better) {
            best = Optional.of(allocation);
            bestSum = sum;
            value = OptionalDouble.of(
                    start == null ? Figures.total(Objective.RANK_SUM, allocation) : Figures.moves(start, allocation));
        }
        if (sumEndsInValue && Double.isFinite(bestSum)) {
            // A repair's sum is its moves. In a solve's, a gap wider than the rank sum leaves an earlier goal open.
            double least = Math.ceil(leastSum - 1e-6) - (start == null ? bestSum - value.orElseThrow() : 0);
            bound = least < 0 ? OptionalDouble.empty() : OptionalDouble.of(least + 0.0);
        }
        if (better) {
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
