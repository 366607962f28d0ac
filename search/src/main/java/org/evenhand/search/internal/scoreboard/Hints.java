package org.evenhand.search.internal.scoreboard;

import org.evenhand.verifier.Allocation;

/** What a relaxation has learnt about a stage, for the tasks that look for allocations. It proves nothing. Immutable. */
public interface Hints {
    /** Returns the relaxation's allocation. It may be unfair and break rows, and seldom a bundle's size or an item's holders. */
    Allocation start();

    /** Returns what it typically costs to give an item to its next best holder: a scale for temperatures and prices. */
    double unit();

    /** Returns about how much the cost rises if an agent takes an item, or if negative, gives it up. */
    double reducedCost(int agent, int item);

    /** Returns how much of the item a fractional optimum gives to the agent, from 0 to 1. */
    double share(int agent, int item);
}
