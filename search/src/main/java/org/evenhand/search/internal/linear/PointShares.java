package org.evenhand.search.internal.linear;

import java.util.Arrays;

/** A fractional allocation by item: who has a share of it, the free agents first. Loading is linear in the pairs. */
final class PointShares {
    private static final double LEAST_SHARE = 1e-7;

    /** An item's entries run from its {@code first} to the next item's, and the free agents' to its {@code endOfFree}. */
    final int[] first;

    final int[] endOfFree;
    final double[] size;
    int[] holder = {};
    double[] share = {};

    private final PairColumns columns;

    PointShares(PairColumns columns) {
        this.columns = columns;
        first = new int[columns.problem.items() + 1];
        endOfFree = new int[first.length];
        size = new double[columns.problem.agents()];
    }

    void load(double[] point) {
        Arrays.fill(first, 0);
        Arrays.fill(size, 0);
        for (int[] items : columns.held) {
            for (int item : items) {
                first[item]++;
            }
        }
        for (int column = 0; column < columns.count(); column++) {
            first[columns.itemOf[column]] += point[column] > LEAST_SHARE ? 1 : 0;
        }
        for (int item = 1; item < first.length; item++) {
            first[item] += first[item - 1];
        }
        int total = first[first.length - 1];
        if (holder.length < total) {
            holder = new int[total + total / 2];
            share = new double[holder.length];
        }
        enter(false, point);
        System.arraycopy(first, 0, endOfFree, 0, first.length);
        enter(true, point);
    }

    /** Fills the items' entries from their ends. */
    private void enter(boolean free, double[] point) {
        for (int agent = 0; agent < size.length; agent++) {
            if (columns.isFree(agent) == free) {
                for (int item : columns.held[agent]) {
                    enter(agent, item, 1);
                }
                for (int column = columns.first[agent]; column < columns.first[agent + 1]; column++) {
                    if (point[column] > LEAST_SHARE) {
                        enter(agent, columns.itemOf[column], point[column]);
                    }
                }
            }
        }
    }

    private void enter(int agent, int item, double amount) {
        holder[--first[item]] = agent;
        share[first[item]] = amount;
        size[agent] += amount;
    }
}
