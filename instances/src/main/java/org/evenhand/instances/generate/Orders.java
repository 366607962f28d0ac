package org.evenhand.instances.generate;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The urn, Euclidean and common-value models, each as a source of one agent's item order a call. */
final class Orders {
    private Orders() {}

    /** After k draws the first m! rankings are 1 part in 1 + k * contagion of the urn, and each draw has equal parts. */
    static Supplier<int[]> urn(int items, double contagion, Dice dice) {
        List<int[]> drawn = new ArrayList<>();
        return () -> {
            boolean fresh = dice.chance(1 / (1 + drawn.size() * contagion));
            int[] order = fresh ? dice.permutation(items) : drawn.get(dice.below(drawn.size()));
            drawn.add(order);
            return order;
        };
    }

    static Supplier<int[]> euclidean(int items, int dimensions, Dice dice) {
        double[][] axes = new double[dimensions][];
        Arrays.setAll(axes, axis -> uniforms(items, dice));
        return () -> {
            double[] squaredDistance = new double[items];
            for (double[] axis : axes) {
                double agent = dice.uniform();
                for (int item = 0; item < items; item++) {
                    squaredDistance[item] += (axis[item] - agent) * (axis[item] - agent);
                }
            }
            return ascending(squaredDistance);
        };
    }

    static Supplier<int[]> correlated(int items, double noise, Dice dice) {
        double[] common = uniforms(items, dice);
        return () -> {
            double[] negatedValue = new double[items];
            for (int item = 0; item < items; item++) {
                negatedValue[item] = -(1 + common[item] + noise * (2 * dice.uniform() - 1));
            }
            return ascending(negatedValue);
        };
    }

    private static double[] uniforms(int count, Dice dice) {
        double[] values = new double[count];
        Arrays.setAll(values, k -> dice.uniform());
        return values;
    }

    /** The sort is stable, so that the order does not depend on the library's version. */
    private static int[] ascending(double[] keys) {
        int[] order = new int[keys.length];
        Arrays.setAll(order, item -> item);
        DoubleArrays.radixSortIndirect(order, keys, true);
        return order;
    }
}
