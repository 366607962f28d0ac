package org.evenhand.search;

/** How a search ended. */
public enum Status {
    /** A fair allocation, proved best. */
    OPTIMAL,
    /** A fair allocation, not proved best. */
    FEASIBLE,
    /** Proved: no fair allocation keeps the rules. */
    INFEASIBLE,
    /** Neither an allocation nor a proof. */
    UNKNOWN
}
