package org.evenhand.search.internal.goal;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.evenhand.search.internal.problem.Lengths;
import org.evenhand.search.internal.problem.Parties;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.internal.Trade;
import org.jspecify.annotations.Nullable;

/**
 * What the engines minimise: a whole, non-negative number. It is the sum of a cost for each pair held, a convex cost of each
 * {@linkplain Problem#subjects subject's} count, which is an item's holders or a bundle's size, and perhaps a cost of
 * {@link Loads}. Every goal compiles to a list of these. Immutable.
 */
public final class Cost {
    /** A cost of two numbers: an agent and one of its slots, or a subject and its count. */
    @FunctionalInterface
    interface CostTerm {
        long of(int subject, int value);
    }

    /** What is known of a cost beyond its terms. */
    enum Shape {
        GENERAL,
        /** It is the number of copies that are not handed out. */
        COPIES_LEFT,
        /** It is the length of those copies, where items differ in that. */
        LENGTH_LEFT,
        /** It is the number of agents that hold nothing, of some. */
        UNSERVED,
        /** On every pair it is at least the cost before it in the list. */
        COVERS_PREVIOUS
    }

    /** The cost of pairs. None that may be held costs less than {@code least} or more than {@code most}. */
    private record OfPairs(CostTerm term, long least, long most) {}

    /** The cost of the counts of the subjects from {@code first} up to {@code end}, with its range and steepest step. */
    private record OfCounts(CostTerm term, int first, int end, long fixed, long most, long steepest) {
        static OfCounts of(Problem problem, int first, int end, CostTerm term) {
            long fixed = 0;
            long most = 0;
            long steepest = 0;
            for (int subject = first; subject < end; subject++) {
                int own = subject - first;
                int last = Math.max(0, problem.maxCount(subject));
                fixed += problem.minCount(subject) == last ? term.of(own, last) : 0;
                most += Math.max(term.of(own, 0), term.of(own, last));
                long lastStep = term.of(own, Math.max(1, last)) - term.of(own, Math.max(1, last) - 1);
                steepest = Math.max(steepest, Math.max(term.of(own, 0) - term.of(own, 1), lastStep));
            }
            return new OfCounts(term, first, end, fixed, most, steepest);
        }
    }

    /** More than one trade can change a count by. */
    private static final int FOLDING_RATIO = Trade.MAX_AGENTS + 1;

    /** With more, the smallest weight would be lost in a walk's energies, which are floats. */
    private static final int MOST_FOLDED = 7;

    final Shape shape;
    private final Problem problem;
    private final @Nullable OfPairs pairs;
    private final @Nullable OfCounts counts;
    private final @Nullable Loads loads;

    /** From a number of copies handed out, a cost that is known not to be undercut. */
    private final LongUnaryOperator knownLeast;

    private Cost(
            Problem problem,
            @Nullable OfPairs pairs,
            @Nullable OfCounts counts,
            @Nullable Loads loads,
            Shape shape,
            LongUnaryOperator knownLeast) {
        this.problem = problem;
        this.pairs = pairs;
        this.counts = counts;
        this.loads = loads;
        this.shape = shape;
        this.knownLeast = knownLeast;
    }

    /** Returns the cost at which all allocations are alike. */
    public static Cost zero(Problem problem) {
        return new Cost(problem, null, null, null, Shape.GENERAL, handedOut -> 0);
    }

    /** Returns a cost of pairs alone. No pair that may be held costs less than {@code least} or more than {@code most}. */
    static Cost ofPairs(Problem problem, long least, long most, CostTerm term) {
        CostTerm shared = problem.pairs().parties().isEmpty() ? term : sharedInParties(problem, most, term);
        return new Cost(problem, new OfPairs(shared, least, most), null, null, Shape.GENERAL, handedOut -> 0);
    }

    /** As {@link #ofPairs}, where a copy counts as many times as its item is long. */
    static Cost ofUnits(Problem problem, long least, long most, CostTerm term) {
        if (!problem.instance().hasLengths()) {
            return ofPairs(problem, least, most, term);
        }
        Lengths lengths = problem.pairs().lengths();
        return ofPairs(
                problem,
                least * lengths.shortest(),
                most * lengths.longest(),
                (agent, slot) -> term.of(agent, slot) * problem.pairs().length(agent, slot));
    }

