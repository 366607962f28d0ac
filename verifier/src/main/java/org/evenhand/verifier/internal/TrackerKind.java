package org.evenhand.verifier.internal;

/** The ways to track envy, and the choice between them. */
public enum TrackerKind {
    /** Bit sets over dense rankings of goods alone or chores alone. */
    SLOTS,
    /** Sorted bundles under dense rankings of mixed items. */
    PAIRS,
    /** Short lists or very many agents, under every form of the model. */
    SPARSE;

    /** Up to this size the dense tables stay near the processor's caches, and are the faster whatever the lists. */
    private static final double SMALL_BYTES = 32e6;

    /** Beyond that they are kept while they take no more than this many times the memory of the lists. */
    private static final double DENSE_ALLOWANCE = 4;

    /** Returns the kind that suits these rankings with this many seats. */
    public static TrackerKind of(Rankings rankings, long seats) {
        TrackerKind dense = rankings.mixed() ? PAIRS : SLOTS;
        double bytes = dense.bytes(rankings, seats);
        return bytes <= Math.max(SMALL_BYTES, DENSE_ALLOWANCE * SPARSE.bytes(rankings, seats)) ? dense : SPARSE;
    }

    /** Returns about how many bytes a tracker takes, with the tables that it may share. */
    public double bytes(Rankings rankings, long seats) {
        double n = rankings.agentCount();
        double m = rankings.itemCount();
        return switch (this) {
            case SLOTS -> (n + seats) * (4.5 * n + m / 8) + 16 * n * n + 8 * n * m;
            case PAIRS -> (6.0 * seats + 32 * n + 4 * m) * n;
            case SPARSE -> 24.0 * rankings.listed() + 220 * n + 50.0 * seats + 16 * m;
        };
    }

    /**
     * Makes a tracker that takes over the seats.
     *
     * @param price the first price of every account
     * @param checkpoint is run every so often, and may throw to abandon the set-up
     */
    public EnvyTracker track(Rankings rankings, Seats start, int maxEnvy, int price, Runnable checkpoint) {
        int allowed = Math.min(maxEnvy, Envy.UNLIMITED / 4);
        return switch (this) {
            case SLOTS -> new SlotTracker(rankings, start, allowed, price, checkpoint);
            case PAIRS -> new PairTracker(rankings, start, allowed, price, checkpoint);
            case SPARSE -> new SparseTracker(rankings, start, allowed, price, checkpoint);
        };
    }
}
