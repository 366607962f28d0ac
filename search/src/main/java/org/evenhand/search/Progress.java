package org.evenhand.search;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The state of a search just after its best value or its bound improved.
 *
 * @param elapsed the time since the search began
 * @param objective the best fair allocation's rank sum, score or moves, if there is one yet
 * @param bound the proved limit on that value, if there is one yet
 * @param goals each goal in order, once there is an allocation
 * @param method what found the allocation or proved the bound, such as {@code flow} or {@code annealing}, for a person to
 *     read; empty if that is not known
 */
public record Progress(
        Duration elapsed, OptionalDouble objective, OptionalDouble bound, List<GoalOutcome> goals, String method) {
    public Progress {
        goals = List.copyOf(goals);
    }

    /** Makes a state that names no method. */
    public Progress(Duration elapsed, OptionalDouble objective, OptionalDouble bound, List<GoalOutcome> goals) {
        this(elapsed, objective, bound, goals, "");
    }

    /** Makes a state that lists no goals. */
    public Progress(Duration elapsed, OptionalDouble objective, OptionalDouble bound) {
        this(elapsed, objective, bound, List.of());
    }
}
