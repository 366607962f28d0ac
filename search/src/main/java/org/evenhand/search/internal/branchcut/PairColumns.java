package org.evenhand.search.internal.branchcut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.search.internal.branchcut.tree.ColumnRanges;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.Shares;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * Divides the pairs of an agent and an item into those that are held, those that are free and so are a program's first
 * columns, and the rest, which are not held. Immutable.
 */
final class PairColumns {
    /** A smaller share is the simplex's rounding. */
    private static final double LEAST_SHARE = 1e-7;

    final Problem problem;

    /** By agent, the items that it holds whatever the columns say. */
    final int[][] held;

    /** An agent's columns run from its entry to the next, and their items ascend. */
    final int[] first;

    final int[] itemOf;

    /** Takes each agent's held and free items, ascending. */
    PairColumns(Problem problem, IntFunction<int[]> heldBy, IntFunction<int[]> freeFor) {
        this.problem = problem;
        held = new int[problem.agents()][];
        first = new int[problem.agents() + 1];
        IntArrayList items = new IntArrayList();
        for (int agent = 0; agent < held.length; agent++) {
            held[agent] = heldBy.apply(agent);
            items.addElements(items.size(), freeFor.apply(agent));
            first[agent + 1] = items.size();
        }
        itemOf = items.toIntArray();
    }

    /** Frees every pair that the problem leaves open. */
    static PairColumns whole(Problem problem) {
        return new PairColumns(
                problem,
                agent -> itemsIn(problem, agent, Problem.PINNED),
                agent -> itemsIn(problem, agent, Problem.OPEN));
    }

    private static int[] itemsIn(Problem problem, int agent, byte state) {
        boolean withRest = problem.states(agent)[problem.pairs().rest(agent)] == state;
        return (withRest
                        ? IntStream.range(0, problem.items())
                        : IntStream.of(problem.pairs().items(agent)))
                .filter(item -> problem.state(agent, item) == state)
                .toArray();
    }

    /** Returns these pairs with some of the free ones decided. */
    PairColumns within(ColumnRanges ranges) {
        return new PairColumns(
                problem,
                agent -> IntStream.concat(IntStream.of(held[agent]), itemsWhere(agent, ranges::isPositive))
                        .sorted()
                        .toArray(),
                agent -> itemsWhere(agent, ranges::isOpen).toArray());
    }

    private IntStream itemsWhere(int agent, IntPredicate test) {
        return IntStream.range(first[agent], first[agent + 1]).filter(test).map(column -> itemOf[column]);
    }

    int count() {
        return itemOf.length;
    }

    /** Returns how many of an agent's pairs are held or free. */
    int pairsOf(int agent) {
        return held[agent].length + first[agent + 1] - first[agent];
    }

    boolean isFree(int agent) {
        return first[agent] < first[agent + 1];
    }

    /** Returns a pair's column, or a negative number if it has none. */
    int columnOf(int agent, int item) {
        return Arrays.binarySearch(itemOf, first[agent], first[agent + 1], item);
    }

    /** Returns the columns' values in an allocation, or null if it lacks a held pair or has one that is not free. */
    double @Nullable [] pointOf(Allocation allocation) {
        double[] point = new double[count()];
        for (int agent = 0; agent < held.length; agent++) {
            for (int item : allocation.bundle(agent)) {
                if (columnOf(agent, item) >= 0) {
                    point[columnOf(agent, item)] = 1;
                }
            }
        }
        return allocationAt(point).equals(allocation) ? point : null;
    }

    /** Adds an agent's part of a point to a fractional allocation. */
    void addShares(int agent, double[] point, Shares shares) {
        for (int item : held[agent]) {
            shares.add(item, 1);
        }
        for (int column = first[agent]; column < first[agent + 1]; column++) {
            if (point[column] > LEAST_SHARE) {
                shares.add(itemOf[column], point[column]);
            }
        }
    }

    /** Returns the allocation of the held pairs and the columns that are above a half. */
    Allocation allocationAt(double[] point) {
        int[][] bundles = new int[held.length][];
        for (int agent = 0; agent < bundles.length; agent++) {
            IntArrayList bundle = new IntArrayList(held[agent]);
            for (int column = first[agent]; column < first[agent + 1]; column++) {
                if (point[column] > 0.5) {
                    bundle.add(itemOf[column]);
                }
            }
            bundles[agent] = bundle.toIntArray();
        }
        return Allocation.of(problem.instance(), bundles);
    }
}
