package org.evenhand.search.internal.goal;

import java.util.List;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;

/**
 * One step of a lexicographic search: minimise a cost among the fair allocations that do as well as the best so far on
 * the costs before it. Where the problem can say that itself it does, and there is no ceiling: the copies to hand out are
 * its {@link Problem#minHandedOut}, those who must be served have a least size, and pairs that would break a ceiling
 * of 0 are forbidden.
 *
 * @param ceilings the other earlier costs, in their order
 * @param later the costs that come next, which settle ties
 */
public record Stage(Problem problem, Cost cost, List<Ceiling> ceilings, List<Cost> later) {
    /** The row that a cost is at most {@code max}. */
    public record Ceiling(Cost cost, long max) {}

    /** Makes a stage with nothing before or after it. */
    public Stage(Problem problem, Cost cost) {
        this(problem, cost, List.of(), List.of());
    }

    /** Returns this stage with so many of the later costs {@linkplain Cost#inTurn folded} into its own, for a descent. */
    public Stage withNextCosts(int count) {
        return count == 0 ? this : new Stage(problem, cost.inTurn(later.subList(0, count)), ceilings, List.of());
    }

    /** Returns whether an allocation that keeps the rules also meets what this stage adds to them. */
    public boolean admits(Allocation allocation) {
        for (int agent = 0; agent < problem.agents(); agent++) {
            if (allocation.size(agent) < problem.minSize(agent)) {
                return false;
            }
            for (int item : allocation.bundle(agent)) {
                if (problem.state(agent, item) == Problem.FORBIDDEN) {
                    return false;
                }
            }
        }
        return allocation.handedOut() >= problem.minHandedOut()
                && ceilings.stream().allMatch(ceiling -> ceiling.cost.of(allocation) <= ceiling.max);
    }
}
