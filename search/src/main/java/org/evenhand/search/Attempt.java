package org.evenhand.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.explain.CountingArguments;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.local.RoundRobin;
import org.evenhand.search.internal.portfolio.MemoryPlan;
import org.evenhand.search.internal.portfolio.Portfolio;
import org.evenhand.search.internal.portfolio.StagedSearch;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.run.Scoreboard;
import org.evenhand.verifier.Allocation;

/** One search at one standard of fairness: counting arguments, then round robin, then the engine. */
final class Attempt {
    final Problem problem;
    final Scoreboard board;

    /** Whether a counting argument shows that nothing is fair. */
    private final boolean refuted;

    private final MemoryPlan memory;

    Attempt(Problem problem, GoalOrder goals, MemoryPlan memory, Consumer<Scoreboard> listener) {
        this.problem = problem;
        this.memory = memory;
        board = new Scoreboard(problem, goals, listener);
        refuted = CountingArguments.find(problem).isPresent();
    }

    /** Searches, after trying some allocations that may be fair already. */
    void run(List<Allocation> known, SearchOptions options, Budget budget) {
        if (refuted) {
            return;
        }
        known.forEach(board::offer);
        switch (options.engine()) {
            case AUTO -> search(Portfolio::runAll, options, budget);
            case CHOCO -> search(Portfolio::runChoco, options, budget);
            case OPTAPLANNER -> search(Portfolio::runOptaPlanner, options, budget);
            case ROUND_ROBIN -> pickUnlessSettled();
        }
    }

    /** Round robin comes first, so that there is an answer whenever time runs out, unless the flow is sure to be one. */
    private void search(Consumer<Portfolio> engine, SearchOptions options, Budget budget) {
        StagedSearch search = new StagedSearch(board, engine, memory, options.threads(), options.seed());
        boolean isFlow = !problem.envyMatters() && problem.rows().count() == 0;
        if (!isFlow) {
            pickUnlessSettled();
        }
        search.runFlow(budget);
        if (isFlow) {
            pickUnlessSettled();
        }
        search.runStages(budget);
    }

    private void pickUnlessSettled() {
        if (!board.settled()) {
            pickInTurn();
        }
    }

    /** Where copies may be left over and picking to the end is unfair, fewer rounds are tried: one short, then by halves. */
    private void pickInTurn() {
        var old = org.evenhand.search.internal.core.Problem.of(problem);
        Allocation picked = RoundRobin.pick(old);
        board.offer(picked);
        int all = IntStream.range(0, problem.agents()).map(picked::size).max().orElse(0);
        for (int rounds = all; rounds > 0 && board.leader() == null && problem.minHandedOut() < problem.seats(); ) {
            rounds = rounds == all ? rounds - 1 : rounds / 2;
            board.offer(RoundRobin.pick(old, rounds));
        }
    }

    boolean infeasible() {
        return refuted || board.infeasible();
    }
}
