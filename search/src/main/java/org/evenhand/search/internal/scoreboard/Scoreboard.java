package org.evenhand.search.internal.scoreboard;

import java.util.Arrays;
import java.util.function.Consumer;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * The best fair allocation of a whole search, and what is proved about each of its costs. It is the one door out of a
 * search, and admits only what passes the full check. Safe to share between threads.
 *
 * <p>A cost has two bounds. Its {@linkplain #bounds bound} holds among all allocations whose earlier costs, compared from
 * left to right, are as good as the best one's. That is what a user is told. Its <em>stage bound</em> holds among those that
 * are as good on each earlier cost taken alone, which is what a stage searches. The two differ once a cost is open: costs
 * of (4, 9) are better than (5, 2), and yet outside a stage whose ceilings are 5 and 2. So a stage bound counts as a bound
 * only while every ceiling but the last is proved the least.
 */
public final class Scoreboard {
    /** An allocation with its costs. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed once made, and never compared.
    public record Leader(Allocation allocation, long[] values) {}

    final @Nullable Sentinel sentinel;
    private final Problem problem;
    private final GoalOrder order;
    private final Consumer<Scoreboard> listener;

    /** These never fall, since a better leader leaves fewer allocations that are as good. */
    private final long[] bounds;

    private final long[] stageBounds;
    private final int exactCosts;
    private long[] ideal = {};
    private Method lastMethod = Method.START;
    private volatile @Nullable Leader leader;
    private volatile boolean infeasible;

    /** Starts with no allocation. The listener is told of each improvement, under this object's lock. */
    public Scoreboard(Problem problem, GoalOrder order, Consumer<Scoreboard> listener) {
        this(problem, order, listener, null);
    }

    /** Starts a search under test, in which a fair allocation is the {@link Sentinel}. */
    public Scoreboard(Problem problem, GoalOrder order, Consumer<Scoreboard> listener, @Nullable Allocation known) {
        this.problem = problem;
        this.order = order;
        this.listener = listener;
        sentinel = known == null ? null : new Sentinel(known, order);
        exactCosts = order.exactCosts();
        bounds = new long[order.costs().size()];
        stageBounds = new long[bounds.length];
        if (sentinel != null) {
            sentinel.survive(order.stage(problem, 0, null));
        }
        deduce();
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

    /** Returns the method behind the last improvement. */
    public synchronized Method lastMethod() {
        return lastMethod;
    }

    /** Keeps an allocation if it is fair and better than the best, and returns whether it did. */
    public boolean offer(Allocation candidate, Method method) {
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
            if (infeasible || (values.length > 0 && values[improved] < stageBounds[improved])) {
                throw belowProof(values, infeasible ? "none" : Arrays.toString(stageBounds));
            }
            // The cost after the improved one may have risen, so the stages beyond it had too low a ceiling.
            Arrays.fill(stageBounds, Math.min(improved + 2, stageBounds.length), stageBounds.length, 0);
            leader = new Leader(candidate, values);
            announce(method);
            return true;
        }
    }

    private boolean beatsLeader(long[] values) {
        Leader now = leader;
        return now == null || Arrays.compare(values, now.values) < 0;
    }

    private static IllegalStateException belowProof(long[] values, String proved) {
        return new IllegalStateException(
                "A fair allocation costs " + Arrays.toString(values) + ", below what was proved: " + proved + ".");
    }

    /** Records a bound on one cost that was proved among the fair allocations within these ceilings on the earlier ones. */
    synchronized void raiseStageBound(int index, long bound, long[] ceilings, Method method) {
        Leader now = leader;
        for (int earlier = 0; earlier < index; earlier++) {
            if (now == null || now.values[earlier] > ceilings[earlier]) {
                return;
            }
        }
        if (bound > stageBounds[index]) {
            stageBounds[index] = bound;
            announce(method);
        }
    }

    /** Records a bound on one cost that was proved under no ceilings but the first {@link #soundCeilings}. */
    public synchronized void raiseBound(int index, long bound, Method method) {
        if (bound > bounds[index]) {
            bounds[index] = bound;
            announce(method);
        }
    }

    /** Returns how many of the leader's first costs are ceilings for every allocation that is as good. */
    public int soundCeilings() {
        return Math.min(firstOpen(0) + 1, exactCosts);
    }

    /** Records that no fair allocation has costs that begin with less than these, compared from left to right. */
    public synchronized void setIdeal(long[] least) {
        ideal = least.clone();
        Leader now = leader;
        if (now != null && Arrays.compare(now.values, 0, ideal.length, ideal, 0, ideal.length) < 0) {
            throw belowProof(now.values, Arrays.toString(ideal));
        }
        announce(Method.FLOW);
    }

    /** Records a proof that no allocation is fair. */
    public synchronized void setInfeasible() {
        if (leader != null || sentinel != null) {
            throw new IllegalStateException("No allocation was proved to be fair, but one is.");
        }
        infeasible = true;
    }

    public boolean infeasible() {
        return infeasible;
    }

    private void announce(Method method) {
        deduce();
        lastMethod = method;
        listener.accept(this);
    }

    /** Adds to both kinds of bound what follows from the floors, the ideal and each other. */
    private void deduce() {
        Leader now = leader;
        long handedOut = problem.minHandedOut();
        long soundlyHandedOut = handedOut;
        boolean idealSoFar = true;
        int firstOpen = bounds.length;
        for (int index = 0; index < bounds.length; index++) {
            Cost cost = order.costs().get(index);
            boolean covers = order.coversPrevious(index);
            long sound = Math.max(cost.least(soundlyHandedOut), covers ? bounds[index - 1] : 0);
            bounds[index] = Math.max(bounds[index], sound);
            long inStage = Math.max(cost.least(handedOut), covers ? stageBounds[index - 1] : 0);
            inStage = Math.max(inStage, idealSoFar && index < ideal.length ? ideal[index] : 0);
            stageBounds[index] = Math.max(stageBounds[index], Math.max(inStage, bounds[index]));
            boolean ceilingsAreSound = index <= Math.min(firstOpen + 1, exactCosts);
            bounds[index] = ceilingsAreSound ? stageBounds[index] : bounds[index];

            idealSoFar &= now != null && index < ideal.length && now.values[index] == ideal[index];
            if (now != null && cost.countsCopiesLeft()) {
                handedOut = problem.seats() - now.values[index];
                soundlyHandedOut = index <= firstOpen ? handedOut : soundlyHandedOut;
            }
            firstOpen = now == null || bounds[index] < now.values[index] ? Math.min(firstOpen, index) : firstOpen;
        }
        if (sentinel != null && bounds.length > 0) {
            sentinel.survive(now == null ? new long[1] : now.values, bounds, stageBounds);
        }
    }

    /** Returns each cost's bound among the fair allocations that are as good as the best on the costs before it. */
    public synchronized long[] bounds() {
        return bounds.clone();
    }

    /** Returns a cost's bound among the fair allocations that are as good as the best on each cost before it. */
    public synchronized long stageBound(int index) {
        return stageBounds[index];
    }

    /** Returns whether nothing is left to prove about the goals that were asked for. */
    public boolean settled() {
        return infeasible || (leader != null && firstOpen(0) >= order.askedCosts());
    }

    /** Returns the first cost, from this one on, whose stage may still hold a lower value; or the number of costs. */
    public synchronized int firstOpen(int from) {
        Leader now = leader;
        int index = from;
        while (now != null && index < stageBounds.length && stageBounds[index] >= now.values[index]) {
            index++;
        }
        return index;
    }
}
