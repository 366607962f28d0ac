package org.evenhand.search.internal.local;

import org.evenhand.search.internal.core.Budget;

/**
 * A walk's schedule. It cools in cycles that grow longer, so that easy cases end early and there is always a recent
 * answer, and stretches the last cycle to end with the budget. Temperatures are in units of the instance's typical
 * difference in cost.
 */
final class Cooling {
    private static final double HOT = 0.3;
    private static final double COLD = 0.08;
    private static final double FIRST_DECAY = 0.02;
    private static final double LAST_DECAY = 0.001;
    private static final long FIRST_NANOS_PER_SEAT = 100_000;
    private static final double GROWTH = 3;

    /** From this far into a cycle, a walk that is not meeting fair states is pressed towards one. */
    private static final double CLOSING = 0.8;

    private static final double PATIENCE = 0.03;
    private static final double URGENCY = 0.05;

    private final Budget budget;
    private double length;
    private double used;
    private double remainingAtStart;
    private boolean last;
    private double progress;
    private double lastFairAt;

    Cooling(Budget budget, int seats) {
        this.budget = budget;
        begin((double) FIRST_NANOS_PER_SEAT * (seats + 1));
    }

    private void begin(double nanos) {
        length = nanos;
        used = progress = lastFairAt = 0;
        remainingAtStart = budget.remaining() + 1.0;
        last = (1 + GROWTH / 2) * length > remainingAtStart;
    }

    /** Moves on by the time that the walk has just had. */
    void advance(long nanos) {
        used += nanos;
        // The walk may share its core, so the last cycle goes by the whole budget's clock.
        double overall = 1 - budget.remaining() / remainingAtStart;
        progress = last ? overall : Math.max(overall, used / length);
        if (progress >= 1 && !last) {
            begin(GROWTH * length);
        }
    }

    void sawFairState() {
        lastFairAt = progress;
    }

    double temperature() {
        return HOT * StrictMath.pow(COLD / HOT, progress);
    }

    /** Returns the fraction of their rise that prices lose at each tick. */
    double decay() {
        return FIRST_DECAY * StrictMath.pow(LAST_DECAY / FIRST_DECAY, progress);
    }

    /** Returns the fraction by which a violated pair's price grows at each tick, beyond the usual step. */
    double urgency() {
        return URGENCY * Math.max(0, progress - Math.max(CLOSING, lastFairAt + PATIENCE)) / (1 - CLOSING);
    }
}
