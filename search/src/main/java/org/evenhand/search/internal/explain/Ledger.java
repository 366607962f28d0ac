package org.evenhand.search.internal.explain;

import static org.evenhand.search.internal.explain.Wording.terms;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.RowOrigin;
import org.jspecify.annotations.Nullable;

/**
 * What the counting arguments share: a problem's pairs and bounds seen from either side, and an allowance of work that
 * keeps them near linear in the input however many rows there are.
 *
 * <p>An agent that may take most items is <em>wide</em>, and its forbidden items are listed. For any other the allowed
 * ones are. Every item counts as wide. So a pair is allowed if it is listed as such, or if both are wide and it is not
 * listed as forbidden.
 */
final class Ledger {
    /**
     * The steps that counting may take: some tens of milliseconds, and more for each slot. It runs before most
     * searches.
     */
    private static final long LEAST_WORK = 20_000_000;

    private static final long WORK_PER_SLOT = 20;

    final Problem problem;
    private final boolean[] wide;

    private final Entries ofAgents;
    private final Entries ofItems;

    private long workLeft;

    /** For each member of one side, lists of its partners, ascending, and the groups that set its bounds. */
    private static final class Entries {
        final int[][] allowed;
        final int[][] forbidden;
        final int[][] pinned;
        final @Nullable RowGroup[] minSource;
        final @Nullable RowGroup[] maxSource;

        Entries(int[][] allowed, int[][] forbidden, int[][] pinned) {
            this.allowed = allowed;
            this.forbidden = forbidden;
            this.pinned = pinned;
            minSource = new RowGroup[allowed.length];
            maxSource = new RowGroup[allowed.length];
        }
    }

    Ledger(Problem problem) {
        this.problem = problem;
        workLeft = LEAST_WORK + WORK_PER_SLOT * problem.pairs().count();
        int n = problem.agents();
        int m = problem.items();
        wide = new boolean[n];
        ofAgents = new Entries(new int[n][], new int[n][], new int[n][]);
        for (int agent = 0; agent < n; agent++) {
            listPairs(agent);
        }
        ofItems = new Entries(
                transposed(ofAgents.allowed, m), transposed(ofAgents.forbidden, m), transposed(ofAgents.pinned, m));
        for (Side side : Side.values()) {
            findSources(side);
        }
    }

    private Entries of(Side side) {
        return side == Side.AGENTS ? ofAgents : ofItems;
    }

    private void listPairs(int agent) {
        byte[] states = problem.states(agent);
        int rest = problem.pairs().rest(agent);
        int forbiddenSlots = 0;
        int pinnedSlots = 0;
        for (int slot = 0; slot < rest; slot++) {
            forbiddenSlots += states[slot] == Problem.FORBIDDEN ? 1 : 0;
            pinnedSlots += states[slot] == Problem.PINNED ? 1 : 0;
        }
        wide[agent] = problem.pairs().restSize(agent) > 0 ? states[rest] == Problem.OPEN : 2 * forbiddenSlots <= rest;
        ofAgents.allowed[agent] =
                items(agent, wide[agent] ? 0 : rest - forbiddenSlots, state -> state != Problem.FORBIDDEN);
        ofAgents.forbidden[agent] = items(agent, wide[agent] ? forbiddenSlots : 0, state -> state == Problem.FORBIDDEN);
        ofAgents.pinned[agent] = items(agent, pinnedSlots, state -> state == Problem.PINNED);
    }

    /** Returns the first so many items of an agent whose states pass a test. */
    private int[] items(int agent, int count, IntPredicate test) {
        int[] items = count == 0 ? IntArrays.EMPTY_ARRAY : new int[count];
        for (int slot = 0, found = 0; found < count; slot++) {
            if (test.test(problem.states(agent)[slot])) {
                items[found++] = problem.pairs().items(agent)[slot];
            }
        }
        return items;
    }

