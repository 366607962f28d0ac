package org.evenhand.search.internal.portfolio;

import java.util.List;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.flow.LexicographicFlow;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Hints;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * The first try of a search: one flow that is best for all the goals in turn. It bounds them all, it ends the search if it
 * is fair, and otherwise local search sets out from it.
 */
final class IdealFlow {
    /** Beyond this many slots of long rankings, the simplex is quicker, as it looks at few of them. */
    private static final long MOST_FULL_SLOTS = 500_000;

    /** A restart costs a whole flow, and a third seldom places what two did not. */
    private static final int MOST_RESTARTS = 2;

    /** Ties are broken for as long again as the goals took, and for this long at least. */
    private static final long LEAST_NANOS_FOR_TIES = 500_000_000;

    private final Scoreboard board;
    private final Problem problem;
    private final LexicographicFlow flow;
    private @Nullable Allocation start;

    /** Whether the flow's values are limits that the scoreboard lacks. */
    private boolean bounding = true;

    IdealFlow(Scoreboard board, long seed, Budget budget) {
        this.board = board;
        problem = board.problem();
        flow = new LexicographicFlow(problem, seed, budget);
    }

    static boolean suits(Problem problem) {
        return !problem.pairs().full() || problem.pairs().count() <= MOST_FULL_SLOTS || !problem.envyMatters();
    }

    void run(Budget budget) {
        List<Cost> costs = board.order().costs();
        int asked = board.order().askedCosts();
        List<Cost> goals = asked == 0 ? List.of(SumGoal.copies(problem).costs().get(0)) : costs.subList(0, asked);
        bounding = asked > 0;
        if (bounding
                && goals.get(0).countsCopiesLeft()
                && problem.envyMatters()
                && !assumeMostCopies(goals.get(0), budget)) {
            return;
        }
        // A flow that is sure to be fair has its ties broken first, which saves checking it twice.
        if (bounding && problem.isFlow() && flow.minimise(goals, budget)) {
            flow.minimise(costs.subList(asked, costs.size()), forTies(budget));
        }
        boolean solved = solve(goals, budget);
        for (int restarts = 0;
                solved
                        && !board.settled()
                        && !problem.envyMatters()
                        && restarts < MOST_RESTARTS
                        && flow.restartWithFewerHubs(budget);
                restarts++) {
            solved = solve(goals, budget);
        }
        if (solved && board.settled() && asked > 0 && costs.size() > asked) {
            solve(costs, forTies(budget));
        }
    }

    private static Budget forTies(Budget budget) {
        return budget.slice(Math.max(LEAST_NANOS_FOR_TIES, budget.used()));
    }

    /**
     * The more copies are handed out, the higher the quotas. Only allocations that hand out as many as the flow can need the
     * later bounds, so those quotas may be assumed. Returns false if the search for the flow has ended.
     */
    private boolean assumeMostCopies(Cost left, Budget budget) {
        if (!flow.minimise(List.of(left), budget)) {
            return conclude();
        }
        long leastLeft = flow.values()[0];
        board.setIdeal(flow.values());
        flow.restart(problem.handingOut(problem.seats() - leastLeft), budget);
        if (!flow.minimise(List.of(left), budget) && flow.infeasible()) {
            board.setIdeal(new long[] {leastLeft + 1});
            bounding = false;
            flow.restart(problem, budget);
        }
        return true;
    }

    /** Minimises the costs that the flow has not, and offers what comes of it. Returns whether it got through all. */
    private boolean solve(List<Cost> costs, Budget budget) {
        int before = flow.values().length;
        if (before < costs.size() && !flow.infeasible()) {
            flow.minimise(costs.subList(before, costs.size()), budget);
        }
        int done = flow.values().length;
        if (done == 0) {
            return conclude();
        }
        if (bounding) {
            board.setIdeal(flow.values());
        }
        if (done > before || start == null) {
            start = flow.allocation();
            board.offer(start, Method.FLOW);
        }
        return done >= costs.size();
    }

    private boolean conclude() {
        if (flow.infeasible()) {
            board.setInfeasible();
        }
        return false;
    }

    /** Returns hints for the stage of one of the costs, if there is a flow. */
    @Nullable
    Hints hints(int index) {
        return start == null || flow.values().length == 0 ? null : flow.hints(index, start);
    }
}
