package org.evenhand.search.internal.annealing;

/**
 * Prices the ceilings on the earlier costs, by their weights in the {@link Energy}. A weight rises while the walk is
 * mostly above the best allocation on that cost, and sinks while it never is.
 */
final class CeilingPrices {
    /** Fewer ticks say little about where the walk mostly is. */
    private static final int LEAST_TICKS = 16;

    /** The walk gets this many times the time that new weights take to write out. */
    private static final int WORK_PER_REFRESH = 20;

    /** A weight rises faster than it falls, so that the walk is more often within a ceiling than above it. */
    private static final double RISE = 1.15;

    private static final double FALL = 0.95;

    private final Position position;
    private final Energy energy;
    private final CostLevels levels;
    private final int[] ticksAbove;
    private int ticks;
    private long nanos;

    CeilingPrices(Position position, Energy energy, CostLevels levels) {
        this.position = position;
        this.energy = energy;
        this.levels = levels;
        ticksAbove = new int[levels.annealed()];
    }

    void advance(long passed) {
        nanos += passed;
    }

    /** Compares the position with the best values, and returns about how long any change of weights took. */
    long tick(long[] best) {
        for (int level = 0; level < ticksAbove.length; level++) {
            // The stage's own cost must be beaten, not just met.
            long ceiling = level == levels.own() ? best[level] - 1 : best[level];
            if (position.values[level] != ceiling) {
                ticksAbove[level] += position.values[level] > ceiling ? 1 : 0;
                if (position.values[level] < ceiling) {
                    break;
                }
            }
        }
        if (++ticks < LEAST_TICKS || nanos < WORK_PER_REFRESH * energy.refreshNanos()) {
            return 0;
        }
        for (int level = 0; level < ticksAbove.length; level++) {
            if (2 * ticksAbove[level] > ticks) {
                energy.reweigh(level, RISE);
            } else if (ticksAbove[level] == 0) {
                energy.reweigh(level, FALL);
            }
            ticksAbove[level] = 0;
        }
        ticks = 0;
        nanos = 0;
        return energy.refresh();
    }
}
