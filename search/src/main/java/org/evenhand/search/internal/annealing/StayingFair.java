package org.evenhand.search.internal.annealing;

import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.Rates;

/**
 * The schedule of a walk from a fair position that accepts no violation, and no rise in an earlier cost, at any price. It
 * is colder and greedier than {@link Cooling}, as it is chosen when time is short.
 */
final class StayingFair implements Schedule {
    private static final double PROHIBITIVE = 1e15;

    /** In how many of 256 draws a seat goes straight to its cheapest holder. */
    private static final int EAGERNESS = 128;

    /** The part of annealing's temperature that is kept. */
    private static final double CHILL = 0.4;

    /** Short lists leave wide plateaus, on which a warmer walk would lose the tie-break and gain nothing. */
    private static final double CHILL_IF_SPARSE = 0.1;

    private final Cooling cooling;
    private final Position position;
    private final int guarded;
    private final boolean greedy;
    private long drawsSinceAiming;

    /** Makes the schedule. A greedy one lets not even the annealed cost rise. */
    StayingFair(Budget budget, Position position, CostLevels levels, boolean greedy) {
        this.position = position;
        this.greedy = greedy;
        cooling = new Cooling(budget, position);
        guarded = levels.annealed() + (greedy ? 1 : 0);
        drawsSinceAiming = position.seats.item.length;
    }

    @Override
    public void advance(long nanos) {
        cooling.advance(nanos);
    }

    @Override
    public void sawFairState() {}

    @Override
    public boolean tickIsDue(long draws) {
        drawsSinceAiming++;
        return cooling.tickIsDue(draws);
    }

    @Override
    public double tick(TradeFinder finder) {
        double temperature = cooling.tick(finder);
        finder.pressure = PROHIBITIVE;
        finder.guarded = guarded;
        finder.eagerness = EAGERNESS;
        if (drawsSinceAiming >= position.seats.item.length) {
            drawsSinceAiming = 0;
            finder.openings.aimAtDearSeats();
            finder.work += Rates.SORTED * position.seats.item.length;
        }
        return greedy ? 0 : (position.space.problem.pairs().full() ? CHILL : CHILL_IF_SPARSE) * temperature;
    }

    @Override
    public boolean raisesPrices() {
        return false;
    }

    @Override
    public double decay() {
        return 0;
    }

    @Override
    public boolean finished() {
        return false;
    }
}
