package org.evenhand.search.internal.choco.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;

/** Lists a problem's fair allocations by depth-first search, which meets each once and so needs to remember none. */
public final class Enumeration {
    private Enumeration() {}

    /** Hands each allocation to a listener after the full check, and returns whether that was all of them. */
    public static boolean run(Problem problem, long seed, Budget budget, Consumer<Allocation> listener) {
        Optional<AllocationModel> built = AllocationModel.build(problem, budget);
        if (built.isEmpty()) {
            return false;
        }
        AllocationModel model = built.get();
        Solver solver = model.model().getSolver();
        solver.setSearch(model.branching(seed));
        solver.addStopCriterion(model.stopCriterion(budget));
        long checkNanos = Rates.OBJECTS + Rates.STEP * problem.agents() * problem.items();
        while (solver.solve()) {
            Allocation allocation = model.allocation();
            if (!problem.accepts(allocation)) {
                throw new IllegalStateException("Exact search found " + allocation + ", which fails the full check.");
            }
            budget.spend(checkNanos);
            listener.accept(allocation);
        }
        return solver.getSearchState() == SearchState.TERMINATED;
    }
}
