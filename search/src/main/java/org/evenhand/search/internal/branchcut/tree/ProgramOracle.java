package org.evenhand.search.internal.branchcut.tree;

import java.util.List;
import org.evenhand.search.internal.budget.Budget;
import org.jspecify.annotations.Nullable;

/** What a search asks of the problem behind an {@link IntegerProgram}, which has more rows than can be written down. */
public interface ProgramOracle {
    /**
     * Returns some rows that every solution meets and a point does not. It may miss some, even at a whole point.
     *
     * @param upper each column's upper bound in all solutions that are still wanted
     */
    List<IntegerRow> violatedRows(double[] point, int[] upper, Budget budget);

    /** Judges a point whose decisions are whole. If they are a solution, the cutoff is at most its cost from now on. */
    void offer(double[] point, Budget budget);

    /** In a search under test, returns the decisions of a solution that must survive; otherwise null. */
    default double @Nullable [] knownDecisions() {
        return null;
    }

    /** Returns the least cost that is no longer wanted. It never rises. */
    long cutoff();
}
