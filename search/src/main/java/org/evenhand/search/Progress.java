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
 */
public record Progress(Duration elapsed, OptionalDouble objective, OptionalDouble bound, List<GoalOutcome> goals) {
    public Progress {
        goals = List.copyOf(goals);
    }

    /** Makes a state that lists no goals. */
    public Progress(Duration elapsed, OptionalDouble objective, OptionalDouble bound) {
        this(elapsed, objective, bound, List.of());
    }
}
