package org.evenhand.search;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.choco.model.Enumeration;
import org.evenhand.search.internal.explain.CountingArguments;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.NumberColumn;
import org.evenhand.verifier.internal.forms.SeveralEach;

/** One count of the fair allocations, from the user's options to the {@link Count}. */
final class Counter {
    private static final Count NONE_FOUND = new Count(0, false);
    private static final Count NONE = new Count(0, true);

    private Counter() {}

    static Count count(Instance whole, SearchOptions options, Consumer<Allocation> listener) {
        Instance instance = Search.withoutDropouts(whole, options);
        // With the least envy still to find, each of the two searches gets half the effort.
        long effort = options.leastEnvy() ? options.effort() - options.effort() / 2 : options.effort();
        Budget budget = Budget.of(effort, options.timeLimit(), options.cancelled());
        int maxEnvy = options.maxEnvy();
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
        Problem problem = Problem.of(instance, maxEnvy);
        if (CountingArguments.find(problem).isPresent()) {
            return NONE;
        }
        long[] found = {0};
        Set<List<IntList>> seen = NumberColumn.COPY_NUMBERS.isUsedIn(instance) ? new HashSet<>() : null;
        boolean complete = Enumeration.run(problem, options.seed(), budget, allocation -> {
            if (seen == null || seen.add(SeveralEach.upToCopies(allocation))) {
                found[0]++;
                listener.accept(allocation);
            }
        });
        return new Count(found[0], complete);
    }
}
