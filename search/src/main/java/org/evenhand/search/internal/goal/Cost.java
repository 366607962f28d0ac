package org.evenhand.search.internal.goal;

import org.evenhand.verifier.internal.Trade;
import java.util.List;
import org.evenhand.search.internal.problem.Companies;
import java.util.Arrays;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * What the engines minimise: a whole, non-negative cost for each pair held, plus one for each item that is convex in its
 * number of holders. Every goal compiles to a list of these. Immutable.
 */
public final class Cost {
    /** A cost of two numbers: an agent and one of its slots, or an item and its number of holders. */
    @FunctionalInterface
    interface CostTerm {
        long of(int subject, int value);
    }

    /** What is known of a cost beyond its terms. */
    enum Shape {
        GENERAL,
        /** It is the number of copies that are not handed out. */
        COPIES_LEFT,
        /** It is the sum of ranks. */
        RANKS,
        /** On every pair it is at least the cost before it in the list. */
        COVERS_PREVIOUS
    }

    private static final int FOLDING_RATIO = Trade.MAX_AGENTS + 1;

    /** With more, the smallest weight would be lost in a walk's energies, which are floats. */
    private static final int MOST_FOLDED = 7;

    private final Problem problem;
    private final @Nullable CostTerm pairs;
    private final @Nullable CostTerm holders;
    private final long leastOfPair;
    private final long mostOfPair;
    private final long leastOfHolders;
private final long mostOfHolders;
    private final long steepestHolder;
    final Shape shape;

    private Cost(
            Problem problem, @Nullable CostTerm pairs, long least, long most, @Nullable CostTerm holders, Shape shape) {
        this.problem = problem;
        this.pairs = pairs;
        this.holders = holders;
        this.shape = shape;
        leastOfPair = least;
        mostOfPair = most;
        long sum = 0;
        long steepest = 0;
long fixed = 0;
        for (int item = 0; holders != null && item < problem.items(); item++) {
            sum += Math.max(holders.of(item, 0), holders.of(item, problem.maxHolders(item)));
            fixed += problem.minHolders(item) == problem.maxHolders(item) ? holders.of(item, problem.maxHolders(item)) : 0;
int last = Math.max(1, problem.maxHolders(item));
            steepest = Math.max(steepest, Math.max(-ofHolder(item, 1), ofHolder(item, last)));
        }
        leastOfHolders = fixed;
mostOfHolders = sum;
        steepestHolder = steepest;
    }

    /** Returns a cost of pairs alone. No pair that may be held costs less than {@code least} or more than {@code most}. */
    static Cost ofPairs(Problem problem, long least, long most, CostTerm pairs) {
        CostTerm shared = problem.pairs().companies().isEmpty() ? pairs : sharedInCompanies(problem, most, pairs);
        return new Cost(problem, shared, least, most, null, Shape.GENERAL);
    }

    /** Splits what an item costs a {@link Companies company} evenly among its members, in whole numbers that add up to it. */
    private static CostTerm sharedInCompanies(Problem problem, long most, CostTerm pairs) {
        return (agent, slot) -> {
            int[] members = problem.pairs().companies().of(agent);
            if (members.length == 0) {
                return pairs.of(agent, slot);
            }
            long total = 0;
            for (int member : members) {
                if (problem.states(member)[slot] == Problem.FORBIDDEN) {
                    return most;
                }
                total += pairs.of(member, slot);
            }
            return (total + Arrays.binarySearch(members, agent)) / members.length;
        };
    }

    /** Returns a cost of holders alone. */
    static Cost ofHolders(Problem problem, CostTerm holders) {
        return ofHolders(problem, holders, Shape.GENERAL);
    }

    static Cost ofHolders(Problem problem, CostTerm holders, Shape shape) {
        return new Cost(problem, null, 0, 0, holders, shape);
    }

    /** Returns the cost at which all allocations are alike. */
    public static Cost zero(Problem problem) {
        return new Cost(problem, null, 0, 0, null, Shape.GENERAL);
    }

