package org.evenhand.search;

import java.util.Optional;
import java.util.OptionalDouble;
import org.evenhand.verifier.Place;

/**
 * How far one goal was met.
 *
 * @param name {@code copies}, {@code moves} or an {@link Objective#key() objective's key}
 * @param value the goal's figure for the allocation
 * @param bound a proved limit on that figure, among the fair allocations that do as well on the earlier goals
 * @param proved whether none of those allocations does better on this goal
 * @param place for {@code worst-off} and {@code first-choices}, the place whose copies the value and the bound count: the
 *     first that is not settled, or else the worst place held or the best that there is
 */
public record GoalOutcome(String name, double value, OptionalDouble bound, boolean proved, Optional<Place> place) {}