    private static int[][] transposed(int[][] byAgent, int itemCount) {
        int[] counts = new int[itemCount];
        for (int[] items : byAgent) {
            for (int item : items) {
                counts[item]++;
            }
        }
        int[][] byItem = new int[itemCount][];
        Arrays.setAll(byItem, item -> counts[item] == 0 ? IntArrays.EMPTY_ARRAY : new int[counts[item]]);
        for (int agent = byAgent.length - 1; agent >= 0; agent--) {
            for (int item : byAgent[agent]) {
                byItem[item][--counts[item]] = agent;
            }
        }
        return byItem;
    }

    private void findSources(Side side) {
        @Nullable RowGroup[] min = of(side).minSource;
        @Nullable RowGroup[] max = of(side).maxSource;
        for (RowGroup group : problem.groups()) {
            boolean onWholeCounts = side.splits(group) && side.other().of(group).isAll() && !group.conditional();
            if (onWholeCounts && isAmount(group.origin(), side)) {
                for (int member : side.of(group).members()) {
                    if (min[member] == null && group.min() > 0 && group.min() == side.min(problem, member)) {
                        min[member] = group;
                    }
                    if (max[member] == null && group.max() == side.max(problem, member)) {
                        max[member] = group;
                    }
                }
            }
        }
    }

    /** Returns whether a rule is a number that can be changed, and not a list of pairs that happens to be a whole count. */
    private static boolean isAmount(RowOrigin origin, Side side) {
        return origin.limit() != null || (Blame.ownersOf(origin) == side && !Blame.namesPairs(origin));
    }

    /** Takes some work from the allowance, and returns whether there was enough. */
    boolean afford(long work) {
        if (work > workLeft) {
            return false;
        }
        workLeft -= work;
        return true;
    }

    long workLeft() {
        return workLeft;
    }

    boolean isWide(Side side, int member) {
        return side == Side.ITEMS || wide[member];
    }

    /** Returns the partners that a member is listed as allowed. */
    int[] allowed(Side side, int member) {
        return of(side).allowed[member];
    }

    /** Returns the wide partners that a wide member is forbidden. */
    int[] forbidden(Side side, int member) {
        return of(side).forbidden[member];
    }

    int[] pinned(Side side, int member) {
        return of(side).pinned[member];
    }

    /** Returns, for each member of the other side, with how many of these members it may be paired. */
    int[] partnersAmong(Side side, int[] members) {
        int[] partners = new int[side.other().count(problem)];
        int wideMembers = 0;
        for (int member : members) {
            wideMembers += isWide(side, member) ? 1 : 0;
            for (int partner : allowed(side, member)) {
                partners[partner]++;
            }
            for (int partner : forbidden(side, member)) {
                partners[partner]--;
            }
        }
        for (int partner = 0; partner < partners.length; partner++) {
            partners[partner] += isWide(side.other(), partner) ? wideMembers : 0;
        }
        return partners;
    }

    int[] all(Side side) {
        return IntStream.range(0, side.count(problem)).toArray();
    }

    @Nullable
    RowGroup minSource(Side side, int member) {
        return of(side).minSource[member];
    }

    @Nullable
    RowGroup maxSource(Side side, int member) {
        return of(side).maxSource[member];
    }

    /** Returns the rules behind some members' minima. */
    Blame minima(Side side, int... members) {
        Blame blame = new Blame(problem);
        IntStream.of(members).forEach(member -> blame.add(minSource(side, member), member));
        return blame;
    }

    /** Returns the rules behind some members' maxima. */
    Blame maxima(Side side, int... members) {
        Blame blame = new Blame(problem);
        IntStream.of(members).forEach(member -> blame.add(maxSource(side, member), member));
        return blame;
    }

    /** Returns "north needs 2 items (minItems)". */
    String needs(Side side, int member) {
        return side.label(problem, member) + " needs " + terms(problem).count(side.min(problem, member), side.unit)
                + minima(side, member).note();
    }

    /** Returns "may hold at most 1 item (maxItems)". */
    String atMost(Side side, int member) {
        return "may " + side.verb + " at most " + terms(problem).count(side.max(problem, member), side.unit)
                + (isBarred(side, member)
                        ? " (all are forbidden)"
                        : maxima(side, member).note());
    }

    /** Returns whether bans, and no number, leave a member with nothing. */
    boolean isBarred(Side side, int member) {
        return side.max(problem, member) == 0 && maxSource(side, member) == null;
    }
}
