package org.evenhand.search.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.evenhand.search.internal.annealing.LocalSearch;
import org.evenhand.search.internal.annealing.SearchSpace;
import org.evenhand.search.internal.annealing.StageSolver;
import org.evenhand.search.internal.branchcut.LinearNeighbourhoods;
import org.evenhand.search.internal.branchcut.LinearSearch;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.choco.cost.BranchAndBound;
import org.evenhand.search.internal.choco.cost.FirstSolution;
import org.evenhand.search.internal.choco.cost.Neighbourhoods;
import org.evenhand.search.internal.choco.model.AllocationModel;
import org.evenhand.search.internal.flow.LexicographicFlow;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.portfolio.MemoryPlan.Part;
import org.evenhand.search.internal.priority.CutoffAnnealing;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.relaxcut.Relaxation;
import org.evenhand.search.internal.scoreboard.Hints;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs bounds, local search and exact search side by side on one stage, until its value and its bound meet or the budget
 * ends. The first thread proves, and the others anneal. A task is left out if its tables would not fit the memory.
 */
public final class Portfolio {
    /** The relaxation's turn before OptaPlanner's solvers are built. */
    private static final long NANOS_PER_SLICE = 10_000_000;
    /** Further walks add memory and nothing else. */
    static final int MAX_THREADS = 256;
    /** A larger search will not end in a moment, so its threads start at once. */
    private static final long MOST_SLOTS_IF_QUICK = 200_000;

    // A few rounds of the relaxation, or else a moment of branch and cut, settle most small instances. So each runs
    // alone
    // at first, which spares a library of them the setting up of every other method.
    private static final int HEAD_START_ROUNDS = 30;
    private static final long HEAD_START_WORK = 20_000_000;

    /** Up to this size an instance counts as small. */
    private static final long MOST_SLOTS_FOR_HEAD_START = 5_000;

    /** A walk on the cut-offs has this claim on the prover's core for each agent, as proofs are for small markets. */
    private static final double SHARE_OF_CUTOFFS_PER_AGENT = 0.05;

    private final Lanes lanes = new Lanes();
    private final SearchContext context;
    private final Problem problem;
    private final MemoryPlan memory;
    private final FastRandom random;
    private final int threads;
    private final List<CutoffAnnealing> cutoffWalks;
    private final List<Task> proving = new ArrayList<>();
    private final List<Task> improving = new ArrayList<>();

    /** Prepares a search on at most this many threads; a repeatable budget gets one. */
    Portfolio(
            Incumbent incumbent,
            @Nullable Hints hints,
            List<CutoffAnnealing> cutoffWalks,
            Budget budget,
            MemoryPlan memory,
            int threads,
            long seed) {
        context = new SearchContext(incumbent, budget.until(lanes::failed));
        if (hints != null) {
            context.publish(hints);
        }
        problem = context.problem();
        this.memory = memory;
        this.cutoffWalks = cutoffWalks;
        random = new FastRandom(seed);
        this.threads = budget.repeatable() ? 1 : Math.min(threads, MAX_THREADS);
    }

    /** Returns about the most memory that a search of a stage takes on one thread, the flow's network included. */
    public static double mostBytes(Stage stage, boolean chocoAlone) {
        Problem problem = stage.problem();
        double optimising = chocoAlone ? Neighbourhoods.bytesFor(problem) + BranchAndBound.bytesFor(stage) : 0;
        return (IdealFlow.suits(problem) ? LexicographicFlow.bytesFor(problem) : 0)
                + (Relaxation.suits(stage) ? Relaxation.bytesFor(stage) : LexicographicFlow.bytesFor(problem))
                + 2 * new SearchSpace(problem).bytesPerWalk()
                + (LinearSearch.fits(stage) ? LinearSearch.bytesFor(stage) : 0)
                + LinearNeighbourhoods.bytesFor(stage)
                + (CutoffAnnealing.suits(problem) ? CutoffAnnealing.bytesFor(problem) : 0)
                + (AllocationModel.fits(problem.instance()) ? FirstSolution.bytesFor(problem) + optimising : 0);
    }

    /** Runs everything. */
    public void runAll() {
        Bounding bounding = addBound();
        boolean small = problem.pairs().count() <= MOST_SLOTS_FOR_HEAD_START
                && problem.rows().count() == 0;
        if (small && bounding != null) {
            bounding.runRounds(HEAD_START_ROUNDS);
        }
        if (context.budget().exhausted()) {
            return;
        }
        LinearSearch whole = LinearSearch.fits(context.stage()) ? new LinearSearch(context, random.nextLong()) : null;
        if (small && whole != null && memory.nested().grantIfSpare(LinearSearch.bytesFor(context.stage()))) {
            new Lane(List.of(whole)).run(context.budget().ofWork(HEAD_START_WORK), Long.MAX_VALUE, false);
        }
        if (context.budget().exhausted()) {
            return;
        }
        for (int walk = 0; walk < cutoffWalks.size(); walk++) {
            double share = SHARE_OF_CUTOFFS_PER_AGENT * problem.agents();
            (walk == 0 ? proving : improving).add(cutoffWalks.get(walk).in(context.incumbent(), share));
        }
        addLocalSearch(bounding != null, cutoffWalks.isEmpty() ? threads : 1);
        addLinearSearch(whole);
        // Equal shares of everything are free of envy, so under SD-EF a relaxation sees next to nothing. Propagation
        // does.
        if (addFirstSolution()
                && bounding != null
                && problem.maxEnvy() == 0
                && problem.pairs().count() <= MOST_SLOTS_FOR_HEAD_START
                && memory.grantIfSpare(BranchAndBound.bytesFor(context.stage()))) {
            proving.add(new BranchAndBound(context, bounding::settled));
        }
        run();
    }

