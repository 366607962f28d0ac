package org.evenhand.search.internal.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What each pair of a {@link RowGroup} counts for: its item's size times its agent's, or 0 where the group lists its pairs and
 * this is not one. Agents and items are given by their indices in the group. Immutable.
 */
public final class Coefficients {
    /** Every pair counts 1. */
    public static final Coefficients UNIT = new Coefficients(null, null, null);

    private final int @Nullable [] ofAgents;
    private final int @Nullable [] ofItems;
    private final int @Nullable [][] listed;

    /**
     * Takes the arrays over. Null stands for all ones, and for all pairs.
     *
     * @param listed by agent, the ascending indices of the items that count for it
     */
    public Coefficients(int @Nullable [] ofAgents, int @Nullable [] ofItems, int @Nullable [][] listed) {
        this.ofAgents = unlessOnes(ofAgents);
        this.ofItems = unlessOnes(ofItems);
        this.listed = listed;
    }

    private static int @Nullable [] unlessOnes(int @Nullable [] sizes) {
        return sizes == null || Arrays.stream(sizes).allMatch(size -> size == 1) ? null : sizes;
    }

    public int of(int agent, int item) {
        if (listed != null && Arrays.binarySearch(listed[agent], item) < 0) {
            return 0;
        }
        return (ofAgents == null ? 1 : ofAgents[agent]) * ofItem(item);
    }

    int ofItem(int item) {
        return ofItems == null ? 1 : ofItems[item];
    }

    boolean isUnit() {
        return ofItems == null && byItemAlone();
    }

    boolean byItemAlone() {
        return ofAgents == null && listed == null;
    }

    /** Returns a number that no pair exceeds. */
    public int largest() {
        return largest(ofAgents) * largest(ofItems);
    }

    /** Returns about what a pair that counts at all counts for, at least 1. */
    public double typical() {
        return typical(ofAgents) * typical(ofItems);
    }

    private static double typical(int @Nullable [] sizes) {
        return sizes == null
                ? 1
                : Arrays.stream(sizes).filter(size -> size > 0).average().orElse(1);
    }

    /** Returns a count that no row exceeds, where a row has one or all of so many agents, and one or all of so many items. */
    long largestCount(int agents, boolean oneAgent, int items, boolean oneItem) {
        double count = (double) (oneAgent ? largest(ofAgents) : sum(ofAgents, agents))
                * (double) (oneItem ? largest(ofItems) : sum(ofItems, items));
        return (long) count;
    }

    private static int largest(int @Nullable [] sizes) {
        return sizes == null ? 1 : Arrays.stream(sizes).max().orElse(0);
    }

    private static long sum(int @Nullable [] sizes, int count) {
        return sizes == null ? count : Arrays.stream(sizes).asLongStream().sum();
    }

    /** Returns the coefficients of one agent's row. */
    Coefficients forAgent(int agent) {
        return byItemAlone()
                ? this
                : new Coefficients(
                        ofAgents == null ? null : new int[] {ofAgents[agent]},
                        ofItems,
                        listed == null ? null : new int[][] {listed[agent]});
    }

    /** Returns the coefficients of one item's row, in a group of so many agents. */
    Coefficients forItem(int item, int agents) {
        if (listed == null) {
            return ofItems == null ? this : new Coefficients(ofAgents, new int[] {ofItems[item]}, null);
        }
        int[] sizes = new int[agents];
        Arrays.setAll(sizes, agent -> of(agent, item));
        return new Coefficients(sizes, null, null);
    }
}
