package org.evenhand.instances.generate;

import java.util.function.Supplier;

/**
 * Mallows's model: a ranking at swap distance d from the order 0, 1, 2, ... has a chance in proportion to phi^d. Each
 * place takes the k-th of the remaining items with a chance in proportion to phi^k, found in a Fenwick tree, so a ranking
 * takes O(m log m). Logarithms are {@link StrictMath}'s, which give the same bits everywhere.
 */
final class Mallows implements Supplier<int[]> {
    /** Nearer to 0 than this, the logarithm of phi is lost in rounding, and the model is impartial culture anyway. */
    private static final double FLAT = -1e-12;

    private final int items;
    private final double logPhi;
    private final Dice dice;

    Mallows(int items, double dispersion, Dice dice) {
        this.items = items;
        this.logPhi = StrictMath.log(phi(items, dispersion));
        this.dice = dice;
    }

    /** Returns the phi whose expected swap distance is {@code dispersion} times m(m - 1)/4, by bisection. */
    static double phi(int items, double dispersion) {
        if (dispersion == 0 || dispersion == 1) {
            return dispersion;
        }
        double wanted = dispersion * items * (items - 1.0) / 4;
        double low = 0;
        double high = 1;
        for (int step = 0; step < 44; step++) {
            double middle = (low + high) / 2;
            if (expectedDistance(items, middle) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private static double expectedDistance(int items, double phi) {
        double distance = 0;
        double power = 1;
        double mass = 0;
        double moment = 0;
        for (int k = 0; k < items; k++) {
            mass += power;
            moment += k * power;
            distance += moment / mass;
            // Subnormal numbers add nothing here and are slow.
            power = power < 1e-200 ? 0 : power * phi;
        }
        return distance;
    }

    @Override
    public int[] get() {
        if (logPhi > FLAT) {
            return dice.permutation(items);
        }
        int[] tree = new int[items + 1];
        for (int node = 1; node <= items; node++) {
            tree[node] = node & -node;
        }
        int[] order = new int[items];
        for (int place = 0; place < items; place++) {
            order[place] = take(tree, skipped(items - place));
        }
        return order;
    }

    /** Inverts the distribution function of the geometric distribution cut off at {@code remaining}. */
    private int skipped(int remaining) {
        double skipped = StrictMath.log1p(dice.uniform() * StrictMath.expm1(remaining * logPhi)) / logPhi;
        return Math.min(remaining - 1, (int) skipped);
    }

    /** Removes and returns the remaining item that has {@code skipped} remaining items before it. */
    private int take(int[] tree, int skipped) {
        int item = 0;
        int left = skipped;
        for (int step = Integer.highestOneBit(items); step > 0; step >>= 1) {
            int node = item + step;
            if (node <= items && tree[node] <= left) {
                left -= tree[node];
                item = node;
            } else if (node <= items) {
                tree[node]--;
            }
        }
        return item;
    }
}
