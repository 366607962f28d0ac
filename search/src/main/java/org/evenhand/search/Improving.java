package org.evenhand.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.portfolio.MemoryPlan;
import org.evenhand.search.internal.problem.NoWorse;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.verifier.Allocation;

/**
 * The trades after a repair that help somebody and hurt nobody. They are found all at once, by a solve under rows that leave
 * nobody worse off. When that solve is proved, no fair allocation is better for one agent and as good for all.
 *
 * @param outcome how many agents are better off, and whether no further such trade exists
 */
record Improving(Allocation allocation, GoalOutcome outcome) {
    static final String GOAL = "improved";

    /** Improves an allocation that is fair in a problem, and each of whose items has a slot there. */
    static Improving of(Allocation repaired, Problem problem, SearchOptions options, MemoryPlan memory, Budget budget) {
        List<RowGroup> rows = new ArrayList<>(problem.groups());
        rows.addAll(NoWorse.than(repaired, problem.pairs()));
        Problem noWorse = new Problem(problem.pairs(), rows, problem.maxEnvy());
        Attempt attempt = new Attempt(noWorse, Goals.ofImprovement(noWorse, repaired), memory, board -> {}, null);
        attempt.run(List.of(repaired), options, budget);
        Scoreboard board = attempt.board;
        Allocation best = Optional.ofNullable(board.allocation()).orElseThrow();
        long better = IntStream.range(0, problem.agents())
                .filter(agent -> !Arrays.equals(sortedRanks(best, agent), sortedRanks(repaired, agent)))
                .count();
        return new Improving(
                best,
                new GoalOutcome(GOAL, (double) better, OptionalDouble.empty(), board.settled(), Optional.empty()));
    }

    private static int[] sortedRanks(Allocation allocation, int agent) {
        return Arrays.stream(allocation.ranks(agent)).sorted().toArray();
    }
}
