package org.evenhand.search.internal.scoreboard;

import java.util.Arrays;
import org.evenhand.search.internal.goal.Stage;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Scoreboard} as one {@link Stage} sees it: a best allocation, its cost, and a bound. The cost only falls. If
 * an offer turns out better on an earlier cost, the scoreboard keeps it and this stage is over, as its ceilings are stale.
 */
public final class Incumbent {
    private final Scoreboard board;
    private final int index;
    private final long[] assumed;
    private final boolean firstWillDo;
    private final Stage stage;
    private final @Nullable Sentinel sentinel;
    private volatile @Nullable Allocation allocation;
    private volatile long cost;
    private volatile long bound;
    private volatile boolean stale;

    /** Opens the stage of one of the costs. Only the first can be opened while there is no allocation. */
    public Incumbent(Scoreboard board, int index) {
        this.board = board;
        this.index = index;
        Scoreboard.Leader leader = board.leader();
        firstWillDo = board.order().costs().isEmpty();
        assumed = leader == null ? new long[0] : leader.values();
        stage = board.order().stage(board.problem(), index, leader == null ? null : assumed);
        cost = stage.cost().largest() + 1;
        follow();
        bound = firstWillDo ? 0 : Math.min(board.stageBound(index), cost);
        if (allocation == null && bound >= cost) {
            board.setInfeasible();
        }
        Sentinel known = board.sentinel;
        boolean ceilingOnOwnCost = leader != null && stage.cost().countsCopiesLeft();
        sentinel = known != null && known.meets(assumed, ceilingOnOwnCost ? index + 1 : index) ? known : null;
        if (sentinel != null) {
            sentinel.survive(stage);
        }
    }

    public Stage stage() {
        return stage;
    }

    /** Keeps an allocation if it is fair and better than the best, on this cost or by a tie-break. Returns whether. */
    public boolean offer(Allocation candidate, Method method) {
        boolean kept = board.offer(candidate, method);
        follow();
        return kept;
    }

    private synchronized void follow() {
        Scoreboard.Leader leader = board.leader();
        if (leader != null) {
            stale |= !Arrays.equals(leader.values(), 0, index, assumed, 0, index);
            if (!stale) {
                allocation = leader.allocation();
                cost = firstWillDo ? 0 : leader.values()[index];
            }
        }
    }

    /**
     * Records a proof that every allocation of the stage that is better than the best costs at least this much. After an
     * exhausted search that is any large number.
     */
    public synchronized void raiseBound(long proved, Method method) {
        follow();
        // An allocation that ended the stage may have been passed over on being offered, so the proof is incomplete.
        if (!stale && Math.min(proved, cost) > bound) {
            bound = Math.min(proved, cost);
            if (allocation == null && bound >= cost) {
                board.setInfeasible();
            } else {
                board.raiseStageBound(index, bound, assumed, method);
            }
        }
    }

    /**
     * In a search under test, returns the {@link Sentinel} while it is in this stage and better than the best. No cut or
     * fixing may then shut it out. Otherwise returns null.
     */
    public @Nullable Allocation sentinel() {
        return sentinel != null && !stale && (firstWillDo ? 0 : sentinel.cost(index)) < cost
                ? sentinel.allocation
                : null;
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

    /** Returns whether nothing is left to search for in this stage. */
    public boolean done() {
        return proved() || stale;
    }
}
