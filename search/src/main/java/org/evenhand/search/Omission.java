package org.evenhand.search;

/** A part of the search that was left out for want of memory. */
public enum Omission {
    /** The lower bound, and with it the start for local search. */
    BOUND,
    /** Simulated annealing. */
    LOCAL_SEARCH,
    /** Branch and bound. */
    EXACT_SEARCH
}
