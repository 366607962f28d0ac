package org.evenhand.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evenhand.search.internal.bound.Relaxation;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Goal;
import org.evenhand.search.internal.core.Incumbent;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.search.internal.core.Tables;
import org.evenhand.search.internal.local.RankPolish;
import org.evenhand.search.internal.local.RoundRobin;
import org.evenhand.search.internal.portfolio.Portfolio;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/** One search at one standard of fairness: counting arguments, then round robin, then the engine. */
final class Attempt {
    final Problem problem;
    final Incumbent incumbent;

    /** The counting argument, if one shows that nothing is fair. */
    final Optional<Reason> counted;

    private final Goal goal;
    private @Nullable Tables tables;

    Attempt(Problem problem, Goal goal, boolean firstWillDo, Consumer<Incumbent> listener) {
        this.problem = problem;
        this.goal = goal;
        incumbent = new Incumbent(problem, goal, firstWillDo, listener);
        counted = CountingArguments.find(problem);
    }

    /** Searches, after trying some allocations that may be fair already. */
    void run(List<Allocation> known, SearchOptions options, Budget budget) {
        if (counted.isPresent()) {
            return;
        }
        known.forEach(incumbent::offer);
        if (!incumbent.done()) {
            pickInTurn();
        }
        if (incumbent.done()
                || budget.exhausted()
                || options.engine() == Engine.ROUND_ROBIN
                || !Portfolio.fits(problem.instance())
                || !Relaxation.canBound(goal)) {
            return;
        }
        tables = new Tables(problem, goal, incumbent.cost());
        incumbent.raiseBound(tables.cheapestTotal());
        Portfolio portfolio = new Portfolio(tables, incumbent, budget, options.threads(), options.seed());
        switch (options.engine()) {
            case CHOCO -> portfolio.runChoco();
            case OPTAPLANNER -> portfolio.runOptaPlanner();
            default -> portfolio.runAll();
        }
    }

    /** Where copies may be left over and picking to the end is unfair, fewer rounds are tried: one short, then by halves. */
    private void pickInTurn() {
        Allocation picked = RoundRobin.pick(problem);
        incumbent.offer(picked);
        int all = IntStream.range(0, problem.instance().agentCount())
                .map(picked::size)
                .max()
                .orElse(0);
        for (int rounds = all;
                rounds > 0
                        && incumbent.allocation() == null
                        && problem.instance().leftovers(); ) {
            rounds = rounds == all ? rounds - 1 : rounds / 2;
            incumbent.offer(RoundRobin.pick(problem, rounds));
        }
    }

    boolean infeasible() {
        return counted.isPresent() || (incumbent.proved() && incumbent.allocation() == null);
    }

    /** Returns a fair allocation that costs no more than the one given, with a lower rank sum if one is near. */
    Allocation polished(Allocation best, Budget budget) {
        if (incumbent.cost() == 0 || budget.exhausted() || Portfolio.walksThatFit(problem.instance()) == 0) {
            return best;
        }
        Allocation polished =
                RankPolish.polish(tables == null ? new Tables(problem, goal, incumbent.cost()) : tables, best, budget);
        incumbent.offer(polished);
        return problem.accepts(polished) ? polished : best;
    }
}
