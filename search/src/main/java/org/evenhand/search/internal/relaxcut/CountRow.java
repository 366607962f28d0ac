package org.evenhand.search.internal.relaxcut;

import org.evenhand.search.internal.problem.RowGroup;

/** One side of one of the problem's rows: count ≤ max, or −count ≤ −min. */
final class CountRow extends PricedRow {
    /** A row's number, and 1 for its maximum or -1 for its minimum. */
    record RowSide(int row, int sign) {}

    private final RowSide side;
    private final RowGroup row;
    private final int[] agents;
    private final int[] items;
    private final int largestSize;

    CountRow(RowSide side, RowGroup row) {
        this.side = side;
        this.row = row;
        agents = row.agents().members();
        items = row.items().members();
        largestSize = row.coefficients().largest();
    }

    @Override
    Object key() {
        return side;
    }

    @Override
    PricedRow fresh() {
        return new CountRow(side, row);
    }

    /** The row is divided by its largest size, so that it weighs in a step like any other. */
    @Override
    double excess(PricedFlow flow) {
        long count = 0;
        for (int agent : agents) {
            for (int k = 0; k < flow.size[agent]; k++) {
                count += row.coefficient(agent, flow.bundle[agent][k]);
            }
        }
        return excess((double) count);
    }

    double excess(double count) {
        return (side.sign * count - bound()) / Math.max(1, largestSize);
    }

    private long bound() {
        return side.sign > 0 ? row.max() : -row.min();
    }

    @Override
    void addLoad(double[] load, double multiplier) {
        for (int agent : agents) {
            load[agent] += multiplier;
        }
    }

    @Override
    double limit() {
        return (double) Math.abs(bound()) / Math.max(1, largestSize);
    }

    @Override
    long charge(PairPrices prices, double multiplier) {
        int whole = prices.inGrains(multiplier / Math.max(1, largestSize));
        for (int at = 0; whole > 0 && at < items.length; at++) {
            for (int index = 0; index < agents.length; index++) {
                prices.byPair[agents[index]][items[at]] +=
                        side.sign * whole * row.coefficients().of(index, at);
            }
        }
        return whole * prices.grain * bound();
    }
}
