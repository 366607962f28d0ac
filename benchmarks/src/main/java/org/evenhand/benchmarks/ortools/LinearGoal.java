package org.evenhand.benchmarks.ortools;

import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/**
 * A sum over a program's variables that is to be least.
 *
 * @param terms each variable's coefficient
 * @param offset a constant that belongs to the sum
 * @param range how far two allocations' sums can lie apart, at most
 */
record LinearGoal(Int2LongLinkedOpenHashMap terms, long offset, long range) {
    /** CP-SAT reports objectives as doubles, and its linear relaxation suffers long before these lose a unit. */
    private static final double WIDEST = 1e12;

    /** Joins neighbouring goals into one weighted sum with the same order, as far as the numbers stay moderate. */
    static List<LinearGoal> folded(List<LinearGoal> goals) {
        List<LinearGoal> folded = new ArrayList<>();
        for (LinearGoal goal : goals) {
            int last = folded.size() - 1;
            if (last >= 0 && (folded.get(last).range + 1.0) * (goal.range + 1.0) <= WIDEST) {
                folded.set(last, folded.get(last).then(goal));
            } else {
                folded.add(goal);
            }
        }
        return folded;
    }

    private LinearGoal then(LinearGoal next) {
        long weight = next.range + 1;
        Int2LongLinkedOpenHashMap sum = new Int2LongLinkedOpenHashMap(next.terms);
        terms.int2LongEntrySet().forEach(term -> sum.addTo(term.getIntKey(), weight * term.getLongValue()));
        return new LinearGoal(sum, weight * offset + next.offset, weight * range + next.range);
    }
}
