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
    private static final double FIRST_SWEEPS = 30;
    private static final double GROWTH = 3;

    /** From this far into a cycle, a walk that is not meeting fair states is pressed towards one. */
    private static final double CLOSING = 0.8;

    private static final double PATIENCE = 0.03;
    private static final double LAST_PRESSURE = 30;

    private final Budget budget;
    private double length;
    private double used;
    private double remainingAtStart;
    private boolean last;
    private double progress;
    private double lastFairAt;

    /** Makes the schedule, given how long it takes to move every seat once. */
    Cooling(Budget budget, double sweepNanos) {
        this.budget = budget;
        begin(FIRST_SWEEPS * sweepNanos);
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

    /** Returns how much of the cycle is over. */
    double progress() {
        return progress;
    }

    double temperature() {
        return HOT * StrictMath.pow(COLD / HOT, progress);
    }

    /** Returns the fraction of their rise that prices lose at each tick. */
    double decay() {
        return FIRST_DECAY * StrictMath.pow(LAST_DECAY / FIRST_DECAY, progress);
    }

    /** Returns what all prices are multiplied by. Raising them together, not pair by pair, keeps a large walk stable. */
    double pressure() {
        double overdue = Math.max(0, progress - Math.max(CLOSING, lastFairAt + PATIENCE));
        return StrictMath.pow(LAST_PRESSURE, overdue / (1 - CLOSING));
    }
}
