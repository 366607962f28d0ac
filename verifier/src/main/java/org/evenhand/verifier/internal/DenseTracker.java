package org.evenhand.verifier.internal;

/** A tracker with a table of all pairs. The account of a pair is observer × n + envied. */
abstract sealed class DenseTracker extends EnvyTracker permits SlotTracker, PairTracker {
    final int n;
    final PairPenalties pairs;

    DenseTracker(Seats start, int price) {
        super(start);
        n = start.nobody;
        pairs = new PairPenalties(n, price);
    }

    @Override
    public final long violations() {
        return pairs.total;
    }

    @Override
    public final int violations(int observer, int other) {
        return pairs.violations(observer, other);
    }

    @Override
    public final long penalty() {
        return pairs.penalty;
    }

    @Override
    public final long penaltyInvolving(int agent) {
        return pairs.byObserver[agent] + pairs.byEnvied[agent];
    }

    @Override
    public final IndexedSet unfairAccounts() {
        return pairs.unfair;
    }

    @Override
    public final int observer(int account) {
        return account / n;
    }

    @Override
    public final int envied(int account, int choice) {
        return account % n;
    }

    @Override
    public final int price(int account) {
        return pairs.price[account / n][account % n];
    }

    @Override
    public void setPrice(int account, int price) {
        pairs.setPrice(account / n, account % n, price);
    }
}
