package org.evenhand.search.internal.core;

import java.util.function.Consumer;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * The best fair allocation and the best bound so far, shared by all engines. It is the one door out of a search, and it
 * admits only what passes the full check.
 */
public final class Incumbent {
    private final Problem problem;
    private final Goal goal;
    private final boolean firstWillDo;
    private final Consumer<Incumbent> listener;
    private volatile @Nullable Allocation allocation;
    private volatile long cost;
    private volatile long bound;

    /**
     * Starts with no allocation.
     *
     * @param firstWillDo whether any fair allocation ends the search
     * @param listener told of each improvement, under this object's lock
     */
    public Incumbent(Problem problem, Goal goal, boolean firstWillDo, Consumer<Incumbent> listener) {
        this.problem = problem;
        this.goal = goal;
        this.firstWillDo = firstWillDo;
        this.listener = listener;
        cost = goal.ceiling() + 1;
        bound = Math.min(cost, goal.floor());
    }

    /** Keeps an allocation if it is fair and costs less than the best, and returns whether it did. */
    public boolean offer(Allocation candidate) {
        long candidateCost = goal.cost(candidate);
        if (candidateCost >= cost || !problem.accepts(candidate)) {
            return false;
        }
        synchronized (this) {
            if (candidateCost >= cost) {
                return false;
            }
            if (candidateCost < bound) {
                throw new IllegalStateException(
                        "A fair allocation costs " + candidateCost + ", below the bound " + bound + ".");
            }
            allocation = candidate;
            cost = candidateCost;
            listener.accept(this);
            return true;
        }
    }

    /** Records a proof that every fair allocation better than the best costs at least this much. */
    public void raiseBound(long proved) {
        if (proved > bound) {
            synchronized (this) {
                if (Math.min(proved, cost) > bound) {
                    bound = Math.min(proved, cost);
                    listener.accept(this);
                }
            }
        }
    }

    public @Nullable Allocation allocation() {
        return allocation;
    }

    /** Returns the best allocation's cost, or while there is none, more than any allocation costs. */
    public long cost() {
        return cost;
    }

    public long bound() {
        return bound;
    }

    /** Returns whether the allocation is proved best or, if there is none, that none exists. */
    public boolean proved() {
        return bound >= cost;
    }

    /** Returns whether nothing is left to search for. */
    public boolean done() {
        return proved() || (firstWillDo && allocation != null);
    }
}
