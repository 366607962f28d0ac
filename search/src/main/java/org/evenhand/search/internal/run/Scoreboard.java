package org.evenhand.search.internal.run;

import java.util.Arrays;
import java.util.function.Consumer;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * The best fair allocation of a whole search, and a bound on each of its costs. It is the one door out of a search, and
 * admits only what passes the full check. A cost's bound holds among the fair allocations that do as well as the best on
 * every cost before it. Safe to share between threads.
 */
public final class Scoreboard {
    /** An allocation with its costs. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed once made, and never compared.
    public record Leader(Allocation allocation, long[] values) {}

    private final Problem problem;
    private final GoalOrder order;
    private final Consumer<Scoreboard> listener;
    private final long[] bounds;
    private long[] ideal = {};
    private volatile @Nullable Leader leader;
    private volatile boolean infeasible;

    /** Starts with no allocation. The listener is told of each improvement, under this object's lock. */
    public Scoreboard(Problem problem, GoalOrder order, Consumer<Scoreboard> listener) {
        this.problem = problem;
        this.order = order;
        this.listener = listener;
        bounds = new long[order.costs().size()];
    }

    public Problem problem() {
        return problem;
    }

    public GoalOrder order() {
        return order;
    }

    public @Nullable Leader leader() {
        return leader;
    }

    public @Nullable Allocation allocation() {
        Leader now = leader;
        return now == null ? null : now.allocation;
    }

    /** Keeps an allocation if it is fair and better than the best, and returns whether it did. */
    public boolean offer(Allocation candidate) {
        long[] values = order.measure(candidate);
        if (!beatsLeader(values) || !problem.accepts(candidate)) {
            return false;
        }
        synchronized (this) {
            if (!beatsLeader(values)) {
                return false;
            }
            Leader old = leader;
            int improved = old == null ? 0 : Arrays.mismatch(values, old.values);
            if (infeasible || (values.length > 0 && values[improved] < bound(improved))) {
                throw new IllegalStateException("A fair allocation costs " + Arrays.toString(values)
                        + ", below what was proved: " + (infeasible ? "none" : Arrays.toString(bounds())) + ".");
            }
            // The cost after the improved one may have risen, so the bounds beyond it were proved for too few.
            Arrays.fill(bounds, Math.min(improved + 2, bounds.length), bounds.length, 0);
            leader = new Leader(candidate, values);
            listener.accept(this);
            return true;
        }
    }

    private boolean beatsLeader(long[] values) {
        Leader now = leader;
        return now == null || Arrays.compare(values, now.values) < 0;
    }

    /** Records a bound on one cost that was proved among the fair allocations within these values of the earlier ones. */
    synchronized void raiseBound(int index, long bound, long[] assumed) {
        Leader now = leader;
        for (int earlier = 0; earlier < index; earlier++) {
            if (now == null || now.values[earlier] > assumed[earlier]) {
                return;
            }
        }
        if (bound > bound(index)) {
            bounds[index] = bound;
            listener.accept(this);
        }
    }

    /** Records that no fair allocation has costs that begin with less than these, compared from left to right. */
    public synchronized void setIdeal(long[] least) {
        ideal = least.clone();
        Leader now = leader;
        if (now != null && Arrays.compare(now.values, 0, ideal.length, ideal, 0, ideal.length) < 0) {
            throw new IllegalStateException("A fair allocation costs " + Arrays.toString(now.values)
                    + ", below what was proved: " + Arrays.toString(ideal) + ".");
        }
        listener.accept(this);
    }

    /** Records a proof that no allocation is fair. */
    public synchronized void setInfeasible() {
        if (leader != null) {
            throw new IllegalStateException("No allocation was proved to be fair, but one is.");
        }
        infeasible = true;
    }

    public boolean infeasible() {
        return infeasible;
    }

    /** Returns the bound on one of the costs. */
    public long bound(int index) {
        return bounds()[index];
    }

    /** Returns the bound on each of the costs. */
    public synchronized long[] bounds() {
        long[] known = bounds.clone();
        Leader now = leader;
        long handedOut = problem.minHandedOut();
        boolean idealSoFar = true;
        for (int index = 0; index < known.length; index++) {
            Cost cost = order.costs().get(index);
            known[index] = Math.max(
                    known[index],
                    cost.countsCopiesLeft() ? problem.seats() - problem.maxHandedOut() : cost.floor(handedOut));
            if (idealSoFar && index < ideal.length) {
                known[index] = Math.max(known[index], ideal[index]);
            }
            if (order.coversPrevious(index)) {
                known[index] = Math.max(known[index], known[index - 1]);
            }
            idealSoFar &= now != null && index < ideal.length && now.values[index] == ideal[index];
            if (now != null && cost.countsCopiesLeft()) {
                handedOut = problem.seats() - now.values[index];
            }
        }
        return known;
    }

    /** Returns whether nothing is left to prove about the goals that were asked for. */
    public boolean settled() {
        return infeasible || (leader != null && firstOpen(0) >= order.askedCosts());
    }

    /** Returns the first cost, from this one on, whose value is not proved the least; or the number of costs. */
    public synchronized int firstOpen(int from) {
        Leader now = leader;
        long[] known = bounds();
        int index = from;
        while (now != null && index < known.length && known[index] >= now.values[index]) {
            index++;
        }
        return index;
    }
}
