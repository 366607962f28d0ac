package org.evenhand.search.internal.annealing;

/** How a {@link Walk} changes its temper as it goes. */
interface Schedule {
    /** Moves on by the time that the walk has just had. */
    void advance(long nanos);

    /** Is told that the position is fair. */
    void sawFairState();

    /** Returns whether the prices must adapt now, after this many draws since they last did. */
    boolean tickIsDue(long draws);

    /** Sets how trades are drawn and screened until the next tick, and returns the temperature. */
    double tick(TradeFinder finder);

    /** Returns whether the prices of what is violated should rise at this tick. */
    boolean raisesPrices();

    /** Returns the fraction of their rise that prices lose at each tick. */
    double decay();

    /** Returns the part of their weight that later costs keep while the walk seeks more copies. */
    default double guidance() {
        return 1;
    }

    /** Returns whether the walk should stop. */
    boolean finished();
}
