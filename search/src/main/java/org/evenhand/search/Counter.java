package org.evenhand.search;

import java.util.Optional;
import java.util.function.Consumer;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.search.internal.exact.AllocationModel;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/** Counts fair allocations by depth-first search, which meets each once and so needs to remember none. */
final class Counter {
    private static final Count NONE_FOUND = new Count(0, false);
    private static final Count NONE = new Count(0, true);

    private Counter() {}

    static Count count(Instance whole, SearchOptions options, Consumer<Allocation> listener) {
        Instance instance = Search.withoutDropouts(whole, options);
        // With the least envy still to find, each of the two searches gets half the effort.
        long effort = options.leastEnvy() ? options.effort() - options.effort() / 2 : options.effort();
        Budget budget = Budget.of(effort, options.timeLimit(), options.cancelled());
        int maxEnvy = options.fairness().maxEnvy();
        if (options.leastEnvy()) {
            Result least = Evenhand.solve(
                    whole,
                    options.withObjective(Objective.NONE)
                            .withEngine(Engine.AUTO)
                            .withEffort(effort));
            if (!least.leastEnvy().map(LeastEnvy::proved).orElse(false)) {
                return least.status() == Status.INFEASIBLE ? NONE : NONE_FOUND;
            }
            maxEnvy = least.leastEnvy().orElseThrow().envy();
        }
        return count(new Problem(instance, maxEnvy), options.seed(), budget, listener);
    }

    private static Count count(Problem problem, long seed, Budget budget, Consumer<Allocation> listener) {
        if (CountingArguments.find(problem).isPresent()) {
            return NONE;
        }
        Optional<AllocationModel> built = AllocationModel.build(problem, budget);
        if (built.isEmpty()) {
            return NONE_FOUND;
        }
        AllocationModel model = built.get();
        Solver solver = model.model().getSolver();
        solver.setSearch(model.branching(seed));
        solver.addStopCriterion(model.stopCriterion(budget));
        long checkNanos =
                500 + 3L * problem.instance().agentCount() * problem.instance().itemCount();
        long count = 0;
        while (solver.solve()) {
            Allocation allocation = model.allocation();
            if (!problem.accepts(allocation)) {
                throw new IllegalStateException("Exact search found " + allocation + ", which fails the full check.");
            }
            budget.spend(checkNanos);
            count++;
            listener.accept(allocation);
        }
        return new Count(count, solver.getSearchState() == SearchState.TERMINATED);
    }
}
