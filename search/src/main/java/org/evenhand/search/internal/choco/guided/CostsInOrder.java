package org.evenhand.search.internal.choco.guided;

import java.util.List;
import java.util.function.ToLongFunction;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.verifier.Allocation;

/** Some costs as one sum, in which each weighs more than all that the later ones can add up to. */
public final class CostsInOrder {
    /** No allocation may cost more than this, which leaves a flow's potentials room in a long. */
    private static final double MOST = 0x1p50;

    /** The least difference between two allocations. Groups of up to four can share it in whole numbers. */
    static final int STEP = 12;

    private final List<Cost> costs;
    private final long[] weights;

    /** Weighs costs that {@link #fit}. */
    public CostsInOrder(List<Cost> costs) {
        this.costs = List.copyOf(costs);
        weights = new long[costs.size()];
        long weight = STEP;
        for (int level = weights.length - 1; level >= 0; level--) {
            weights[level] = weight;
            weight *= costs.get(level).largest() + 1;
        }
    }

    /** Returns whether the sum of some costs is small enough. */
    public static boolean fit(List<Cost> costs) {
        return costs.stream().mapToDouble(cost -> cost.largest() + 1.0).reduce(STEP, (one, other) -> one * other)
                <= MOST;
    }

    public long of(Allocation allocation) {
        return sum(cost -> cost.of(allocation));
    }

    long sum(ToLongFunction<Cost> term) {
        long sum = 0;
        for (int level = 0; level < weights.length; level++) {
            sum += weights[level] * term.applyAsLong(costs.get(level));
        }
        return sum;
    }
}
