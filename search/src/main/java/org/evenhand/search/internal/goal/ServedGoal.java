package org.evenhand.search.internal.goal;

import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Instance;

/**
 * The fewest agents that hold nothing, of those that have no chores. Where everybody gets at most one item, that follows
 * from the copies handed out, which are settled first. The goal then has no cost, and takes no time. Nor has it where nobody can be left out.
 */
final class ServedGoal implements Goal {
    private final String name;
    private final int agents;
    private final boolean followsFromCopies;
    private final List<Cost> costs;

    ServedGoal(String name, Problem problem) {
        this.name = name;
        Instance instance = problem.instance();
        agents = problem.agents();
        followsFromCopies = problem.oneEachAtMost() && !instance.hasChores() && !instance.hasLengths();
        boolean[] mayLack = new boolean[agents];
        for (int agent = 0; agent < agents && !followsFromCopies; agent++) {
            mayLack[agent] =
                    !instance.allChores() && instance.chores(agent).length == 0 && mayHoldNothing(problem, agent);
        }
        costs = IntStream.range(0, agents).noneMatch(agent -> mayLack[agent])
                ? List.of()
                : List.of(Cost.ofSizes(problem, (agent, size) -> size == 0 && mayLack[agent] ? 1 : 0)
                        .shaped(Cost.Shape.UNSERVED));
    }

    /** Where every copy is handed out, the quotas mostly show that fairness leaves nobody out. */
    private static boolean mayHoldNothing(Problem problem, int agent) {
        if (problem.minSize(agent) > 0 || problem.instance().leftovers()) {
            return problem.minSize(agent) == 0;
        }
        int[] quotas = problem.quotas().byTier(agent);
        return quotas.length == 0 || quotas[quotas.length - 1] == 0;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Cost> costs() {
        return costs;
    }

    @Override
    public UserFigure figure(Knowledge known) {
        if (followsFromCopies) {
            return new UserFigure(
                    (double) (agents - known.handedOut()), (double) Math.max(0, agents - known.mostHandedOut()), null);
        }
        return costs.isEmpty()
                ? new UserFigure(0, 0, null)
                : new UserFigure((double) known.values()[0], (double) known.bounds()[0], null);
    }
}
