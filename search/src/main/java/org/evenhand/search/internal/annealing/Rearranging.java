package org.evenhand.search.internal.annealing;

/**
 * The schedule that mends the rows that a flow left out by trades that cost nothing, such as moving a class to another
 * period. Where that is enough, the walk ends as good as the flow, and so optimal. It goes on for as long as each doubling
 * of its time still removes a good part of the violations.
 */
final class Rearranging implements Schedule {
    /** Allows for the rounding of energies, and for no true rise. */
    private static final double CAP = 0.01;

    /** The first look at the progress comes after each fault has had about this many draws. */
    private static final int FIRST_LOOK_ROUNDS = 8;

    /** A doubling that leaves more than this part of the violations has stalled. */
    private static final double STALLED = 0.8;

    private final Position position;
    private final double nanosAllowed;
    private long nanos;
    private long rounds;
    private long nextLook = FIRST_LOOK_ROUNDS;
    private long violationsAtLook;
    private boolean over;

    Rearranging(Position position, double nanosAllowed) {
        this.position = position;
        this.nanosAllowed = nanosAllowed;
        violationsAtLook = position.violations();
    }

    @Override
    public void advance(long passed) {
        nanos += passed;
    }

    @Override
    public void sawFairState() {
        over = true;
    }

    @Override
    public boolean tickIsDue(long draws) {
        return draws >= Math.max(Mending.LEAST_DRAWS, (long) Mending.DRAWS_PER_FAULT * position.faults());
    }

    @Override
    public double tick(TradeFinder finder) {
        if (++rounds == nextLook) {
            nextLook *= 2;
            over |= position.violations() > STALLED * (double) violationsAtLook;
            violationsAtLook = position.violations();
        }
        finder.cap = CAP;
        finder.pressure = Mending.LEAST_PRESSURE;
        finder.openings.focus = Mending.FOCUS;
        return Mending.TEMPERATURE * Energy.UNIT;
    }

    @Override
    public boolean raisesPrices() {
        return position.faults() <= Mending.MOST_PRICED;
    }

    @Override
    public double decay() {
        return 0;
    }

    @Override
    public boolean finished() {
        return over || nanos > nanosAllowed;
    }
}