    /** Runs Choco alone: a tree on the relaxation's bounds, and neighbourhoods on every thread. */
    public void runChoco() {
        Bounding bounding = addBound();
        if (addFirstSolution()) {
            for (int lane = threads - 1; lane >= 0; lane--) {
                double bytes = Neighbourhoods.bytesFor(problem);
                boolean first = lane == threads - 1;
                if (first ? memory.grant(Part.EXACT_SEARCH, bytes) : memory.grantIfSpare(bytes)) {
                    (lane == 0 ? proving : improving).add(new Neighbourhoods(context, first, random.nextLong()));
                }
            }
            if (bounding != null && memory.grant(Part.EXACT_SEARCH, BranchAndBound.bytesFor(context.stage()))) {
                proving.add(new BranchAndBound(context, bounding::settled));
            }
        }
        run();
    }

    /** Runs OptaPlanner alone, with a solver on each thread. A solver cannot pause, so the first waits for the relaxation. */
    public void runOptaPlanner() {
        Bounding bounding = addBound();
        if (bounding != null) {
            // An easy stage ends here, before any solver is built.
            bounding.run(context.budget().slice(NANOS_PER_SLICE));
        }
        if (context.budget().exhausted()) {
            return;
        }
        LocalSearch search = new LocalSearch(context);
        double bytes = search.space().bytesPerWalk();
        for (int lane = 0; lane < threads; lane++) {
            if (lane == 0 ? memory.grant(Part.LOCAL_SEARCH, bytes) : memory.grantIfSpare(bytes)) {
                BooleanSupplier ready = lane > 0 || bounding == null ? () -> true : () -> bounding.settled() != null;
                (lane == 0 ? proving : improving).add(StageSolver.optaPlanner().task(search, ready, random.nextLong()));
            }
        }
        lanes.run(proving, improving, context.budget(), false);
    }

    /** Adds whichever bound suits the problem, and returns it if that is the relaxation. */
    private @Nullable Bounding addBound() {
        if (Relaxation.suits(context.stage())) {
            if (memory.grant(Part.BOUND, Relaxation.bytesFor(context.stage()))) {
                Bounding bounding = new Bounding(context, threads == 1);
                proving.add(bounding);
                return bounding;
            }
        } else if (!context.stage().ceilings().isEmpty() && memory.grantIfSpare(LexicographicFlow.bytesFor(problem))) {
            proving.add(new FlowBounding(context, random.nextLong()));
        }
        return null;
    }

    private void addLocalSearch(boolean hintsWillCome, int lanesFree) {
        LocalSearch search = new LocalSearch(context);
        double bytes = search.space().bytesPerWalk();
        List<Task> walks = search.tasks(lanesFree, hintsWillCome, random);
        for (int walk = 0; walk < walks.size(); walk++) {
            if (walk == 0 ? memory.grant(Part.LOCAL_SEARCH, bytes) : memory.grantIfSpare(bytes)) {
                (walk >= lanesFree - 1 ? proving : improving).add(walks.get(walk));
            }
        }
    }

    private void addLinearSearch(@Nullable LinearSearch wanted) {
        LinearSearch whole = null;
        if (wanted != null && memory.grant(Part.EXACT_SEARCH, LinearSearch.bytesFor(context.stage()))) {
            whole = wanted;
            proving.add(whole);
        }
        if (LinearNeighbourhoods.fits(context.stage())
                && memory.grantIfSpare(LinearNeighbourhoods.bytesFor(context.stage()))) {
            proving.add(new LinearNeighbourhoods(context, whole, random.nextLong()));
        }
    }

    /** Returns whether Choco can take the problem. */
    private boolean addFirstSolution() {
        if (!AllocationModel.fits(problem.instance())) {
            return false;
        }
        if (context.incumbent().allocation() == null
                && memory.grant(Part.EXACT_SEARCH, FirstSolution.bytesFor(problem))) {
            proving.add(new FirstSolution(context, random.nextLong()));
        }
        return true;
    }

    private void run() {
        lanes.run(proving, improving, context.budget(), problem.pairs().count() <= MOST_SLOTS_IF_QUICK);
    }
}
