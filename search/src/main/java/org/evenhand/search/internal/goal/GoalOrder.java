package org.evenhand.search.internal.goal;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * The goals of a search, and so its costs, in the order in which they count: first those that were asked for, then those
 * that only break ties. Allocations are compared by their costs from left to right.
 */
public final class GoalOrder {
    private final List<Goal> asked;
    private final List<Goal> all = new ArrayList<>();
    private final List<Cost> costs = new ArrayList<>();
    private final int askedCosts;

    public GoalOrder(List<Goal> asked, List<Goal> tieBreaks) {
        this.asked = List.copyOf(asked);
        all.addAll(asked);
        all.addAll(tieBreaks);
        all.forEach(goal -> costs.addAll(goal.costs()));
        askedCosts = asked.stream().mapToInt(goal -> goal.costs().size()).sum();
    }

    /** Returns the order in which any fair allocation will do. */
    public static GoalOrder none() {
        return new GoalOrder(List.of(), List.of());
    }

    public List<Goal> asked() {
        return asked;
    }

    public List<Cost> costs() {
        return costs;
    }

    /** Returns how many of the costs belong to the goals that were asked for. */
    public int askedCosts() {
        return askedCosts;
    }

    /**
     * Returns how many of the first costs are exact. A rounded cost is no sound ceiling, since an allocation that is truly
     * better may be worse once it is rounded.
     */
    public int exactCosts() {
        return all.stream()
                .takeWhile(Goal::exact)
                .mapToInt(goal -> goal.costs().size())
                .sum();
    }

    /** Returns whether a cost is the first of its goal's. */
    public boolean opensGoal(int index) {
        return index == 0 || endOfGoal(index - 1) == index;
    }

    /** Returns the index after the last cost of the goal that a cost belongs to. */
    public int endOfGoal(int index) {
        int end = 0;
        for (int goal = 0; end <= index; goal++) {
            end += all.get(goal).costs().size();
        }
        return end;
    }

    /** Returns each of the costs of an allocation. */
    public long[] measure(Allocation allocation) {
        long[] values = new long[costs.size()];
        int at = 0;
        for (Goal goal : all) {
            long[] own = goal.measure(allocation);
            System.arraycopy(own, 0, values, at, own.length);
            at += own.length;
        }
        return values;
    }

    /** Returns whether no allocation has less of a cost than of the one before it. */
    public boolean coversPrevious(int index) {
        return costs.get(index).shape == Cost.Shape.COVERS_PREVIOUS;
    }

    /**
     * Returns the stage that minimises one of the costs.
     *
     * @param best the costs of the best allocation so far; only the first stage can do without
     */
    public Stage stage(Problem whole, int index, long @Nullable [] best) {
        return stage(whole, index, best, index + 1);
    }

    /** Returns that stage with ceilings on only so many of the first costs. */
    public Stage stage(Problem whole, int index, long @Nullable [] best, int ceilingCount) {
        if (costs.isEmpty()) {
            return new Stage(whole, Cost.zero(whole));
        }
        Problem problem = whole;
        List<Stage.Ceiling> ceilings = new ArrayList<>();
        for (int earlier = 0; best != null && earlier < Math.min(index + 1, ceilingCount); earlier++) {
            Cost cost = costs.get(earlier);
            if (cost.countsCopiesLeft()) {
                problem = problem.handingOut(whole.seats() - best[earlier]);
            } else if (cost.shape == Cost.Shape.UNSERVED && earlier < index && best[earlier] == cost.least(0)) {
                problem =
                        problem.serving(agent -> whole.maxSize(agent) > 0 && cost.ofStep(whole.items() + agent, 1) < 0);
            } else if (earlier < index && !isImplied(earlier, Math.min(index, ceilingCount), best, problem)) {
                if (best[earlier] == cost.floor(problem.minHandedOut())
                        && !cost.hasCountCosts()
                        && cost.loads() == null) {
                    problem = onlyCheapest(problem, cost, best[earlier], ceilings);
                } else {
                    ceilings.add(new Stage.Ceiling(cost, best[earlier]));
                }
            }
        }
        return new Stage(problem, costs.get(index), ceilings, costs.subList(index + 1, costs.size()));
    }

    private boolean isImplied(int earlier, int index, long[] best, Problem problem) {
        Cost cost = costs.get(earlier);
        boolean byNext = earlier + 1 < index && coversPrevious(earlier + 1) && best[earlier + 1] == best[earlier];
        return byNext || best[earlier] >= cost.largest() || problem.seats() == 0;
    }

    /** A cost at its floor allows only the cheapest pairs. Unless those are free, it also allows no further copy. */
    private static Problem onlyCheapest(Problem problem, Cost cost, long max, List<Stage.Ceiling> ceilings) {
        if (cost.floor(problem.maxHandedOut()) > max) {
            ceilings.add(new Stage.Ceiling(cost, max));
        }
        return problem.forbidding((agent, slot) -> cost.ofSlot(agent, slot) > cost.floor(1));
    }
}
