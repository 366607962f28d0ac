package org.evenhand.verifier.internal;

/**
 * The incremental check: keeps the violations of a changing allocation, and tells what a trade would do to them without
 * making it.
 *
 * <p>A caller may weight the violations. Ordered pairs of agents are kept in <em>accounts</em>, each with a price for a
 * violation, and the <em>penalty</em> is the priced sum. With dense rankings every pair has an account of its own;
 * with sparse ones, and in a crowd, an observer's pairs share one.
 */
public abstract class EnvyTracker {
    /** A limit for {@link #delta} that no trade exceeds. */
    public static final long EXACT = Long.MAX_VALUE / 2;

    public final Seats seats;

    protected EnvyTracker(Seats start) {
        seats = start;
    }

    /** Returns the number of violations, which is 0 exactly when the envy is within the standard. */
    public abstract long violations();

    /** Returns the violations of one agent's envy of another. */
    public abstract int violations(int observer, int other);

    /**
     * Returns the change in the penalty that a trade would make. Most trades are bad, so this gives up as soon as the
     * change is sure to be above {@code limit}, and returns some value above it.
     */
    public abstract long delta(Trade trade, long limit);

    /** Makes a trade. */
    public abstract void apply(Trade trade);

    public abstract long penalty();

    /** Returns at least the penalty of an agent's envy and of the envy against it. */
    public abstract long penaltyInvolving(int agent);

    /** Returns the accounts that have a violation. Read-only for the caller. */
    public abstract Accounts unfairAccounts();

    /** Returns the agent whose envy an account holds. */
    public abstract int observer(int account);

    /** Returns an envied agent, of this account where the tracker can tell; {@code choice} picks among several. */
    public abstract int envied(int account, int choice);

    public abstract int price(int account);

    public abstract void setPrice(int account, int price);
}
