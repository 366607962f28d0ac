package org.evenhand.search.internal.goal;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;

/**
 * A cost of how unevenly something is spread over the agents. An agent's <em>load</em> is a base plus an amount for each item
 * that it holds, and is never negative. No flow can say this, so flows take it for 0, which keeps their bounds true. Immutable.
 */
public final class Loads {
    /** How the loads make a cost. */
    public enum Spread {
        /** The sum of their squares. */
        SQUARES,
        /** The largest less the smallest. */
        GAP
    }

    public final Spread spread;
    private final int[] base;
    private final IntBinaryOperator amounts;

    /** No load is above this, and no amount is larger in size than the other. */
    private final long most;

    private final long largestAmount;

    Loads(Spread spread, int[] base, IntBinaryOperator amounts, long most, long largestAmount) {
        this.spread = spread;
        this.base = base;
        this.amounts = amounts;
        this.most = most;
        this.largestAmount = largestAmount;
    }

    public int base(int agent) {
        return base[agent];
    }

    public int amount(int agent, int item) {
        return amounts.applyAsInt(agent, item);
    }

    public long most() {
        return most;
    }

    /** Returns about the most that one copy changes the cost by. */
    long steepest() {
        return spread == Spread.GAP ? largestAmount : 2 * most * largestAmount;
    }

    /** Returns about what a copy in the wrong hands adds to the cost of an allocation that is nearly even. */
    public double typical() {
        return Math.max(1, spread == Spread.GAP ? largestAmount / 16.0 : (double) (largestAmount * largestAmount));
    }

    long largest() {
        return spread == Spread.GAP ? most : base.length * most * most;
    }

    public long of(long[] loads) {
        long sum = 0;
        long least = Long.MAX_VALUE;
        long greatest = 0;
        for (long load : loads) {
            sum += spread == Spread.SQUARES ? load * load : 0;
            least = Math.min(least, load);
            greatest = Math.max(greatest, load);
        }
        return spread == Spread.GAP ? greatest - least : sum;
    }

    long of(Problem problem, Allocation allocation) {
        long[] loads = new long[problem.agents()];
        Arrays.setAll(
                loads,
                agent -> base[agent]
                        + Arrays.stream(allocation.bundle(agent))
                                .mapToLong(item -> amount(agent, item))
                                .sum());
        return of(loads);
    }
}
