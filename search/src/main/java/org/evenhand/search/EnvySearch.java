package org.evenhand.search;

import java.util.List;
import java.util.Optional;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.portfolio.MemoryPlan;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least envy that the rules allow. It first keeps the rules alone, then asks for ever less envy: SD-EF1 first,
 * as that is usually within reach, and from there by doubling and halving.
 */
final class EnvySearch {
    /** The search for an allocation that merely keeps the rules. */
    final Attempt rulesAlone;

    private final Problem problem;
    private final SearchOptions options;
    private final MemoryPlan memory;
    private @Nullable Allocation best;
    private int envy;

    /** Every smaller envy is proved impossible. */
    private int floor;

    /** Prepares a search, given that every envy below {@code floor} is impossible. */
    EnvySearch(Problem problem, SearchOptions options, MemoryPlan memory, int floor) {
        this.problem = problem;
        this.options = options;
        this.floor = floor;
        this.memory = memory;
        rulesAlone = attempt(Integer.MAX_VALUE);
    }

    /** Searches. The rules alone may take the whole budget, and the rest at most this share of what is then left. */
    void run(List<Allocation> known, Budget whole, double share) {
        if (floor <= problem.instance().itemCount()) {
            learn(rulesAlone, known, whole);
        }
        Budget budget = whole.share(share);
        int untried = floor;
        while (best != null && floor < envy && !budget.exhausted()) {
            boolean lastTry = untried >= envy - 1;
            int asked = lastTry ? envy - 1 : Math.max(1, Math.min(2 * untried - 1, (untried + envy - 1) / 2));
            Attempt attempt = attempt(asked);
            learn(attempt, List.of(), budget.share(lastTry ? 1 : 0.4));
            if (attempt.infeasible()) {
                floor = asked + 1;
            } else if (lastTry && envy > asked) {
                return;
            }
            untried = envy > asked ? asked + 1 : untried;
        }
    }

    private Attempt attempt(int maxEnvy) {
        return new Attempt(problem.withMaxEnvy(maxEnvy), GoalOrder.none(), memory, board -> {}, null);
    }

    private void learn(Attempt attempt, List<Allocation> known, Budget budget) {
        attempt.run(known, options, budget);
        Allocation found = attempt.board.allocation();
        if (found != null) {
            best = found;
            envy = Verifier.verify(found).envy();
        }
    }

    /** Returns an allocation with the least envy found. */
    Optional<Allocation> allocation() {
        return Optional.ofNullable(best);
    }

    Optional<LeastEnvy> leastEnvy() {
        return allocation().map(found -> new LeastEnvy(envy, floor >= envy));
    }
}
