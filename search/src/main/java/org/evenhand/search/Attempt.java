package org.evenhand.search;

import java.util.List;
import java.util.function.Consumer;
import org.evenhand.search.internal.annealing.RoundRobin;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.explain.CountingArguments;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.portfolio.MemoryPlan;
import org.evenhand.search.internal.portfolio.Portfolio;
import org.evenhand.search.internal.portfolio.StagedSearch;
import org.evenhand.search.internal.priority.DeferredAcceptance;
import org.evenhand.search.internal.priority.ProvedCutoffs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/** One search at one standard of fairness: deferred acceptance or round robin, counting arguments if that fails, and then the engine. */
final class Attempt {
    final Problem problem;
    final Scoreboard board;
    private final MemoryPlan memory;

    Attempt(
            Problem problem,
            GoalOrder goals,
            MemoryPlan memory,
            Consumer<Scoreboard> listener,
            @Nullable Allocation sentinel) {
        this.problem = problem;
        this.memory = memory;
        board = new Scoreboard(ProvedCutoffs.narrow(problem), goals, listener, sentinel);
    }

    /** Searches, after trying some allocations that may be fair already. */
    void run(List<Allocation> known, SearchOptions options, Budget budget) {
        known.forEach(allocation -> board.offer(allocation, Method.START));
        switch (options.engine()) {
            case AUTO -> search(Portfolio::runAll, options, budget);
            case CHOCO -> search(Portfolio::runChoco, options, budget);
            case OPTAPLANNER -> search(Portfolio::runOptaPlanner, options, budget);
            case ROUND_ROBIN -> {
                pickUnlessSettled(budget);
                countUnlessFound();
            }
        }
    }

    /** Round robin comes first, so that there is an answer whenever time runs out, unless the flow is sure to be one. */
    private void search(Consumer<Portfolio> engine, SearchOptions options, Budget budget) {
        StagedSearch search = new StagedSearch(board, engine, memory, options.threads(), options.seed());
        boolean isFlow = problem.isFlow() && board.order().askedCosts() > 0;
        if (!isFlow) {
            pickUnlessSettled(budget);
        }
        countUnlessFound();
        if (!board.infeasible()) {
            search.runFlow(budget);
            if (isFlow) {
                pickUnlessSettled(budget);
            }
            search.runStages(budget);
        }
    }

    private void pickUnlessSettled(Budget budget) {
        boolean defers = problem.claimsMatter() && !problem.instance().allChores();
        if (defers && !board.settled()) {
            DeferredAcceptance.offerTo(board, budget);
        }
        if (!board.settled() && !(defers && board.leader() != null && problem.oneEachAtMost())) {
            RoundRobin.offerTo(board, budget);
        }
    }

    private void countUnlessFound() {
        if (board.leader() == null && CountingArguments.find(problem).isPresent()) {
            board.setInfeasible();
        }
    }

    boolean infeasible() {
        return board.infeasible();
    }
}
