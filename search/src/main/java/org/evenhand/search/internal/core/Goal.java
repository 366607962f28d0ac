package org.evenhand.search.internal.core;

import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.RankTable;
import org.evenhand.verifier.internal.Seats;

/**
 * An objective in the one form that the engines know: a whole, non-negative cost for each copy held and for each copy
 * left over, to be minimised. Copies beyond the number of agents can never be held, and are not counted as left.
 */
public abstract sealed class Goal permits BestBundles, FewestMoves {
    final Instance instance;
    private final long totalSeats;

    Goal(Instance instance) {
        this.instance = instance;
        totalSeats = Seats.count(instance);
    }

    /** Returns the costs of an agent's holding each item. */
    public abstract long[] costs(RankTable table, int agent);

    /** Returns the largest cost of holding an item. */
    public abstract long maxCost();

    /** Returns the cost of each copy left over, beyond an item's {@link #freeLeftovers}. */
    public abstract long leftoverCost();

    /** Returns how many copies of an item may be left over at no cost. */
    public abstract int freeLeftovers(int item);

    /** Returns the most copies that an allocation can leave over at this cost or less, counting all copies. */
    public abstract long maxLeft(long cost);

    public abstract long cost(Allocation allocation);

    /** Returns an allocation's objective as the user knows it. */
    public abstract double objective(Allocation allocation);

    /** Returns the limit on the best objective that follows from a bound on the cost and the best allocation so far. */
    public abstract double objectiveBound(long costBound, int handedOut);

    /** Returns a cost that no allocation goes below, found without search. */
    public long floor() {
        return 0;
    }

    /** Returns the part of the objective that is the same for every allocation, and so is left out of the cost. */
    public long unavoidable() {
        return 0;
    }

    /** Returns whether the least cost is exactly the best objective. Only rounded scores make it otherwise. */
    public boolean exact() {
        return true;
    }

    /** Returns a cost that no allocation exceeds: a bound above it proves that there is none. */
    public long ceiling() {
        return totalSeats() * Math.max(maxCost(), instance.leftovers() ? leftoverCost() : 0);
    }

    /** Returns how many copies of an item can be held at once. */
    public int seats(int item) {
        return Math.min(instance.copies(item), instance.agentCount());
    }

    /** Returns how many copies can be held at once. */
    public long totalSeats() {
        return totalSeats;
    }
}
