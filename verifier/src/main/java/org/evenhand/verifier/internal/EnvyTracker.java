package org.evenhand.verifier.internal;

import org.evenhand.verifier.Instance;

/** The incremental check: keeps the violations of a changing allocation, and prices a trade without making it. */
public abstract sealed class EnvyTracker permits SlotTracker, PairTracker {
    /** A limit for {@link #delta} that no trade exceeds. */
    public static final long EXACT = Long.MAX_VALUE / 2;

    public final Seats seats;
    public final PairPenalties pairs;

    EnvyTracker(Seats start) {
        seats = start;
        pairs = new PairPenalties(seats.nobody);
    }

    /** Returns the fastest tracker that fits the instance. */
    public static EnvyTracker of(RankTable table, Seats start, int maxEnvy) {
        int allowed = Math.min(maxEnvy, Envy.UNLIMITED / 4);
        return table.mixed() ? new PairTracker(table, start, allowed) : new SlotTracker(table, start, allowed);
    }

    /** Returns about how many bytes a tracker takes, its rank table aside. */
    public static double bytesFor(Instance instance) {
        double n = instance.agentCount();
        double m = instance.itemCount();
        double slots = n + Seats.count(instance);
        return slots * (4.5 * n + m / 8) + 16 * n * n + 10 * n * m;
    }

    /** Returns about how long a {@link #delta} with a limit takes, for searches that count their work. */
    public static long deltaNanos(RankTable table) {
        long n = table.ranking.length;
        return table.mixed() ? 100 + 25 * n + 6 * table.seats() : (long) ((150 + n) * Math.sqrt(cacheMisses(table)));
    }

    /** Returns about how long an {@link #apply} takes. */
    public static long applyNanos(RankTable table) {
        long n = table.ranking.length;
        return table.mixed() ? 5 * deltaNanos(table) : (long) ((400 + 20 * n + 3 * table.seats()) * cacheMisses(table));
    }

    /** Returns the factor by which tables that outgrow the caches slow each step. */
    private static double cacheMisses(RankTable table) {
        return Math.max(1, Math.min(6, Math.sqrt(table.seats() * table.ranking.length / 2e5)));
    }

    /**
     * Returns the change in {@link PairPenalties#penalty()} that a trade would make, in O(m + n). Most trades are bad,
     * so this gives up as soon as the change is sure to be above {@code limit}, and returns some value above it.
     */
    public abstract long delta(Trade trade, long limit);

    /** Sets what each violation of one agent's against another adds to the penalty. */
    public void setPrice(int observer, int envied, int price) {
        pairs.setPrice(observer, envied, price);
    }

    /** Makes a trade, in O(m + n). */
    public abstract void apply(Trade trade);
}
