package org.evenhand.search;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Place;

/**
 * What a solve gave up to be fair, on the first goal where it falls behind the best allocation that ignores envy.
 *
 * @param fair that goal in the fair allocation; the last goal, if fairness costs nothing
 * @param ignoringEnvy the same goal in the allocation that ignores envy
 * @param envy the envy of that allocation
 * @param proved whether both allocations are proved optimal. If not, the true price may be higher or lower
 */
public record PriceOfFairness(GoalOutcome fair, GoalOutcome ignoringEnvy, int envy, boolean proved) {
    /** Returns the larger figure over the smaller, which is 1 if fairness costs nothing. A figure of 0 or less gives none. */
    public OptionalDouble ratio() {
        double low = Math.min(fair.value(), ignoringEnvy.value());
        double high = Math.max(fair.value(), ignoringEnvy.value());
        return low == high ? OptionalDouble.of(1) : low > 0 ? OptionalDouble.of(high / low) : OptionalDouble.empty();
    }

    static PriceOfFairness between(Result fair, Result free) {
        boolean proved = fair.status() == Status.OPTIMAL && free.status() == Status.OPTIMAL;
        for (int at = 0; ; at++) {
            GoalOutcome one = fair.goals().get(at);
            GoalOutcome other = free.goals().get(at);
            if (one.name().equals(Objective.WORST_OFF.key())
                    && unserved(fair).value() != unserved(free).value()) {
                one = unserved(fair);
                other = unserved(free);
            } else if (one.place().isPresent() || other.place().isPresent()) {
                // An outcome shows one place of a profile, and the two may first differ at another.
                Map<Place, Long> ours = profile(fair.allocation().orElseThrow(), one);
                Map<Place, Long> theirs = profile(free.allocation().orElseThrow(), one);
                theirs.keySet().forEach(place -> ours.putIfAbsent(place, 0L));
                for (Place place : ours.keySet()) {
                    if (!ours.getOrDefault(place, 0L).equals(theirs.getOrDefault(place, 0L))) {
                        one = at(place, ours, one);
                        other = at(place, theirs, other);
                        break;
                    }
                }
            }
            if (one.value() != other.value() || at == fair.goals().size() - 1) {
                return new PriceOfFairness(
                        one, other, free.verdict().orElseThrow().envy(), proved);
            }
        }
    }

    /** Returns the first part of {@code worst-off}. */
    private static GoalOutcome unserved(Result result) {
        Allocation allocation = result.allocation().orElseThrow();
        Instance instance = allocation.instance();
        long count = IntStream.range(0, instance.agentCount())
                .filter(agent ->
                        allocation.size(agent) == 0 && !instance.allChores() && instance.chores(agent).length == 0)
                .count();
        return new GoalOutcome(
                Objective.SERVED.key(),
                count,
                OptionalDouble.empty(),
                result.status() == Status.OPTIMAL,
                Optional.empty());
    }

    private static GoalOutcome at(Place place, Map<Place, Long> profile, GoalOutcome goal) {
        return new GoalOutcome(
                goal.name(),
                profile.getOrDefault(place, 0L),
                OptionalDouble.empty(),
                goal.proved(),
                Optional.of(place));
    }

    /** Returns how much is held at each place, in the order in which a goal takes the places. */
    private static Map<Place, Long> profile(Allocation allocation, GoalOutcome goal) {
        Instance instance = allocation.instance();
        Comparator<Place> bestFirst = Comparator.naturalOrder();
        Map<Place, Long> counts =
                new TreeMap<>(goal.name().equals(Objective.WORST_OFF.key()) ? bestFirst.reversed() : bestFirst);
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item : allocation.bundle(agent)) {
                counts.merge(
                        instance.place(agent, instance.rank(agent, item)), (long) instance.length(item), Long::sum);
            }
        }
        return counts;
    }
}
