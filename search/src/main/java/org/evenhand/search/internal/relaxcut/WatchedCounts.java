package org.evenhand.search.internal.relaxcut;

import java.util.Arrays;

/**
 * The counts of the top sets that a search branches on. Each has an arc for every unit above its quota, so that costs can
 * confine it to a range while the last flow stays a valid start.
 */
final class WatchedCounts {
    private final int[] firstUnitArc;
    private final int[] quota;
    private final int[] most;
    private final int[] atLeast;
    private final int[] atMost;

    WatchedCounts(int sets) {
        firstUnitArc = new int[sets];
        quota = new int[sets];
        most = new int[sets];
        atLeast = new int[sets];
        atMost = new int[sets];
        Arrays.fill(atMost, Integer.MAX_VALUE);
    }

    void addArcs(int set, NetworkSimplex simplex, int tail, int head, int lower, int upper) {
        quota[set] = lower;
        most[set] = upper;
        firstUnitArc[set] = simplex.addArc(tail, head, lower, lower) + 1;
        for (int count = lower; count < upper; count++) {
            simplex.addArc(tail, head, 0, 1);
        }
    }

    /** Returns whether a range lies within a set's present one. */
    boolean contains(int set, int least, int greatest) {
        return least >= atLeast[set] && greatest <= atMost[set];
    }

    /** Confines a set's count, and returns whether that is news. */
    boolean confine(int set, int least, int greatest) {
        boolean news = atLeast[set] != least || atMost[set] != greatest;
        atLeast[set] = least;
        atMost[set] = greatest;
        return news;
    }

    /** Makes each unit outside a set's range cost this much. */
    void price(NetworkSimplex simplex, long prohibitive) {
        for (int set = 0; set < quota.length; set++) {
            int arc = firstUnitArc[set];
            for (int count = quota[set] + 1; count <= most[set]; count++) {
                simplex.cost[arc++] = count <= atLeast[set] ? -prohibitive : count > atMost[set] ? prohibitive : 0;
            }
        }
    }

    /** Returns by how many units the flow leaves the ranges. */
    int breaches(NetworkSimplex simplex) {
        int breaches = 0;
        for (int set = 0; set < quota.length; set++) {
            int count = quota[set];
            for (int unit = 0; unit < most[set] - quota[set]; unit++) {
                count += simplex.flow[firstUnitArc[set] + unit];
            }
            breaches += Math.max(0, atLeast[set] - count) + Math.max(0, count - atMost[set]);
        }
        return breaches;
    }
}
