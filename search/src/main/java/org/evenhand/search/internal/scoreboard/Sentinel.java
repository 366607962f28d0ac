package org.evenhand.search.internal.scoreboard;

import java.util.Arrays;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.Quotas;
import org.evenhand.verifier.Allocation;

/**
 * A fair allocation that a test knows beforehand, and that must survive every bound, quota, cut and fixing, like the debug
 * solution of HiGHS. The search never learns it. A step that shuts it out fails there and then, even where a lucky
 * heuristic would have hidden the fault.
 */
final class Sentinel {
    final Allocation allocation;
    private final long[] values;

    Sentinel(Allocation allocation, GoalOrder order) {
        this.allocation = allocation;
        values = order.measure(allocation);
    }

    long cost(int index) {
        return values[index];
    }

    /** Returns whether each of the costs before this one is within its ceiling. */
    boolean meets(long[] ceilings, int index) {
        for (int earlier = 0; earlier < index; earlier++) {
            if (values[earlier] > ceilings[earlier]) {
                return false;
            }
        }
        return true;
    }

    /** Fails if a bound that is reported, or one that holds in a stage, is above the cost. */
    void survive(long[] best, long[] reported, long[] inStages) {
        for (int index = 0; index < best.length; index++) {
            boolean asGood = Arrays.compare(values, 0, index, best, 0, index) <= 0;
            require(!asGood || values[index] >= reported[index], "the bounds " + Arrays.toString(reported));
            require(
                    !meets(best, index) || values[index] >= inStages[index],
                    "the stages' bounds " + Arrays.toString(inStages));
        }
    }

    /** Fails if a stage whose ceilings it meets forbids one of its pairs, or has a quota that it misses. */
    void survive(Stage stage) {
        require(stage.admits(allocation), "a stage");
        Problem problem = stage.problem();
        Quotas quotas = problem.quotas();
        for (int agent = 0; agent < problem.agents(); agent++) {
            int size = allocation.size(agent);
            require(quotas.minSize(agent) <= size && size <= quotas.maxSize(agent), "the quota on a size");
            int[] ranks = allocation.ranks(agent);
            int[] byTier = quotas.byTier(agent);
            for (int tier = 0; tier < byTier.length; tier++) {
                int rank = tier + 1;
                require(
                        tier < problem.instance().goodTiers(agent)
                                ? Arrays.stream(ranks).filter(at -> at <= rank).count() >= byTier[tier]
                                : Arrays.stream(ranks).filter(at -> at >= rank).count() <= byTier[tier],
                        "the quota on a set");
            }
        }
    }

    void require(boolean survives, String step) {
        if (!survives) {
            throw new IllegalStateException(
                    "A fair allocation that costs " + Arrays.toString(values) + " is shut out by " + step + ".");
        }
    }
}
