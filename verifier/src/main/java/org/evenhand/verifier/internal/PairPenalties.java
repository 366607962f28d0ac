package org.evenhand.verifier.internal;

import java.util.Arrays;

/** The violations of each ordered pair of agents, their prices, and the sums of the two. O(n²). */
final class PairPenalties {
    /** The price of one violation, by observer and envied agent. */
    final int[][] price;

    /** The priced violations of each observer. */
    final long[] byObserver;

    /** The priced violations against each envied agent. */
    final long[] byEnvied;

    /** The pairs with a violation, as observer × n + envied. */
    final IndexedSet unfair;

    long total;
    long penalty;

    private final int n;
    private final int[] violations;

    PairPenalties(int n, int firstPrice) {
        this.n = n;
        price = new int[n][n];
        for (int[] row : price) {
            Arrays.fill(row, firstPrice);
        }
        byObserver = new long[n];
        byEnvied = new long[n];
        violations = new int[Math.multiplyExact(n, n)];
        unfair = new IndexedSet(violations.length);
    }

    int violations(int observer, int envied) {
        return violations[observer * n + envied];
    }

    void setPrice(int observer, int envied, int newPrice) {
        charge(observer, envied, (long) violations(observer, envied) * (newPrice - price[observer][envied]));
        price[observer][envied] = newPrice;
    }

    void add(int observer, int envied, int amount) {
        int pair = observer * n + envied;
        violations[pair] += amount;
        unfair.set(pair, violations[pair] != 0);
        total += amount;
        charge(observer, envied, (long) amount * price[observer][envied]);
    }

    private void charge(int observer, int envied, long amount) {
        byObserver[observer] += amount;
        byEnvied[envied] += amount;
        penalty += amount;
    }
}
