package org.evenhand.search.internal.pruning;

import java.util.Arrays;

/**
 * Walks up an agent's bottom sets. Its excess peaks where it gains a chore, so only there, and in the first set, is
 * everyone else's reach worked out; their open chores are counted only as far as could matter.
 */
final class ChoresComparison extends Comparison {
    private final int[] held;
    private final int[] open;

    /** The chores walked so far that are open for somebody, and for each agent how many of them it has looked at. */
    private final int[] live;

    private final int[] looked;

    // For each other agent: one more than the last tier that brought this agent to its limit, and the reach there;
    // the largest set that it must take whole; and the smallest that needs all its room.
    private final int[] tightUpTo;
    private final int[] tightReach;
    private final int[] tightHeld;
    private final int[] tightOpen;
    private final int[] wholeSet;
    private final int[] roomSet;

    ChoresComparison(Deductions deductions, NestedSets[] sets, int maxEnvy, int[] maxSize, EnvyPairs pairs) {
        super(deductions, sets, maxEnvy, maxSize, pairs);
        int agentCount = maxSize.length;
        held = new int[agentCount];
        open = new int[agentCount];
        live = new int[instance.itemCount()];
        looked = new int[agentCount];
        tightUpTo = new int[agentCount];
        tightReach = new int[agentCount];
        tightHeld = new int[agentCount];
        tightOpen = new int[agentCount];
        wholeSet = new int[agentCount];
        roomSet = new int[agentCount];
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
        Arrays.fill(held, 0);
        Arrays.fill(open, 0);
        Arrays.fill(looked, 0);
        Arrays.fill(tightUpTo, 0);
        Arrays.fill(wholeSet, 0);
        Arrays.fill(roomSet, 0);
        int[] order = sets().order;
        int[] ends = sets().ends;
        int liveCount = 0;
        int at = 0;
        for (int tier = 0, own = 0; tier < ends.length && (tier == 0 || own < view.size(agent)); tier++) {
            for (; at < ends[tier]; at++) {
                int item = order[at];
                for (int index = view.holderCount(item) - 1; index >= 0; index--) {
                    held[view.holder(item, index)]++;
                }
                if (view.openAgents(item) > 0) {
                    live[liveCount++] = item;
                }
            }
            if (tier == 0 || held[agent] > own) {
                own = held[agent];
                deductions.spend(15L * held.length);
                for (int other = 0; other < held.length; other++) {
                    if (bounds(other) && !compare(other, tier, liveCount, goods)) {
                        return fail(other, goods);
                    }
                }
            }
        }
        deductions.spend(60 + 5L * at);
        return true;
    }

    private boolean compare(int other, int tier, int liveCount, Comparison goods) {
        int own = held[agent];
        int enough = Math.min(view.openItems(other), needed(other, own + 1) + 1 - held[other]);
        int from = looked[other];
        while (open[other] < enough && looked[other] < liveCount) {
            open[other] += view.isOpen(other, live[looked[other]++]) ? 1 : 0;
        }
        deductions.spend(2L * (looked[other] - from));
        int set = sets().ends[tier];
        int allowance = maxEnvy - goods.certain[other];
        int reach = reach(other, held[other], open[other]);
        int excess = own - allowed(other, reach);
        noteExcess(other, excess, set);
        if (excess > allowance) {
            return false;
        }
        if (excess == allowance) {
            tightUpTo[other] = tier + 1;
            tightReach[other] = reach;
            tightHeld[other] = held[other];
            tightOpen[other] = open[other];
        }
        int missing = needed(other, own - allowance) - held[other];
        if (missing > 0 && missing == open[other]) {
            wholeSet[other] = set;
        }
        if (missing > 0 && missing == maxSize[other] - view.size(other) && roomSet[other] == 0) {
            roomSet[other] = set;
        }
        return true;
    }

    /** Draws the conclusions of the last scan. */
    void prune(Comparison goods) {
        int largest = 0;
        int largestFor = 0;
        for (int other = 0; other < held.length && view.openItems(agent) > 0; other++) {
            int set = tightUpTo[other] == 0 ? 0 : largestTightSet(other);
            if (set > largest) {
                largest = set;
                largestFor = other;
            }
        }
        if (largest > 0) {
            stopAhead(largestFor, largest, goods);
        }
        for (int other = 0; other < held.length; other++) {
            if (wholeSet[other] > 0) {
                takeAll(other, wholeSet[other], goods);
            }
            if (roomSet[other] > 0) {
                saveRoom(other, roomSet[other], goods);
            }
        }
    }

    private int largestTightSet(int other) {
        int[] order = sets().order;
        int[] ends = sets().ends;
        int limit = allowed(other, tightReach[other]);
        int theirs = tightHeld[other];
        int theirOpen = tightOpen[other];
        int tier = tightUpTo[other];
        for (; tier < ends.length; tier++) {
            for (int at = ends[tier - 1]; at < ends[tier]; at++) {
                theirs += view.holds(other, order[at]) ? 1 : 0;
                theirOpen += view.isOpen(other, order[at]) ? 1 : 0;
            }
            deductions.spend(4 + 2L * (ends[tier] - ends[tier - 1]));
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
