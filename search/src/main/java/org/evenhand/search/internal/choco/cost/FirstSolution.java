package org.evenhand.search.internal.choco.cost;

import org.chocosolver.solver.Solver;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Task;
import org.evenhand.search.internal.choco.model.AllocationModel;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.jspecify.annotations.Nullable;

/** While no fair allocation is known, looks for any at all or proves that there is none: blind to cost, with learning. */
public final class FirstSolution implements Task {

    /** A variable with its watchers and literals, and the filters' tables. */
    private static final double BYTES_PER_PAIR = 400;

    /** The same claim as a neighbourhood search, which may as well be the first to find an allocation. */
    private static final double SHARE = 2;

    private final SearchContext context;
    private final long seed;
    private @Nullable AllocationModel model;
    private boolean finished;
    private Budget current;

    public FirstSolution(SearchContext context, long seed) {
        this.context = context;
        this.seed = seed;
        current = context.budget();
    }

    public static double bytesFor(Problem problem) {
        return BYTES_PER_PAIR * problem.agents() * problem.items();
    }

    @Override
    public double share() {
        return finished || context.incumbent().allocation() != null ? 0 : SHARE;
    }

    @Override
    public void run(Budget slice) {
        current = slice;
        boolean found;
        if (model == null) {
            model = AllocationModel.build(context.problem(), true, context.budget())
                    .orElse(null);
            if (model == null) {
                finished = true;
                return;
            }
            Solver solver = model.model().getSolver();
            solver.addStopCriterion(() -> current.exhausted());
            found = model.findAny(seed, context.budget()).isPresent();
        } else {
            found = model.model().getSolver().solve();
        }
        if (found) {
            context.incumbent().offer(model.allocation(), Method.CHOCO);
        } else if (model.provedInfeasible()) {
            context.incumbent().raiseBound(Long.MAX_VALUE, Method.CHOCO);
        }
    }
}
