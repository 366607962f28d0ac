package org.evenhand.search.internal.flow;

import java.util.Arrays;
import java.util.List;
import org.evenhand.search.internal.goal.Cost;

/**
 * Consecutive costs as one weighted sum, in which a unit of each outweighs all that the later ones can come to. Its least
 * value is therefore least for them in turn, and one solve does the work of several.
 */
final class FoldedCost {
    /** A cost with dearer pairs is solved a few bits at a time, which weights would multiply. */
    private static final int DEAREST_PAIR = 64;

    /** Potentials add up the costs of a path, so this leaves them room. */
    private static final double LARGEST_ARC_COST = 0x1p39;

    private final Cost[] parts;
    private final long[] weights;

    /** Folds the first of these costs with as many of the next as fit. */
    FoldedCost(List<Cost> costs) {
        int count = 1;
        double dearest = dearest(costs.get(0));
        while (count < costs.size() && isSmall(costs.get(0)) && isSmall(costs.get(count))) {
            dearest = dearest * (costs.get(count).largest() + 1) + dearest(costs.get(count));
            if (dearest > LARGEST_ARC_COST) {
                break;
            }
            count++;
        }
        parts = costs.subList(0, count).toArray(new Cost[0]);
        weights = new long[count];
        for (int part = count - 1; part >= 0; part--) {
            weights[part] = part == count - 1 ? 1 : weights[part + 1] * (parts[part + 1].largest() + 1);
        }
    }

    private static double dearest(Cost cost) {
        return (double) Math.max(cost.mostOfPair(), cost.steepestStep());
    }

    private static boolean isSmall(Cost cost) {
        return dearest(cost) <= DEAREST_PAIR;
    }

    int size() {
        return parts.length;
    }

    Cost part(int index) {
        return parts[index];
    }

    long weight(int index) {
        return weights[index];
    }

    /** Returns whether the pairs' costs take so many values that they should be solved a few bits at a time. */
    boolean needsScaling() {
        return !isSmall(parts[0]);
    }

    /** Returns what every pair costs at least. */
    long least() {
        long sum = 0;
        for (int part = 0; part < parts.length; part++) {
            sum += weights[part] * parts[part].floor(1);
        }
        return sum;
    }

    /** Returns what a slot costs above the {@link #least}. */
    long aboveLeast(int agent, int slot) {
        long sum = 0;
        for (int part = 0; part < parts.length; part++) {
            sum += weights[part] * (parts[part].ofSlot(agent, slot) - parts[part].floor(1));
        }
        return sum;
    }

    boolean hasSizeCosts() {
        return Arrays.stream(parts).anyMatch(Cost::hasSizeCosts);
    }

    long ofStep(int subject, int count) {
        long sum = 0;
        for (int part = 0; part < parts.length; part++) {
            sum += weights[part] * parts[part].ofStep(subject, count);
        }
        return sum;
    }

    /** As {@link Cost#endOfSlope}. */
    int endOfSlope(int subject, int from, int limit) {
        int end = limit;
        for (Cost part : parts) {
            end = part.endOfSlope(subject, from, end);
        }
        return end;
    }
}
