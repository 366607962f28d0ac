package org.evenhand.search.internal.linear;

import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Task;
import org.evenhand.search.internal.linear.tree.BranchAndCut;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.run.SearchContext;
import org.jspecify.annotations.Nullable;

/** Branch and cut over all the open pairs of a stage. It raises the bound, finds allocations, and in the end proves. */
public final class LinearSearch implements Task {
    private static final long MOST_COLUMNS = 300_000;

    private final SearchContext context;
    private final long seed;
    private @Nullable PairSearch search;

    /** Prepares the search of a stage that {@link #fits}. Nothing is built until it runs. */
    public LinearSearch(SearchContext context, long seed) {
        this.context = context;
        this.seed = seed;
    }

    /** Returns whether a problem is small enough for its whole relaxation to be solved. */
    public static boolean fits(Problem problem) {
        return PairColumns.countOpen(problem) <= MOST_COLUMNS;
    }

    /** Returns about the most memory that the search takes. */
    public static double bytesFor(Problem problem) {
        return BranchAndCut.bytesFor(PairColumns.countOpen(problem));
    }

    public String debug() {
        return search == null ? "" : search.tree.debug();
    }

    @Override
    public double share() {
        return context.incumbent().done() ? 0 : 1;
    }

    @Override
    public void run(Budget slice) {
        if (search == null) {
            Problem problem = context.problem();
            search = new PairSearch(context.incumbent(), PairColumns.whole(problem), new RankedItems(problem), seed, slice);
        }
        search.tree.run(slice);
        context.incumbent().raiseBound(search.tree.bound());
    }
}
