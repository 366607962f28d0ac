package org.evenhand.verifier.internal;

/** The ways to track envy, what each takes in memory and time, and the choice between them. */
public enum TrackerKind {
    /** Bit sets over dense rankings of goods alone or chores alone. */
    SLOTS,
    /** Sorted bundles under dense rankings of mixed items. */
    PAIRS,
    /** Bit sets over many agents of equal weight, whose few goods have many copies. */
    CROWD,
    /** Short lists or very many agents, under every form of the model. */
    SPARSE;

    /** Up to this size the dense tables stay near the processor's caches, and are the faster whatever the lists. */
    private static final double SMALL_BYTES = 32e6;

    /** Beyond that they are kept while they take no more than this many times the memory of the lists. */
    private static final double DENSE_ALLOWANCE = 4;

    /** Dense tables outgrow the caches at about this many pairs of an agent and a seat, and then slow down up to sixfold. */
    private static final double CELLS_IN_CACHE = 2e5;

    private static final double MOST_SLOWED_BY_CACHES = 6;

    /** A search judges about this many trades for each one that it makes. */
    private static final double DELTAS_PER_TRADE = 8;

    /** Returns the kind that suits these rankings with this many seats. */
    public static TrackerKind of(Rankings rankings, long seats) {
        TrackerKind dense = rankings.mixed() ? PAIRS : SLOTS;
        double room = Math.max(SMALL_BYTES, DENSE_ALLOWANCE * SPARSE.bytes(rankings, seats));
        TrackerKind general = dense.bytes(rankings, seats) <= room ? dense : SPARSE;
        boolean crowd = CROWD.takes(rankings) && CROWD.bytes(rankings, seats) <= room;
        return crowd && CROWD.stepNanos(rankings, seats) < general.stepNanos(rankings, seats) ? CROWD : general;
    }

    /** Returns whether this kind can follow envy under these rankings. */
    public boolean takes(Rankings rankings) {
        return switch (this) {
            case SLOTS -> !rankings.mixed();
            case CROWD -> rankings.equalWeights && !rankings.hasChores;
            case PAIRS, SPARSE -> true;
        };
    }

    /** Returns about how many bytes a tracker takes, with the tables that it may share. */
    public double bytes(Rankings rankings, long seats) {
        double n = rankings.agentCount();
        double m = rankings.itemCount();
        return switch (this) {
            case SLOTS -> (n + seats) * (4.5 * n + m / 8) + 16 * n * n + 8 * n * m;
            case PAIRS -> (6.0 * seats + 32 * n + 4 * m) * n;
            case CROWD -> (n + seats) * m / 4 + 8 * n * m + 150 * n + 16.0 * seats;
            case SPARSE -> 24.0 * rankings.listed() + 220 * n + 50.0 * seats + 16 * m;
        };
    }

    private double stepNanos(Rankings rankings, long seats) {
        return DELTAS_PER_TRADE * deltaNanos(rankings, seats) + applyNanos(rankings, seats);
    }

    /** Returns about how long it takes to tell a trade's change in envy. The constants are fitted to timings. */
    public double deltaNanos(Rankings rankings, long seats) {
        double n = rankings.agentCount();
        double listed = rankings.listed() / n;
        double bundle = seats / n;
        return switch (this) {
            case SLOTS -> (150 + n) * Math.sqrt(slowed(n, seats));
            case PAIRS -> 100 + 25 * n + 6.0 * seats;
            case CROWD -> 250 + Math.ceil(n / Long.SIZE) * (listed + 2 * bundle * bundle);
            case SPARSE -> 1_000 + 6 * listed * seats / Math.max(1, rankings.itemCount());
        };
    }

    /** Returns about how long it takes to make a trade. */
    public double applyNanos(Rankings rankings, long seats) {
        double n = rankings.agentCount();
        double delta = deltaNanos(rankings, seats);
        return switch (this) {
            case SLOTS -> (400 + 20 * n + 3.0 * seats) * slowed(n, seats);
            case PAIRS -> 5 * delta;
            case CROWD -> 600 + 3 * delta;
            case SPARSE -> 400 + 4 * delta;
        };
    }

    private static double slowed(double agents, long seats) {
        return Math.max(1, Math.min(MOST_SLOWED_BY_CACHES, Math.sqrt(seats * agents / CELLS_IN_CACHE)));
    }

    /** Returns whether an observer's pairs share one account, whose price then takes a scan to change. */
    public boolean pricesObservers() {
        return this == CROWD || this == SPARSE;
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
            case CROWD -> new CrowdTracker(rankings, start, allowed, price, checkpoint);
            case SPARSE -> new SparseTracker(rankings, start, allowed, price, checkpoint);
        };
    }
}
