package org.evenhand.search.internal.annealing;

import java.util.Arrays;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.internal.IndexedSet;
import org.evenhand.verifier.internal.Seats;
import org.evenhand.verifier.internal.Trade;
import org.jspecify.annotations.Nullable;

/**
 * Passes a walk's best fair states to the incumbent. Each offer costs a full check, and a descent improves at almost
 * every step, so the best state is copied and offered when enough time has passed to pay for that.
 */
final class FairStates {
    /** The time between two offers is this many times what an offer takes. */
    private static final int SPACING = 10;

    private final Position position;
    private final CostLevels levels;
    private final Incumbent incumbent;
    private final int[] holders;

    /** The seats that have changed hands since {@link #holders} was written. */
    private final IndexedSet changed;

    /** The costs to beat: those of the incumbent, or of the state that waits to be offered. */
    private final long[] best;

    /** The least costs of this walk's own fair states. */
    private final long[] ownBest;

    private @Nullable Allocation known;
    private boolean waiting;
    private Method finder = Method.ANNEALING;
    private long untilDue;

    FairStates(Position position, CostLevels levels, Incumbent incumbent) {
        this.position = position;
        this.levels = levels;
        this.incumbent = incumbent;
        holders = position.seats.holder.clone();
        changed = new IndexedSet(holders.length);
        best = new long[position.values.length];
        Arrays.fill(best, Long.MAX_VALUE);
        ownBest = best.clone();
        follow();
    }

    /** Must be told of every trade that the position makes. */
    void willChange(Trade trade) {
        for (int p = 0; p < trade.size; p++) {
            if (trade.gives[p] != Trade.NONE) {
                changed.set(trade.gives[p], true);
            }
            if (trade.takes[p] != Trade.NONE) {
                changed.set(trade.takes[p], true);
            }
        }
    }

    /** Takes note of the position, which is fair. */
    void note(Method method) {
        if (Arrays.compare(position.values, ownBest) < 0) {
            System.arraycopy(position.values, 0, ownBest, 0, best.length);
        }
        if (Arrays.compare(position.values, best) < 0) {
            System.arraycopy(position.values, 0, best, 0, best.length);
            while (changed.size() > 0) {
                int seat = changed.get(changed.size() - 1);
                holders[seat] = position.seats.holder[seat];
                changed.set(seat, false);
            }
            waiting = true;
            finder = method;
        }
    }

    /** Returns the costs to beat, which are all huge while no fair allocation is known. The array must not be changed. */
    long[] best() {
        return best;
    }

    /** Returns whether the incumbent is better than every state of this walk, tie-breaks aside. */
    boolean overtaken() {
        follow();
        return Arrays.compare(best, 0, levels.annealed() + 1, ownBest, 0, levels.annealed() + 1) < 0;
    }

    void publishIfDue(long nanosPassed) {
        untilDue -= nanosPassed;
        if (untilDue <= 0 || (waiting && best[levels.own()] <= incumbent.bound())) {
            publish();
        }
    }

    void publish() {
        Problem problem = position.space.problem;
        follow();
        if (waiting) {
            waiting = false;
            Allocation found =
                    Allocation.of(problem.instance(), Seats.bundles(problem.agents(), position.seats.item, holders));
            known = incumbent.offer(found, finder) ? found : known;
        }
        untilDue = SPACING * (Rates.LOOK_UP * problem.pairs().count() + Rates.DRAW * holders.length);
    }

    @SuppressWarnings("ReferenceEquality") // A new incumbent is a new object, and equals would read it all.
    private void follow() {
        Allocation now = incumbent.allocation();
        if (now != null && now != known) {
            known = now;
            long[] values = levels.measure(now);
            if (Arrays.compare(values, best) < 0) {
                System.arraycopy(values, 0, best, 0, best.length);
                waiting = false;
            }
        }
    }
}
