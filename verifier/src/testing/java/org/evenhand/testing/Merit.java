package org.evenhand.testing;

import java.util.List;

/**
 * How good an allocation is under a list of goals. Less is better, and values are compared from left to right.
 *
 * @param values minus the copies handed out, and then each goal's values
 */
public record Merit(List<Double> values) implements Comparable<Merit> {
    @Override
    public int compareTo(Merit other) {
        for (int k = 0; k < Math.min(values.size(), other.values.size()); k++) {
            int order = Double.compare(values.get(k), other.values.get(k));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(values.size(), other.values.size());
    }
}
