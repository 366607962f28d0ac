package org.evenhand.search.internal.choco.filter;

import java.util.Arrays;
import org.evenhand.search.internal.budget.Rates;

/**
 * Bounds one agent's envy over chores: in each of its bottom sets W, and for each other agent,
 *
 * <pre>
 *   held(agent, W) − allowed(reach(other, W)) ≤ allowance
 * </pre>
 *
 * where the allowance is the largest envy less what is certain for goods. It walks up the bottom sets. The left side peaks
 * where the agent gains a chore, so only there, and in the first set, is everyone else's reach worked out; their open
 * chores are counted only as far as could matter. A scan takes O(m + n · bundle size), plus the open chores looked at.
 */
final class ChoresComparison extends Comparison {
    /** What the current scan has found out about one agent. */
    private static final class Standing {
        /** Its held chores in the set walked so far. */
        int held;

        /** Its open chores among the first {@link #looked} of the live ones. */
        int open;

        int looked;

        /** The number of tiers in the last set where the inequality is met exactly, or 0 if there is none. */
        int tightTiers;

        // Its reach, its held chores and its open ones in that set.
        int tightReach;
        int tightHeld;
        int tightOpen;

        /** The size of the largest set in which it needs every open chore, or 0. */
        int wholeSet;

        /** The size of the smallest set for which it needs all the room in its bundle, or 0. */
        int roomSet;

        void reset() {
            held = 0;
            open = 0;
            looked = 0;
            tightTiers = 0;
            wholeSet = 0;
            roomSet = 0;
        }
    }

    private final Standing[] standings;

    /** The chores walked so far that are open for somebody. */
    private final int[] live;

    ChoresComparison(Deductions deductions, NestedSets[] sets, int maxEnvy, int[] maxSize, EnvyPairs pairs) {
        super(deductions, sets, maxEnvy, maxSize, pairs);
        standings = new Standing[maxSize.length];
        Arrays.setAll(standings, other -> new Standing());
        live = new int[instance.itemCount()];
    }

    @Override
    int ahead(int other) {
        return agent;
    }

    @Override
    int behind(int other) {
        return other;
    }

    /** Finds the certain envy and the tight sets, given the envy certain for goods. Returns false if it is too much. */
    boolean scan(Comparison goods) {
        for (Standing standing : standings) {
            standing.reset();
        }
        int[] order = sets().order;
        int[] ends = sets().ends;
        int liveCount = 0;
        int at = 0;
        for (int tier = 0, own = 0; tier < ends.length && (tier == 0 || own < view.size(agent)); tier++) {
            for (; at < ends[tier]; at++) {
                int item = order[at];
                for (int index = view.holderCount(item) - 1; index >= 0; index--) {
                    standings[view.holder(item, index)].held++;
                }
                if (view.openAgents(item) > 0) {
                    live[liveCount++] = item;
                }
            }
            if (tier == 0 || standings[agent].held > own) {
                own = standings[agent].held;
                deductions.spend(Rates.UPDATE * standings.length);
                for (int other = 0; other < standings.length; other++) {
                    if (bounds(other) && !compare(other, tier, liveCount, goods)) {
                        return fail(other, goods);
                    }
                }
            }
        }
        deductions.spend(Rates.BUILT + Rates.LOOK_UP * at);
        return true;
    }

    private boolean compare(int other, int tier, int liveCount, Comparison goods) {
        Standing their = standings[other];
        int own = standings[agent].held;
        int enough = Math.min(view.openItems(other), needed(other, own + 1) + 1 - their.held);
        int from = their.looked;
        while (their.open < enough && their.looked < liveCount) {
            their.open += view.isOpen(other, live[their.looked++]) ? 1 : 0;
        }
        deductions.spend(Rates.STEP * (their.looked - from));
        int set = sets().ends[tier];
        int allowance = maxEnvy - goods.certain[other];
        int reach = reach(other, their.held, their.open);
        int excess = own - allowed(other, reach);
        noteExcess(other, excess, set);
        if (excess > allowance) {
            return false;
        }
        if (excess == allowance) {
            their.tightTiers = tier + 1;
            their.tightReach = reach;
            their.tightHeld = their.held;
            their.tightOpen = their.open;
        }
        int missing = needed(other, own - allowance) - their.held;
        if (missing > 0 && missing == their.open) {
            their.wholeSet = set;
        }
        if (missing > 0 && missing == maxSize[other] - view.size(other) && their.roomSet == 0) {
            their.roomSet = set;
        }
        return true;
    }

    /** Draws the conclusions of the last scan. */
    void prune(Comparison goods) {
        int largest = 0;
        int largestFor = 0;
        for (int other = 0; other < standings.length && view.openItems(agent) > 0; other++) {
            int set = standings[other].tightTiers == 0 ? 0 : largestTightSet(other);
            if (set > largest) {
                largest = set;
                largestFor = other;
            }
        }
        if (largest > 0) {
            stopAhead(largestFor, largest, goods);
        }
        for (int other = 0; other < standings.length; other++) {
            if (standings[other].wholeSet > 0) {
                takeAll(other, standings[other].wholeSet, goods);
            }
            if (standings[other].roomSet > 0) {
                saveRoom(other, standings[other].roomSet, goods);
            }
        }
    }

    private int largestTightSet(int other) {
        int[] order = sets().order;
        int[] ends = sets().ends;
        int limit = allowed(other, standings[other].tightReach);
        int theirs = standings[other].tightHeld;
        int theirOpen = standings[other].tightOpen;
        int tier = standings[other].tightTiers;
        for (; tier < ends.length; tier++) {
            for (int at = ends[tier - 1]; at < ends[tier]; at++) {
                theirs += view.holds(other, order[at]) ? 1 : 0;
                theirOpen += view.isOpen(other, order[at]) ? 1 : 0;
            }
            deductions.spend(Rates.LOOK_UP + Rates.STEP * (ends[tier] - ends[tier - 1]));
            if (allowed(other, reach(other, theirs, theirOpen)) > limit) {
                break;
            }
        }
        return ends[tier - 1];
    }

    private int allowed(int other, int theirs) {
        return envy.choresAllowed(agent, other, theirs);
    }

    private int needed(int other, int own) {
        return envy.choresNeeded(agent, other, own);
    }
}
