package org.evenhand.search.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.FastRandom;
import org.evenhand.search.internal.core.Incumbent;
import org.evenhand.search.internal.core.Job;
import org.evenhand.search.internal.core.Tables;
import org.evenhand.search.internal.core.Task;
import org.evenhand.search.internal.exact.AllocationModel;
import org.evenhand.search.internal.optimise.BranchAndBound;
import org.evenhand.search.internal.optimise.FirstSolution;
import org.evenhand.search.internal.optimise.Neighbourhoods;
import org.evenhand.search.optaplanner.PlannerBridge;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.EnvyTracker;

/**
 * Runs bounds, local search and exact search side by side on one incumbent, until its value and its bound meet or the
 * budget ends. The first thread proves: it has the relaxation and Choco. The others walk. Threads are started only if a
 * moment's work on the caller's has not settled it, and a task is left out if its tables would not fit the heap.
 */
public final class Portfolio {
    private static final long NANOS_ALONE = 10_000_000;
    private static final int MAX_THREADS = 256;
    private static final long CELLS_ALONE = 200_000;
    private static final double BYTES_PER_CELL = 50;
    private static final double USABLE_HEAP = 0.75;

    /** Annealing from the flow needs about the time to move each copy this often. */
    private static final double SWEEPS_TO_ANNEAL = 150;

    /** With less than this, a descent runs beside it. */
    private static final double SWEEPS_TO_ANNEAL_SURELY = 600;

    /** Beside a walk, neighbourhoods are a second opinion; without one they do the improving. */
    private static final double NEIGHBOURHOODS_ALONE = 2;

    private static final double NEIGHBOURHOODS_BESIDE_WALK = 0.05;

    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final Job job;
    private final FastRandom random;
    private final int threads;

    /** Prepares a search on at most this many threads; a repeatable budget gets one. */
    public Portfolio(Tables tables, Incumbent incumbent, Budget budget, int threads, long seed) {
        job = new Job(tables, incumbent, budget.until(() -> incumbent.done() || failure.get() != null));
        random = new FastRandom(seed);
        this.threads = budget.repeatable() ? 1 : Math.min(threads, MAX_THREADS);
    }

    /** Returns whether the n × m tables of a search fit the heap. */
    public static boolean fits(Instance instance) {
        return spareBytes(instance) > 0 && (long) instance.agentCount() * instance.itemCount() < Integer.MAX_VALUE / 2;
    }

    /** Returns how many incremental checks fit the heap beside those tables. */
    public static int walksThatFit(Instance instance) {
        long n = instance.agentCount();
        return n * n > Integer.MAX_VALUE ? 0 : (int) Math.max(0, spareBytes(instance) / EnvyTracker.bytesFor(instance));
    }

    private static double spareBytes(Instance instance) {
        return USABLE_HEAP * Runtime.getRuntime().maxMemory()
                - BYTES_PER_CELL * instance.agentCount() * instance.itemCount();
    }

    /** Runs everything. */
    public void runAll() {
        int walks = Math.min(Math.max(2, threads), walksThatFit(job.tables().instance));
        Bounding bounding = new Bounding(job, walks > 0, random.nextLong());
        List<Task> proving = new ArrayList<>(List.of(bounding));
        List<Task> walking = new ArrayList<>();
        List<Task> walkers = walkers(bounding, walks);
        for (int walk = 0; walk < walkers.size(); walk++) {
            (walk >= threads - 1 ? proving : walking).add(walkers.get(walk));
        }
        if (AllocationModel.fits(job.tables().instance)) {
            proving.add(new FirstSolution(job, random.nextLong()));
            proving.add(new BranchAndBound(job, bounding.relaxation, bounding::atRest));
            proving.add(new Neighbourhoods(
                    job, bounding.relaxation, bounding::atRest, NEIGHBOURHOODS_BESIDE_WALK, random.nextLong()));
        }
        run(proving, walking);
    }

    /** Returns a walk for each thread, the most promising first: which that is depends on the time for each copy. */
    private List<Task> walkers(Bounding bounding, int most) {
        double sweeps = job.budget().remaining()
                / ((double) job.tables().goal.totalSeats() * EnvyTracker.applyNanos(job.tables().ranks));
        boolean canDescend = job.incumbent().allocation() != null;
        boolean hurried = canDescend && sweeps < SWEEPS_TO_ANNEAL;
        List<Task> walkers = new ArrayList<>();
        if (canDescend && sweeps < SWEEPS_TO_ANNEAL_SURELY) {
            walkers.add(new Descent(job, bounding, random.nextLong()));
        }
        int annealers = Math.max(1, threads - walkers.size());
        for (int walk = 0; walk < annealers; walk++) {
            walkers.add(hurried ? walkers.size() : 0, new Annealing(job, bounding, hurried, random.nextLong()));
        }
        return walkers.subList(0, Math.min(most, walkers.size()));
    }

    /** Runs Choco alone, on the relaxation's bounds. */
    public void runChoco() {
        Bounding bounding = settledBounding(false);
        if (AllocationModel.fits(job.tables().instance)) {
            List<Task> proving = new ArrayList<>();
            proving.add(new FirstSolution(job, random.nextLong()));
            proving.add(new BranchAndBound(job, bounding.relaxation, bounding::atRest));
            List<Task> improving = new ArrayList<>();
            for (int lane = Math.min(1, threads - 1); lane < threads; lane++) {
                (lane == 0 ? proving : improving)
                        .add(new Neighbourhoods(
                                job, bounding.relaxation, bounding::atRest, NEIGHBOURHOODS_ALONE, random.nextLong()));
            }
            run(proving, improving);
        }
    }

    /** Runs OptaPlanner alone, from the relaxation's flow. */
    public void runOptaPlanner() {
        boolean fits = walksThatFit(job.tables().instance) > 0;
        Bounding.Advice advice = settledBounding(fits).advice();
        if (advice != null && !job.budget().exhausted()) {
            PlannerBridge.run(job, advice.start(), advice.guide(), random.nextLong());
        }
    }

    private Bounding settledBounding(boolean advises) {
        Bounding bounding = new Bounding(job, advises, random.nextLong());
        while (!bounding.atRest() && !bounding.overdue() && !job.budget().exhausted()) {
            bounding.run(job.budget().slice(NANOS_ALONE));
        }
        bounding.rest();
        return bounding;
    }

    /** Runs the first tasks on the caller's thread, and each of the others on a thread of its own. */
    private void run(List<Task> first, List<Task> others) {
        Lane lane = new Lane(first);
        boolean small = job.tables().cells() <= CELLS_ALONE;
        lane.run(job.budget(), others.isEmpty() ? Long.MAX_VALUE : small ? NANOS_ALONE : 0, false);
        if (others.isEmpty() || job.budget().exhausted()) {
            return;
        }
        List<Thread> started = new ArrayList<>();
        for (Task task : others) {
            Thread thread = new Thread(() -> guarded(new Lane(List.of(task))), "evenhand-search");
            thread.setDaemon(true);
            thread.start();
            started.add(thread);
        }
        guarded(lane);
        started.forEach(Portfolio::join);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** A failure on any thread stops them all, and is thrown again on the caller's. */
    private void guarded(Lane lane) {
        try {
            lane.run(job.budget(), Long.MAX_VALUE, true);
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    /** The lanes end within moments of each other, so an interrupt is kept for the caller and not acted on. */
    private static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
