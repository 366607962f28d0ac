package org.evenhand.search.internal.annealing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.scoreboard.Hints;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/** The local search of one stage: makes its tasks, and holds what their walks share. */
public final class LocalSearch {
    /** Annealing from the flow needs about the time to move each seat this often. */
    private static final double SWEEPS_TO_ANNEAL = 150;

    /** With less than this, a descent runs beside it. */
    private static final double SWEEPS_TO_ANNEAL_SURELY = 600;

    final SearchContext context;
    final SearchSpace space;
    final CostLevels levels;

    /** Whoever holds this makes the next guide, while the other walks go on with the last. */
    private final ReentrantLock guiding = new ReentrantLock();

    private volatile @Nullable Guide guide;
    private volatile @Nullable Hints guidedBy;

    public LocalSearch(SearchContext context) {
        this.context = context;
        space = new SearchSpace(context.problem());
        levels = CostLevels.of(context.stage());
    }

    public SearchSpace space() {
        return space;
    }

    /** Returns the costs that a position must keep for a walk. */
    List<Cost> costs() {
        return levels.costs();
    }

    /**
     * Returns a task for each thread, and a descent if time is short; the most promising come first.
     *
     * @param hintsWillCome whether a bound will publish hints, if there are none yet
     */
    public List<Task> tasks(int threads, boolean hintsWillCome, FastRandom random) {
        double sweeps = context.budget().remaining() / space.sweepNanos();
        boolean hurried = sweeps < SWEEPS_TO_ANNEAL;
        List<Task> tasks = new ArrayList<>();
        tasks.add(new Annealing(this, hurried, hintsWillCome, random.nextLong()));
        // Short lists leave little envy in a flow, so there mending is as sure as a descent.
        boolean mayFail = context.problem().pairs().full() && sweeps < SWEEPS_TO_ANNEAL_SURELY;
        if (mayFail && context.incumbent().allocation() != null) {
            // Without hints, a descent is the one that can start at once.
            tasks.add(hurried && context.hints() == null ? 0 : 1, new Descent(this, false, random.nextLong()));
        }
        while (tasks.size() < threads) {
            tasks.add(new Annealing(this, hurried, hintsWillCome, random.nextLong()));
        }
        return tasks;
    }

    /** Descends greedily from the incumbent among fair allocations, until the budget ends. */
    public void descend(long seed) {
        new Descent(this, true, seed).run(context.budget());
    }

    /** Returns where annealing sets out from: the relaxation's allocation, the incumbent, or else round robin. */
    public Allocation start() {
        Hints hints = context.hints();
        Allocation best = context.incumbent().allocation();
        if (hints != null) {
            return hints.start();
        }
        // In the stage of the copies, the incumbent may be a round robin that stopped early to stay fair.
        return annealsOwnCost() && best != null ? best : RoundRobin.pick(context.problem(), context.budget());
    }

    @Nullable
    Walk walkFrom(Allocation start, long seed) {
        try {
            Position position = new Position(space, costs(), space.holders(start), new Checkpoint(context.budget()));
            context.budget().spend(space.setUpNanos());
            return new Walk(this, position, seed);
        } catch (Checkpoint.BudgetEnded ended) {
            return null;
        }
    }

    /** Returns the annealed cost's typical difference. Hints for a cost of holders alone may be about the next cost. */
    double unit() {
        Hints hints = context.hints();
        Cost cost = levels.annealedCost();
        if (hints == null || !cost.hasPairCosts()) {
            return Energy.typicalDifference(context.problem(), cost);
        }
        return annealsOwnCost()
                ? hints.unit()
                : Math.max(hints.unit(), Energy.typicalDifference(context.problem(), cost));
    }

    private boolean annealsOwnCost() {
        return levels.own() == levels.annealed();
    }

    /** Returns the guide, and makes the first. */
    Guide guide(Energy energy, FastRandom random) {
        guiding.lock();
        try {
            Guide known = guide;
            return known == null ? makeGuide(energy, random) : known;
        } finally {
            guiding.unlock();
        }
    }

    /** Returns a guide by the latest hints if one can be had without waiting, and otherwise the present one. */
    @SuppressWarnings("ReferenceEquality") // New hints are a new object.
    Guide newerGuide(Energy energy, FastRandom random, Guide present) {
        // Later hints about the number of copies say nothing about the annealed cost.
        if (context.hints() != guidedBy && (guidedBy == null || annealsOwnCost()) && guiding.tryLock()) {
            try {
                return context.hints() == guidedBy ? present : makeGuide(energy, random);
            } catch (Checkpoint.BudgetEnded ended) {
                return present;
            } finally {
                guiding.unlock();
            }
        }
        return Objects.requireNonNullElse(guide, present);
    }

    private Guide makeGuide(Energy energy, FastRandom random) {
        Hints hints = context.hints();
        Guide made = new Guide(context.problem(), energy, hints, random, new Checkpoint(context.budget()));
        context.budget().spend(Guide.nanosFor(context.problem()));
        guide = made;
        guidedBy = hints;
        return made;
    }
}
