package org.evenhand.search.internal.annealing;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.evenhand.search.internal.budget.FastRandom;

/**
 * For each of many subjects, a row of tickets to draw from in O(1). A candidate gets tickets in proportion to its weight,
 * to within one, by systematic sampling. All weights are first {@link #weigh weighed}, and then {@link #enter entered}
 * in a second pass, in any order.
 */
final class WeightedDraw {
    /** The ticket that no candidate took. */
    static final int ANY = -1;

    private final int[] first;
    private final int[] tickets;
    private final int[] next;
    private final double[] total;
    private final double[] due;

    WeightedDraw(int subjects, IntUnaryOperator ticketsOf, FastRandom random) {
        first = new int[subjects + 1];
        due = new double[subjects];
        for (int subject = 0; subject < subjects; subject++) {
            first[subject + 1] = first[subject] + Math.max(1, ticketsOf.applyAsInt(subject));
            due[subject] = random.unit();
        }
        tickets = new int[first[subjects]];
        Arrays.fill(tickets, ANY);
        next = first.clone();
        total = new double[subjects];
    }

    /** Adds to a subject's weight. What is weighed but never entered goes to {@link #ANY}. */
    void weigh(int subject, double weight) {
        total[subject] += weight;
    }

    void enter(int subject, int candidate, double weight) {
        if (weight > 0) {
            due[subject] -= weight / total[subject] * (first[subject + 1] - first[subject]);
            for (; due[subject] < 0 && next[subject] < first[subject + 1]; due[subject]++) {
                tickets[next[subject]++] = candidate;
            }
        }
    }

    int draw(int subject, FastRandom random) {
        return tickets[first[subject] + random.below(first[subject + 1] - first[subject])];
    }
}
