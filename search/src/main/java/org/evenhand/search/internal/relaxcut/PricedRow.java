package org.evenhand.search.internal.relaxcut;

/** An inequality that has been moved into the costs, with its Lagrange multiplier. */
abstract sealed class PricedRow permits EnvyRow, CountRow, CeilingRow {
    /** The multiplier at the best bound so far, in units of cost. */
    double centre;

    /** The multiplier being tried. */
    double trial;

    /** By how much the averaged flows exceed the row. */
    double average;

    /** By how much the last flow exceeds it. */
    double latest;

    /** For how many separations it has been slack and unpriced. */
    int idle;

    /** Returns what identifies the row, so that none is priced twice. */
    abstract Object key();

    /** Returns the same row with no multiplier. */
    abstract PricedRow fresh();

    /** Returns by how much a flow exceeds the row. */
    abstract double excess(PricedFlow flow);

    /** Adds to each agent's load the most that the row adds to the price of one of its pairs, at this multiplier. */
    abstract void addLoad(double[] load, double multiplier);

    /** Returns the row's right-hand side. */
    abstract double limit();

    /** Adds a multiplier, rounded to whole prices, to the prices. Returns what the bound must give back for it. */
    abstract long charge(PairPrices prices, double multiplier);

    final PricedRow copy() {
        PricedRow copy = fresh();
        copy.centre = centre;
        copy.average = average;
        return copy;
    }
}