    /**
     * Returns this count of pairs with the next few added at ever smaller weights. One trade changes a count by less than the
     * ratio of two weights, so it lowers the sum exactly if it lowers the counts in turn.
     */
    Cost inTurn(List<Cost> next) {
        List<Cost> folded = next.subList(0, Math.min(MOST_FOLDED, next.size()));
        long most = mostOfPair;
        for (Cost cost : folded) {
            most = FOLDING_RATIO * most + cost.mostOfPair;
        }
        long[][] sums = new long[problem.agents()][];
        for (int agent = 0; agent < sums.length; agent++) {
            sums[agent] = bySlot(agent);
            for (Cost cost : folded) {
                for (int slot = 0; slot < sums[agent].length; slot++) {
                    sums[agent][slot] = FOLDING_RATIO * sums[agent][slot] + cost.ofSlot(agent, slot);
                }
            }
        }
        return new Cost(problem, (agent, slot) -> sums[agent][slot], 0, most, null, Shape.GENERAL);
    }

    Cost plusHolders(CostTerm term) {
        return new Cost(problem, pairs, leastOfPair, mostOfPair, term, shape);
    }

    Cost shaped(Shape known) {
        return new Cost(problem, pairs, leastOfPair, mostOfPair, holders, known);
    }

    /** Returns the cost of an agent's holding an item of one of its {@link Pairs slots}, its rest included. */
    public long ofSlot(int agent, int slot) {
        return pairs == null ? 0 : pairs.of(agent, slot);
    }

    /** Returns {@link #ofSlot} for each of an agent's slots, its rest last, for a loop that reads them often. */
    public long[] bySlot(int agent) {
        long[] costs = new long[problem.pairs().rest(agent) + 1];
        for (int slot = 0; pairs != null && slot < costs.length; slot++) {
            costs[slot] = pairs.of(agent, slot);
        }
        return costs;
    }

    /** Returns the cost of an item's having this many holders. */
    public long ofHolders(int item, int count) {
        return holders == null ? 0 : holders.of(item, count);
    }

    /** Returns what an item's holder number {@code count} adds, from 1. It may be negative, and never falls. */
    public long ofHolder(int item, int count) {
        return ofHolders(item, count) - ofHolders(item, count - 1);
    }

    /** Returns up to how many holders, at most {@code limit}, each adds what the one after {@code from} does. */
    public int endOfSlope(int item, int from, int limit) {
        long slope = ofHolder(item, from + 1);
        int same = from + 1;
        for (int other = limit + 1; other - same > 1; ) {
            // Slopes mostly hold to the end or change at once, so those are tried first.
            int count = other > limit ? limit : same == from + 1 ? same + 1 : (same + other) >>> 1;
            if (ofHolder(item, count) == slope) {
                same = count;
            } else {
                other = count;
            }
        }
        return same;
    }

    public boolean hasPairCosts() {
        return pairs != null;
    }

    public boolean hasHolderCosts() {
        return holders != null;
    }

    /** Returns whether this is the number of seats left empty: {@link Problem#seats} less the copies handed out. */
    public boolean countsCopiesLeft() {
        return shape == Shape.COPIES_LEFT;
    }

    public boolean sumsRanks() {
        return shape == Shape.RANKS;
    }

    /** Returns a cost that no pair exceeds. */
    public long mostOfPair() {
        return mostOfPair;
    }

    /** Returns the most that one holder adds or saves. */
    public long steepestHolder() {
        return steepestHolder;
    }

    /** Returns what this many pairs cost at least. */
    public long floor(long handedOut) {
        return leastOfPair * handedOut;
    }

    /** Returns a cost that no allocation of at least this many copies goes below. */
    public long least(long handedOut) {
        return shape == Shape.COPIES_LEFT ? problem.seats() - problem.maxHandedOut() : floor(handedOut) + leastOfHolders;
    }

    /** Returns a cost that no allocation within the holders' bounds exceeds, so a bound above it proves there is none. */
    public long largest() {
        return problem.seats() * mostOfPair + mostOfHolders;
    }

    public long of(Allocation allocation) {
        int[] counts = new int[holders == null ? 0 : problem.items()];
        long total = 0;
        for (int agent = 0; agent < problem.agents(); agent++) {
            for (int item : allocation.bundle(agent)) {
                total += pairs == null ? 0 : pairs.of(agent, problem.pairs().slot(agent, item));
                if (holders != null) {
                    counts[item]++;
                }
            }
        }
        for (int item = 0; item < counts.length; item++) {
            total += ofHolders(item, counts[item]);
        }
        return total;
    }
}