    /** Splits what an item costs a {@link Parties party} evenly among its members, in whole numbers that add up to it. */
    private static CostTerm sharedInParties(Problem problem, long most, CostTerm pairs) {
        return (agent, slot) -> {
            int[] members = problem.pairs().parties().of(agent);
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

    /** Returns a cost of each item's holders alone. */
    static Cost ofHolders(Problem problem, CostTerm term) {
        return zero(problem).plusHolders(term);
    }

    /** Returns a cost of each agent's number of items alone. */
    static Cost ofSizes(Problem problem, CostTerm term) {
        OfCounts sizes = OfCounts.of(problem, problem.items(), problem.subjects(), term);
        return new Cost(problem, null, sizes, null, Shape.GENERAL, handedOut -> 0);
    }

    static Cost ofLoads(Problem problem, Loads loads) {
        return new Cost(problem, null, null, loads, Shape.GENERAL, handedOut -> 0);
    }

    Cost plusHolders(CostTerm term) {
        return new Cost(problem, pairs, OfCounts.of(problem, 0, problem.items(), term), loads, shape, knownLeast);
    }

    Cost shaped(Shape known) {
        return new Cost(problem, pairs, counts, loads, known, knownLeast);
    }

    /** Returns this cost with the knowledge of what at least so many copies cost at least. */
    Cost atLeast(LongUnaryOperator least) {
        return new Cost(problem, pairs, counts, loads, shape, least);
    }

    /**
     * Returns this count of pairs with the next few added at ever smaller weights. One trade changes a count by less than the
     * ratio of two weights, so it lowers the sum exactly if it lowers the counts in turn.
     */
    Cost inTurn(List<Cost> next) {
        List<Cost> folded = next.subList(0, Math.min(MOST_FOLDED, next.size()));
        long most = mostOfPair();
        for (Cost cost : folded) {
            most = FOLDING_RATIO * most + cost.mostOfPair();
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
        return new Cost(
                problem,
                new OfPairs((agent, slot) -> sums[agent][slot], 0, most),
                null,
                null,
                Shape.GENERAL,
                handedOut -> 0);
    }

    /** Returns the cost of an agent's holding an item of one of its slots, its rest included. */
    public long ofSlot(int agent, int slot) {
        return pairs == null ? 0 : pairs.term.of(agent, slot);
    }

    /** Returns {@link #ofSlot} for each of an agent's slots, its rest last, for a loop that reads them often. */
    public long[] bySlot(int agent) {
        long[] costs = new long[problem.pairs().rest(agent) + 1];
        for (int slot = 0; pairs != null && slot < costs.length; slot++) {
            costs[slot] = pairs.term.of(agent, slot);
        }
        return costs;
    }

    /** Returns the cost of a subject's having this count. */
    public long ofCount(int subject, int count) {
        return counts == null || subject < counts.first || subject >= counts.end
                ? 0
                : counts.term.of(subject - counts.first, count);
    }

    /** Returns what a subject's copy number {@code count} adds, from 1. It may be negative, and never falls. */
    public long ofStep(int subject, int count) {
        return ofCount(subject, count) - ofCount(subject, count - 1);
    }

    /** Returns up to what count, at most {@code limit}, each copy adds what the one after {@code from} does. */
    public int endOfSlope(int subject, int from, int limit) {
        long slope = ofStep(subject, from + 1);
        int same = from + 1;
        for (int other = limit + 1; other - same > 1; ) {
            // Slopes mostly hold to the end or change at once, so those are tried first.
            int count = other > limit ? limit : same == from + 1 ? same + 1 : (same + other) >>> 1;
            if (ofStep(subject, count) == slope) {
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

    public boolean hasCountCosts() {
        return counts != null;
    }

    /** Returns whether some bundle's size has a cost. */
    public boolean hasSizeCosts() {
        return counts != null && counts.end > problem.items();
    }

    public @Nullable Loads loads() {
        return loads;
    }

    /** Returns whether allocations of equally many copies can differ in this cost. */
    public boolean varies() {
        return (counts != null && counts.most > counts.fixed) || loads != null || mostOfPair() > floor(1);
    }

    /** Returns whether this is the number of seats left empty: {@link Problem#seats} less the copies handed out. */
    public boolean countsCopiesLeft() {
        return shape == Shape.COPIES_LEFT;
    }

    /** Returns whether this counts what is left over, in copies or by length. */
    public boolean countsLeftovers() {
        return shape == Shape.COPIES_LEFT || shape == Shape.LENGTH_LEFT;
    }

    /** Returns whether this counts what is left over or who is left out, and so says nothing of who should get what. */
    public boolean countsGaps() {
        return countsLeftovers() || shape == Shape.UNSERVED;
    }

    /** Returns a cost that no pair exceeds. */
    public long mostOfPair() {
        return pairs == null ? 0 : pairs.most;
    }

    /** Returns the most that one copy adds or saves by the counts and the loads. */
    public long steepestStep() {
        return (counts == null ? 0 : counts.steepest) + (loads == null ? 0 : loads.steepest());
    }

    /** Returns what this many pairs cost at least. */
    public long floor(long handedOut) {
        return pairs == null ? 0 : pairs.least * handedOut;
    }

    /** Returns a cost that no allocation of at least this many copies goes below. */
    public long least(long handedOut) {
        return Math.max(knownLeast.applyAsLong(handedOut), floor(handedOut) + (counts == null ? 0 : counts.fixed));
    }

    /** Returns a cost that no allocation within the counts' bounds exceeds, so a bound above it proves there is none. */
    public long largest() {
        return problem.seats() * mostOfPair()
                + (counts == null ? 0 : counts.most)
                + (loads == null ? 0 : loads.largest());
    }

    public long of(Allocation allocation) {
        int[] holders = new int[counts == null ? 0 : problem.items()];
        long total = loads == null ? 0 : loads.of(problem, allocation);
        for (int agent = 0; agent < problem.agents() && (pairs != null || counts != null); agent++) {
            for (int item : allocation.bundle(agent)) {
                total +=
                        pairs == null ? 0 : pairs.term.of(agent, problem.pairs().slot(agent, item));
                if (counts != null) {
                    holders[item]++;
                }
            }
            total += ofCount(problem.items() + agent, allocation.size(agent));
        }
        for (int item = 0; item < holders.length; item++) {
            total += ofCount(item, holders[item]);
        }
        return total;
    }
}
