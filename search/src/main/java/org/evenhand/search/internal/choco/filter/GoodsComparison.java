package org.evenhand.search.internal.choco.filter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.evenhand.search.internal.budget.Rates;

/**
 * Walks down an agent's top sets with a counter for each holder, as the full check does, but against what the agent can
 * still reach. The walk ends once the agent can reach more than the largest bundle could ask of it.
 */
final class GoodsComparison extends Comparison {
    private final int lightest;
    private final int[] counts;
    private final IntArrayList counted = new IntArrayList();
    private final int[] reachByTier;

    /** For each agent in {@link #tight}, one more than the last tier that brought it to its limit. */
    private final int[] tightUpTo;

    private final IntArrayList tight = new IntArrayList();
    private int tiersWalked;

    // The largest set that the agent must take whole and the smallest that needs all its room, each with its cause.
    private int wholeSet;
    private int wholeFor;
    private int roomSet;
    private int roomFor;

    GoodsComparison(Deductions deductions, NestedSets[] sets, int maxEnvy, int[] maxSize, EnvyPairs pairs) {
        super(deductions, sets, maxEnvy, maxSize, pairs);
        int light = 0;
        for (int other = 1; other < maxSize.length; other++) {
            light = instance.weight(other) < instance.weight(light) ? other : light;
        }
        lightest = light;
        counts = new int[maxSize.length];
        tightUpTo = new int[maxSize.length];
        reachByTier = new int[instance.itemCount()];
    }

    @Override
    int ahead(int other) {
        return other;
    }

    @Override
    int behind(int other) {
        return agent;
    }

    /** Returns how many items the last scan depended on. */
    int horizon() {
        return tiersWalked == 0 ? 0 : sets().ends[tiersWalked - 1];
    }

    /** Finds the certain envy and the tight sets, given the envy certain for chores. Returns false if it is too much. */
    boolean scan(Comparison chores) {
        reset();
        int[] order = sets().order;
        int[] ends = sets().ends;
        int leastAllowance = maxEnvy;
        for (int at = 0; at < chores.envied.size(); at++) {
            leastAllowance = Math.min(leastAllowance, maxEnvy - chores.certain[chores.envied.getInt(at)]);
        }
        int most = view.largestSize() - leastAllowance;
        int enough = most < 0 ? 0 : Math.max(needed(lightest, most + 1), needed(lightest, most) + 1);
        int room = Math.max(0, maxSize[agent] - view.size(agent));
        int held = 0;
        int open = 0;
        int start = 0;
        long steps = 0;
        for (int tier = 0; tier < ends.length; tier++) {
            int end = ends[tier];
            for (int at = start; at < end; at++) {
                held += view.holds(agent, order[at]) ? 1 : 0;
                open += view.isOpen(agent, order[at]) ? 1 : 0;
            }
            int reach = held + Math.min(open, room);
            reachByTier[tiersWalked++] = reach;
            steps += end - start;
            if (reach >= enough) {
                break;
            }
            if (tier == 0 && leastAllowance == 0) {
                noteEmptyHanded(reach, chores);
            }
            for (int at = start; at < end; at++) {
                for (int index = view.holderCount(order[at]) - 1; index >= 0; index--, steps += 2) {
                    int other = view.holder(order[at], index);
                    if (bounds(other) && !count(other, tier, held, open, room, chores)) {
                        return fail(other, chores);
                    }
                }
            }
            start = end;
        }
        deductions.spend(Rates.SORTED + Rates.LOOK_UP * steps);
        return true;
    }

    private void reset() {
        while (!counted.isEmpty()) {
            counts[counted.popInt()] = 0;
        }
        while (!tight.isEmpty()) {
            tightUpTo[tight.popInt()] = 0;
        }
        tiersWalked = 0;
        wholeSet = 0;
        roomSet = 0;
    }

    /** Without any allowance, even an agent that holds nothing may be at its limit. */
    private void noteEmptyHanded(int reach, Comparison chores) {
        if (allowed(lightest, reach) == 0) {
            deductions.spend(Rates.LOOK_UP * counts.length);
            for (int other = 0; other < counts.length; other++) {
                if (bounds(other) && chores.certain[other] == maxEnvy && allowed(other, reach) == 0) {
                    noteTight(other, 0);
                }
            }
        }
    }

    private boolean count(int other, int tier, int held, int open, int room, Comparison chores) {
        if (counts[other]++ == 0) {
            counted.add(other);
        }
        int set = sets().ends[tier];
        int allowance = maxEnvy - chores.certain[other];
        int excess = counts[other] - allowed(other, reachByTier[tier]);
        noteExcess(other, excess, set);
        if (excess > allowance) {
            return false;
        }
        if (excess == allowance) {
            noteTight(other, tier);
        }
        int missing = needed(other, counts[other] - allowance) - held;
        if (missing > 0 && missing == open) {
            wholeSet = set;
            wholeFor = other;
        }
        if (missing > 0 && missing == room && roomSet == 0) {
            roomSet = set;
            roomFor = other;
        }
        return true;
    }

    private void noteTight(int other, int tier) {
        if (tightUpTo[other] == 0) {
            tight.add(other);
        }
        tightUpTo[other] = tier + 1;
    }

    /** Draws the conclusions of the last scan. */
    void prune(Comparison chores) {
        for (int at = 0; at < tight.size(); at++) {
            int other = tight.getInt(at);
            if (view.openItems(other) > 0) {
                int tier = tightUpTo[other] - 1;
                int limit = allowed(other, reachByTier[tier]);
                while (tier + 1 < tiersWalked && allowed(other, reachByTier[tier + 1]) == limit) {
                    tier++;
                }
                stopAhead(other, sets().ends[tier], chores);
            }
        }
        if (wholeSet > 0) {
            takeAll(wholeFor, wholeSet, chores);
        }
        if (roomSet > 0) {
            saveRoom(roomFor, roomSet, chores);
        }
    }

    private int allowed(int other, int own) {
        return envy.goodsAllowed(agent, other, own);
    }

    private int needed(int other, int theirs) {
        return envy.goodsNeeded(agent, other, theirs);
    }
}
