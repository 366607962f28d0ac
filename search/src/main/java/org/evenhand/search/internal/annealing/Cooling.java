package org.evenhand.search.internal.annealing;

import org.evenhand.search.internal.budget.Budget;

/**
 * The schedule of simulated annealing. It cools in cycles that grow longer, so that easy cases end early and there is
 * always a recent answer, and stretches the last cycle to end with the budget.
 */
final class Cooling implements Schedule {
    /** What prices are multiplied by at the end of a cycle that is not meeting fair states. */
    static final double LAST_PRESSURE = 30;

    // Temperatures, in units of the instance's typical difference in cost.
    private static final double HOT = 0.3;
    private static final double COLD = 0.08;

    /** In this last part of a cycle the temperature falls on to 0, so that no cheap gain is left. */
    private static final double QUENCH = 0.08;

    /**
     * The part of their rise that prices lose at a tick: much while hot, and little at the end, when they must hold.
     */
    private static final double FIRST_DECAY = 0.02;

    private static final double LAST_DECAY = 0.001;
    /** The first cycle has the time to move each seat this often, which settles easy cases. */
    private static final double FIRST_SWEEPS = 30;
    /** Each cycle is this much longer, so all the earlier ones together take half as long as the last. */
    private static final double GROWTH = 3;

    /** From this far into a cycle, a walk that is not meeting fair states is pressed towards one. */
    private static final double CLOSING = 0.8;

    /** The part of a cycle that may pass after a fair state before the pressure rises. */
    private static final double PATIENCE = 0.03;

    /** A cycle without a fair state leaves the next this much more pressure. */
    private static final double ESCALATION = 2;

    /** More pressure only freezes the walk. */
    private static final double MOST_ESCALATED = 1e3;

    /** A cycle that has not handed out the most copies leaves the later costs this part of their weight, down to the least. */
    private static final double FADING = 0.3;

    private static final double LEAST_GUIDANCE = 0.1;

    /** In how many of 256 draws a violation is aimed at. */
    private static final int FOCUS = 112;

    /** Prices adapt once for each seat's draw, but on a tiny instance no more often than this. */
    private static final int MIN_DRAWS_PER_TICK = 64;

    /** Where draws are slow, prices must still get this many ticks to adapt in each cycle. */
    private static final double MIN_TICKS_PER_CYCLE = 1_000;

    private final Budget budget;
    private final int drawsPerTick;
    private double length;
    private double used;
    private double remainingAtStart;
    private boolean last;
    private double progress;
    private double progressAtTick;
    private double lastFairAt;
    private double escalated = 1;
    private double guidance = 1;

    Cooling(Budget budget, Position position) {
        this.budget = budget;
        drawsPerTick = Math.max(MIN_DRAWS_PER_TICK, position.seats.item.length);
        begin(FIRST_SWEEPS * position.space.sweepNanos());
    }

    private void begin(double nanos) {
        length = nanos;
        used = progress = progressAtTick = lastFairAt = 0;
        remainingAtStart = budget.remaining() + 1.0;
        last = (1 + GROWTH / 2) * length > remainingAtStart;
    }

    @Override
    public void advance(long nanos) {
        used += nanos;
        // The walk may share its core, so the last cycle goes by the whole budget's clock.
        double overall = 1 - budget.remaining() / remainingAtStart;
        progress = last ? overall : Math.max(overall, used / length);
        if (progress >= 1 && !last) {
            escalated = lastFairAt > 0
                    ? Math.max(1, escalated / ESCALATION)
                    : Math.min(MOST_ESCALATED, escalated * ESCALATION);
            guidance = Math.max(LEAST_GUIDANCE, guidance * FADING);
            begin(GROWTH * length);
        }
    }

    @Override
    public void sawFairState() {
        lastFairAt = progress;
    }

    @Override
    public boolean tickIsDue(long draws) {
        return draws >= drawsPerTick || progress - progressAtTick > 1 / MIN_TICKS_PER_CYCLE;
    }

    /** Near the end all prices are multiplied. Raising them together, not one by one, keeps a large walk stable. */
    @Override
    public double tick(TradeFinder finder) {
        progressAtTick = progress;
        double overdue = Math.max(0, progress - Math.max(CLOSING, lastFairAt + PATIENCE));
        finder.pressure = StrictMath.pow(escalated * LAST_PRESSURE, overdue / (1 - CLOSING));
        finder.cap = Double.POSITIVE_INFINITY;
        finder.guarded = 0;
        finder.openings.focus = FOCUS;
        return Energy.UNIT * HOT * StrictMath.pow(COLD / HOT, progress) * Math.min(1, (1 - progress) / QUENCH);
    }

    @Override
    public boolean raisesPrices() {
        return true;
    }

    @Override
    public double decay() {
        return FIRST_DECAY * StrictMath.pow(LAST_DECAY / FIRST_DECAY, progress);
    }

    @Override
    public double guidance() {
        return guidance;
    }

    @Override
    public boolean finished() {
        return false;
    }
}
