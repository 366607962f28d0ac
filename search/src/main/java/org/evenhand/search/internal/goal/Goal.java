package org.evenhand.search.internal.goal;

import java.util.List;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Place;
import org.jspecify.annotations.Nullable;

/** Something that a user wants, as costs to minimise in turn, and the way back from those to the user's own figure. */
public interface Goal {
    /**
     * What is known of a goal's costs.
     *
     * @param values each cost of the best allocation
     * @param bounds each cost's proved limit, among the allocations that do as well on all costs before it
     * @param mostHandedOut the most copies that such an allocation can hand out, each counted by its length
     */
    @SuppressWarnings("ArrayRecordComponent") // Passed straight to a goal, and never compared.
    record Knowledge(Allocation best, long[] values, long[] bounds, long mostHandedOut) {
        long handedOut() {
            return best.lengthHandedOut();
        }
    }

    /**
     * A goal's figure as the user knows it.
     *
     * @param place the place whose copies the figure counts, if it counts those of one
     */
    record UserFigure(double value, double bound, @Nullable Place place) {}

    /** Returns the goal's name in results. */
    String name();

    List<Cost> costs();

    /** Returns each of the costs of an allocation. */
    default long[] measure(Allocation allocation) {
        return costs().stream().mapToLong(cost -> cost.of(allocation)).toArray();
    }

    UserFigure figure(Knowledge known);

    /** Returns whether the least costs are exactly the best figure. Only rounded scores make it otherwise. */
    default boolean exact() {
        return true;
    }
}
