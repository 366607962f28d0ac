package org.evenhand.search;

import java.util.Optional;
import java.util.OptionalDouble;
import org.evenhand.verifier.Place;

/**
 * How far one goal was met.
 *
 * @param name {@code copies}, {@code moves}, an {@link Objective#key() objective's key}, the {@link ItemValues#goalName name}
 *     of a goal that evens totals, or "improved" for the agents that {@link SearchOptions#withImprove} left better off
 * @param value the goal's figure for the allocation
 * @param bound a proved limit on that figure, among the fair allocations that do as well on the earlier goals, compared in
 *     their order
 * @param proved whether none of those allocations does better on this goal
 * @param place for {@code worst-off} and {@code first-choices}, the place whose copies the value and the bound count: the
 *     first that is not settled, or else the worst place held or the best that there is
 * @param settled whether a longer search would change nothing. A goal is settled and yet unproved where it or an earlier
 *     one adds up scores that have too many digits to be added exactly
 */
public record GoalOutcome(
        String name, double value, OptionalDouble bound, boolean proved, Optional<Place> place, boolean settled) {
    /** Makes an outcome that is settled if it is proved. */
    public GoalOutcome(String name, double value, OptionalDouble bound, boolean proved, Optional<Place> place) {
        this(name, value, bound, proved, place, proved);
    }
}
