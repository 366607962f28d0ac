package org.evenhand.verifier.internal;

/** Follows the seats alone, for a caller whose bundles are too small for any envy to pass the standard. */
public final class IdleTracker extends EnvyTracker {
    private final IndexedSet none = new IndexedSet(0);

    public IdleTracker(Seats start) {
        super(start);
    }

    @Override
    public long violations() {
        return 0;
    }

    @Override
    public int violations(int observer, int other) {
        return 0;
    }

    @Override
    public long delta(Trade trade, long limit) {
        return 0;
    }

    @Override
    public void apply(Trade trade) {
        seats.apply(trade);
    }

    @Override
    public long penalty() {
        return 0;
    }

    @Override
    public long penaltyInvolving(int agent) {
        return 0;
    }

    @Override
    public IndexedSet unfairAccounts() {
        return none;
    }

    @Override
    public int observer(int account) {
        throw noAccount(account);
    }

    @Override
    public int envied(int account, int choice) {
        throw noAccount(account);
    }

    @Override
    public int price(int account) {
        throw noAccount(account);
    }

    @Override
    public void setPrice(int account, int price) {
        throw noAccount(account);
    }

    private static IndexOutOfBoundsException noAccount(int account) {
        return new IndexOutOfBoundsException("There is no account " + account + ", as no envy is tracked.");
    }
}
