package org.evenhand.search;

/** Which method searches. */
public enum Engine {
    /** Construction, bounds, local search and exact search together. */
    AUTO,
    /** Exact search alone. */
    CHOCO,
    /** Local search alone, on OptaPlanner, from the flow's start. */
    OPTAPLANNER,
    /** Picking in turn: instant, but blind to the objective and to a repair's start. */
    ROUND_ROBIN
}
