package org.evenhand.search.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/**
 * Narrows a problem to bundles in proportion to the weights, as far as the rules allow. Fairness nearly always asks for
 * that, but the quotas cannot prove it where agents have conflicts. So this is a guess, good for a start and never for a
 * bound.
 */
public final class EvenLoads {
    /** Enough to find the level as closely as a double can. */
    private static final int HALVINGS = 50;

    private EvenLoads() {}

    /** Returns the problem of spreading an allocation's copies evenly, unless they are already or the items are mixed. */
    public static Optional<Problem> of(Problem problem, Allocation uneven) {
        Instance instance = problem.instance();
        if (instance.hasChores()
                && IntStream.range(0, problem.agents()).anyMatch(agent -> instance.goodTiers(agent) > 0)) {
            return Optional.empty();
        }
        double[] loads = loads(problem, uneven.handedOut());
        int slack = Math.max(0, problem.maxEnvy() - 1);
        int[] least = Arrays.stream(loads)
                .mapToInt(load -> (int) Math.floor(load + 1e-6))
                .toArray();
        int[] most = Arrays.stream(loads)
                .mapToInt(load -> (int) Math.ceil(load - 1e-6) + slack)
                .toArray();
        if (IntStream.range(0, loads.length)
                .allMatch(agent -> least[agent] <= uneven.size(agent) && uneven.size(agent) <= most[agent])) {
            return Optional.empty();
        }
        List<RowGroup> groups = new ArrayList<>(problem.groups());
        groups.addAll(RuleCompiler.sizesBetween(instance, agent -> least[agent], agent -> most[agent]));
        return Optional.of(new Problem(problem.pairs(), groups, problem.maxEnvy()).handingOut(uneven.handedOut()));
    }

    /** Fills the bundles to a common level for each unit of weight, each within its own bounds. */
    private static double[] loads(Problem problem, int copies) {
        int[] room = IntStream.range(0, problem.agents())
                .map(agent -> room(problem, agent))
                .toArray();
        double[] loads = new double[room.length];
        double low = 0;
        double high = problem.items();
        for (int step = 0; step < HALVINGS; step++) {
            double level = (low + high) / 2;
            double total = 0;
            for (int agent = 0; agent < loads.length; agent++) {
                loads[agent] = Math.max(
                        problem.minSize(agent),
                        Math.min(room[agent], level * problem.instance().weight(agent)));
                total += loads[agent];
            }
            low = total < copies ? level : low;
            high = total < copies ? high : level;
        }
        return loads;
    }

    private static int room(Problem problem, int agent) {
        byte[] states = problem.states(agent);
        int allowed = 0;
        for (int slot = 0; slot < states.length; slot++) {
            int items = slot == problem.pairs().rest(agent) ? problem.pairs().restSize(agent) : 1;
            allowed += states[slot] == Problem.FORBIDDEN ? 0 : items;
        }
        return Math.min(allowed, problem.maxSize(agent));
    }
}
