package org.evenhand.verifier.internal;

import java.util.Arrays;

/** How far each ordered pair of agents is from fair, and a price on each pair that a search may change. */
public final class PairPenalties {
    /** The price of one violation, by observer and envied agent. */
    final int[][] price;

    /** The priced violations of each observer. */
    final long[] byObserver;

    /** The priced violations against each envied agent. */
    final long[] byEnvied;

    private final int n;
    private final int[] violations;
    private final int[] unfair;
    private final int[] placeInUnfair;
    private int unfairCount;
    private long total;
    private long penalty;

    PairPenalties(int n) {
        this.n = n;
        price = new int[n][n];
        for (int[] row : price) {
            Arrays.fill(row, 1);
        }
        byObserver = new long[n];
        byEnvied = new long[n];
        violations = new int[Math.multiplyExact(n, n)];
        unfair = new int[violations.length];
        placeInUnfair = new int[violations.length];
    }

    /** Returns the number of violations, which is 0 exactly when the envy is within the standard. */
    public long violations() {
        return total;
    }

    public int violations(int observer, int envied) {
        return violations[observer * n + envied];
    }

    /** Returns the violations, each at its pair's price. */
    public long penalty() {
        return penalty;
    }

    /** Returns the penalty of an agent's envy and of the envy against it. */
    public long penaltyInvolving(int agent) {
        return byObserver[agent] + byEnvied[agent];
    }

    /** Returns the number of pairs with a violation. */
    public int unfairPairs() {
        return unfairCount;
    }

    /** Returns one of the pairs with a violation, as observer × n + envied. */
    public int unfairPair(int index) {
        return unfair[index];
    }

    public int price(int observer, int envied) {
        return price[observer][envied];
    }

    void setPrice(int observer, int envied, int newPrice) {
        charge(observer, envied, (long) violations(observer, envied) * (newPrice - price[observer][envied]));
        price[observer][envied] = newPrice;
    }

    void add(int observer, int envied, int amount) {
        int pair = observer * n + envied;
        if (violations[pair] == 0) {
            placeInUnfair[pair] = unfairCount;
            unfair[unfairCount++] = pair;
        }
        violations[pair] += amount;
        if (violations[pair] == 0) {
            int last = unfair[--unfairCount];
            unfair[placeInUnfair[pair]] = last;
            placeInUnfair[last] = placeInUnfair[pair];
        }
        total += amount;
        charge(observer, envied, (long) amount * price[observer][envied]);
    }

    private void charge(int observer, int envied, long amount) {
        byObserver[observer] += amount;
        byEnvied[envied] += amount;
        penalty += amount;
    }
}
