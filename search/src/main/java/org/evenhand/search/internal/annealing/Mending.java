package org.evenhand.search.internal.annealing;

/**
 * The schedule that takes a nearly fair start, such as the flow, to the first fair allocation near it. Almost every draw
 * is aimed at a violation, and a cap on the energy that one trade may add makes the cheap cures come first. The cap starts
 * at nothing, and is lifted whenever the violations fall too slowly to be gone in time.
 */
final class Mending implements Schedule {
    /** In how many of 256 draws a violation is aimed at. */
    static final int FOCUS = 240;
    /** A round gives each fault this many draws, which mostly finds a cheap cure if there is one. */
    static final int DRAWS_PER_FAULT = 30;
    /** The cap needs this many rounds in the time allowed to find its level. */
    private static final int LEAST_ROUNDS = 50;
    /** A shorter round says nothing of progress. */
    static final int LEAST_DRAWS = 1_000;

    /** Warm enough to wander among trades that differ only by the tie-break. */
    static final double TEMPERATURE = 0.02;

    /** Only the last few faults get prices of their own; for many that would take longer than mending them. */
    static final int MOST_PRICED = 100;

    /** A round that leaves more than this part of the violations has stalled. */
    private static final double STALLED = 0.98;

    /** The first cap is kept for this part of the time and later ones for less, unless so many rounds mend nothing. */
    private static final double PATIENCE = 0.08;

    private static final int MOST_IDLE_ROUNDS = 100;

    /** The cap's first step and its growth, in units. */
    private static final double STEP = 0.5;

    private static final double GROWTH = 1.15;

    /** Violations are dear enough from the start that few new ones are made for a gain in energy. */
    static final double LEAST_PRESSURE = 10;

    /** For this many stalls no cure may raise an earlier cost, and so lose a copy. */
    private static final int GUARDED_STALLS = 30;

    /** After this many stalls the cap is above any trade's energy, and the start is given up. */
    private static final int MOST_STALLS = 120;

    private final Position position;
    private final int earlierCosts;
    private final double nanosAllowed;
    private double cap;
    private int stalls;
    private long nanos;
    private long nanosAtTick;
    private long nanosAtStall;
    private int idleRounds;
    private long leastViolations = Long.MAX_VALUE;
    private long violationsAtTick = Long.MAX_VALUE;
    private boolean fair;

    /** Makes a schedule that aims to be done in a third of this time, and gives up after all of it. */
    Mending(Position position, CostLevels levels, double nanosAllowed) {
        earlierCosts = levels.annealed();
        this.position = position;
        this.nanosAllowed = nanosAllowed;
    }

    @Override
    public void advance(long passed) {
        nanos += passed;
    }

    @Override
    public void sawFairState() {
        fair = true;
    }

    @Override
    public boolean tickIsDue(long draws) {
        return draws >= LEAST_DRAWS
                && (draws >= (long) DRAWS_PER_FAULT * position.faults()
                        || nanos - nanosAtTick > nanosAllowed / LEAST_ROUNDS);
    }

    @Override
    public double tick(TradeFinder finder) {
        long violations = position.violations();
        // The part of the violations that must go in each such round, if all are to be gone in time.
        double roundsLeft = Math.max(1, (nanosAllowed / 3 - nanos) / (nanos - nanosAtTick + 1.0));
        double due = Math.min(STALLED, StrictMath.pow(violations + 1.0, -0.3 / roundsLeft));
        boolean hadItsTurn =
                nanos - nanosAtStall > PATIENCE * nanosAllowed / (1 + stalls) || idleRounds >= MOST_IDLE_ROUNDS;
        idleRounds = violations < leastViolations ? 0 : idleRounds + 1;
        leastViolations = Math.min(leastViolations, violations);
        if (violations > due * violationsAtTick && hadItsTurn) {
            nanosAtStall = nanos;
            idleRounds = 0;
            cap = cap * GROWTH + STEP * Energy.UNIT;
            stalls++;
        }
        violationsAtTick = violations;
        nanosAtTick = nanos;
        finder.cap = cap + Energy.UNIT * STEP / 2;
        finder.pressure = LEAST_PRESSURE + cap / Prices.BASE;
        finder.guarded = stalls < GUARDED_STALLS ? earlierCosts : 0;
        finder.openings.focus = FOCUS;
        return TEMPERATURE * Energy.UNIT;
    }

    @Override
    public boolean raisesPrices() {
        return position.faults() <= MOST_PRICED;
    }

    @Override
    public double decay() {
        return 0;
    }

    @Override
    public boolean finished() {
        return fair || stalls > MOST_STALLS || nanos > nanosAllowed;
    }
}
