package org.evenhand.verifier.internal;

import java.util.Arrays;

/**
 * The incremental check for goods alone or chores alone, 64 comparisons at a time.
 *
 * <p>An observer's envy can only peak just before one of its own goods, or at the end of its ranking. So it has a
 * <em>slot</em> for each of those places: slot k's set is the goods strictly better than its k-th best, of which it
 * holds k. Each other agent has an <em>excess</em> there, its count less what k allows, and a positive excess is that
 * many violations. For chores, slot k's set is those at least as bad as its k-th worst, and the signs turn round.
 *
 * <p>A trade changes a bundle by one item out and one in. For all other observers, the new violations are the slots
 * that hold the new item but not the old one and in which the bundle is already tight: an AND of three bit sets, m/64
 * words long. Only the traders' own slots move, and only if that first test is passed are they looked at.
 */
final class SlotTracker extends DenseTracker {
    private static final int NO_ITEM = Integer.MAX_VALUE;

    private final int noItemOffset;
    private final SlotTable table;
    private final Allowances allowances;
    private final int[][] slotsOf;
    private final int[] slotCount;
    private final int[] freeSlots;
    private int freeCount;

    /** The excesses of a slot that does not exist yet; the last entry takes the counts of free seats. */
    private final int[] fresh;

    private final int[] givenOffset = new int[Trade.MAX_AGENTS];
    private final int[] takenOffset = new int[Trade.MAX_AGENTS];
    private final int[] freshIndex = new int[Trade.MAX_AGENTS];

    // What locate() found: the slot at `leaving` goes, those from `from` up to `to` move by `shift`, one comes at
    // `entering`.
    private int leaving;
    private int entering;
    private int from;
    private int to;
    private int shift;

    SlotTracker(Rankings rankings, Seats start, int maxEnvy, int price, Runnable checkpoint) {
        super(start, price);
        boolean chores = rankings.hasChores;
        int capacity = seats.item.length + n + Trade.MAX_AGENTS;
        table = new SlotTable(rankings, rankings.orders(checkpoint), pairs, capacity);
        allowances = new Allowances(rankings, maxEnvy, chores);
        noItemOffset = rankings.itemCount * table.words;
        fresh = new int[n + 1];
        slotsOf = new int[n][];
        slotCount = new int[n];
        int used = 0;
        for (int agent = 0; agent < n; agent++) {
            checkpoint.run();
            int[] thresholds = new int[seats.size(agent) + (chores ? 0 : 1)];
            for (int k = 0; k < thresholds.length; k++) {
                thresholds[k] = k < seats.size(agent) ? cut(agent, seats.seat(agent, k)) : table.order[agent].length;
            }
            Arrays.sort(thresholds);
            table.open(agent, used, thresholds);
            slotsOf[agent] = new int[2 * thresholds.length + 4];
            for (int k = 0; k < thresholds.length; k++) {
                fillFresh(agent, k, thresholds[k]);
                store(used);
                slotsOf[agent][slotCount[agent]++] = used++;
            }
        }
        freeSlots = new int[capacity];
        while (capacity > used) {
            freeSlots[freeCount++] = --capacity;
        }
    }

    @Override
    public long delta(Trade trade, long limit) {
        long delta = 0;
        long ownPenalty = 0;
        for (int p = 0; p < trade.size; p++) {
            int agent = trade.agent[p];
            // For chores it is giving an item up that raises the excess.
            givenOffset[p] = offset(table.sign > 0 ? trade.gives[p] : trade.takes[p]);
            takenOffset[p] = offset(table.sign > 0 ? trade.takes[p] : trade.gives[p]);
            ownPenalty += pairs.byObserver[agent];
            if (pairs.byEnvied[agent] > 0) {
                delta -= onlookers(trade, agent, table.over, givenOffset[p], takenOffset[p], EXACT);
            }
        }
        for (int p = 0; p < trade.size && delta - ownPenalty <= limit; p++) {
            delta += onlookers(
                    trade, trade.agent[p], table.tight, takenOffset[p], givenOffset[p], limit + ownPenalty - delta);
        }
        for (int p = 0; p < trade.size; p++) {
            if (delta - ownPenalty > limit) {
                return delta - ownPenalty;
            }
            delta += keptSlots(trade, p);
            ownPenalty -= pairs.byObserver[trade.agent[p]];
        }
        for (int p = 0; p < trade.size && delta <= limit; p++) {
            if (freshIndex[p] >= 0) {
                delta += freshSlot(trade, p);
            }
        }
        return delta;
    }

    /** Prices the non-traders' slots that are marked for an agent and hold one item but not the other. */
    private long onlookers(Trade trade, int agent, long[] marked, int with, int without, long limit) {
        long[] inSet = table.inSet;
        int row = agent * table.words;
        long sum = 0;
        for (int word = 0, words = table.words; word < words; word++) {
            for (long bits = marked[row + word] & inSet[with + word] & ~inSet[without + word];
                    bits != 0;
                    bits &= bits - 1) {
                int observer = table.observer[word << 6 | Long.numberOfTrailingZeros(bits)];
                if (!trade.involves(observer)) {
                    sum += pairs.price[observer][agent];
                    if (sum > limit) {
                        return sum;
                    }
                }
            }
        }
        return sum;
    }

    /** Returns the change in a trader's own penalty, its fresh slot aside. */
    private long keptSlots(Trade trade, int p) {
        int agent = trade.agent[p];
        int[] slots = slotsOf[agent];
        locate(agent, cut(agent, trade.gives[p]), cut(agent, trade.takes[p]));
        freshIndex[p] = entering;
        long delta = leaving >= 0 ? -table.penalty[slots[leaving]] : 0;
        for (int k = from; k < to; k++) {
            if (!allowances.stepsByOne(agent, Math.min(k, k + shift))) {
                delta += shifted(agent, k);
            } else {
                delta += shift == table.sign ? -table.overPrice[slots[k]] : table.tightPrice[slots[k]];
            }
        }
        for (int q = 0; q < trade.size; q++) {
            if (q != p) {
                delta += partner(agent, trade.agent[q], cut(agent, trade.gives[q]), cut(agent, trade.takes[q]));
            }
        }
        return delta;
    }

    private long shifted(int agent, int k) {
        int[] excess = table.excess[slotsOf[agent][k]];
        int[] before = allowances.row(agent, k);
        int[] after = allowances.row(agent, k + shift);
        int[] price = pairs.price[agent];
        long delta = 0;
        for (int other = 0; other < n; other++) {
            int now = excess[other] + before[other] - after[other];
            if (now > 0 || excess[other] > 0) {
                delta += (long) price[other] * (Math.max(0, now) - Math.max(0, excess[other]));
            }
        }
        return delta;
    }

    /** Corrects an observer's kept slots for the change in the bundle of another trader. */
    private long partner(int agent, int other, int givenCut, int takenCut) {
        int[] slots = slotsOf[agent];
        int change = 0;
        for (int k = 0; k < slotCount[agent] && givenCut != takenCut; k++) {
            int threshold = table.threshold[slots[k]];
            int step = table.member(takenCut, threshold) - table.member(givenCut, threshold);
            if (step != 0 && k != leaving) {
                int excess = table.excess[slots[k]][other];
                if (k >= from && k < to) {
                    excess += allowances.row(agent, k)[other] - allowances.row(agent, k + shift)[other];
                }
                change += Math.max(0, excess + step * table.sign) - Math.max(0, excess);
            }
        }
        return (long) change * pairs.price[agent][other];
    }

    private long freshSlot(Trade trade, int p) {
        int agent = trade.agent[p];
        int threshold = cut(agent, trade.takes[p]);
        fillFresh(agent, freshIndex[p], threshold);
        for (int q = 0; q < trade.size; q++) {
            int step = table.member(cut(agent, trade.takes[q]), threshold)
                    - table.member(cut(agent, trade.gives[q]), threshold);
            fresh[trade.agent[q]] += step * table.sign;
        }
        return priced(fresh, pairs.price[agent]);
    }

    private static long priced(int[] excess, int[] price) {
        long sum = 0;
        for (int other = 0; other < price.length; other++) {
            sum += (long) price[other] * (excess[other] & ~(excess[other] >> 31));
        }
        return sum;
    }

    /** Finds how an agent's slots, which ascend by threshold, change when one threshold is replaced by another. */
    private void locate(int agent, int oldThreshold, int newThreshold) {
        if (oldThreshold == newThreshold) {
            leaving = entering = from = to = -1;
        } else if (oldThreshold < newThreshold) {
            from = slotsBelow(agent, oldThreshold + 1);
            to = slotsBelow(agent, newThreshold);
            shift = -1;
            leaving = from - 1;
            entering = newThreshold == NO_ITEM ? -1 : to - 1;
        } else {
            from = slotsBelow(agent, newThreshold + 1);
            to = slotsBelow(agent, oldThreshold);
            shift = 1;
            leaving = oldThreshold == NO_ITEM ? -1 : to;
            entering = from;
        }
    }

    private int slotsBelow(int agent, int threshold) {
        int[] slots = slotsOf[agent];
        int k = 0;
        while (k < slotCount[agent] && table.threshold[slots[k]] < threshold) {
            k++;
        }
        return k;
    }

    /** Counts a slot's excesses into {@link #fresh}, starting from the agent's slot with the nearest threshold. */
    private void fillFresh(int agent, int k, int threshold) {
        int[] slots = slotsOf[agent];
        int above = slotsBelow(agent, threshold);
        int lower = above == 0 ? 0 : table.threshold[slots[above - 1]];
        boolean down = above < slotCount[agent] && table.threshold[slots[above]] - threshold <= threshold - lower;
        int nearest = down ? above : above - 1;
        int[] after = allowances.row(agent, k);
        int[] fresh = this.fresh;
        if (nearest < 0) {
            for (int other = 0; other < after.length; other++) {
                fresh[other] = -after[other];
            }
            fresh[agent] += SlotTable.NEVER;
        } else {
            int[] excess = table.excess[slots[nearest]];
            int[] before = allowances.row(agent, nearest);
            for (int other = 0; other < after.length; other++) {
                fresh[other] = excess[other] + before[other] - after[other];
            }
        }
        if (down) {
            seats.countHolders(table.order[agent], threshold, table.threshold[slots[above]], -table.sign, fresh);
        } else {
            seats.countHolders(table.order[agent], lower, threshold, table.sign, fresh);
        }
    }

    @Override
    public void setPrice(int account, int price) {
        int observer = account / n;
        int envied = account % n;
        for (int k = 0; k < slotCount[observer]; k++) {
            int slot = slotsOf[observer][k];
            table.charge(slot, table.excess[slot][envied], price - pairs.price[observer][envied]);
        }
        super.setPrice(account, price);
    }

    @Override
    public void apply(Trade trade) {
        for (int p = 0; p < trade.size; p++) {
            table.exchange(trade.agent[p], offset(trade.gives[p]), offset(trade.takes[p]));
        }
        seats.apply(trade);
        for (int p = 0; p < trade.size; p++) {
            moveSlots(trade.agent[p], cut(trade.agent[p], trade.gives[p]), cut(trade.agent[p], trade.takes[p]));
        }
    }

    private void moveSlots(int agent, int oldThreshold, int newThreshold) {
        if (oldThreshold == newThreshold) {
            return;
        }
        locate(agent, oldThreshold, newThreshold);
        if (entering >= 0) {
            fillFresh(agent, entering, newThreshold);
        } else {
            Arrays.fill(fresh, SlotTable.NEVER);
        }
        if (slotCount[agent] == slotsOf[agent].length) {
            slotsOf[agent] = Arrays.copyOf(slotsOf[agent], 2 * slotCount[agent]);
        }
        int[] slots = slotsOf[agent];
        int slot = leaving >= 0 ? slots[leaving] : freeSlots[--freeCount];
        table.observer[slot] = agent;
        table.setThreshold(slot, entering >= 0 ? newThreshold : 0);
        store(slot);
        for (int k = from; k < to; k++) {
            int[] excess = table.excess[slots[k]];
            int[] before = allowances.row(agent, k);
            int[] after = allowances.row(agent, k + shift);
            for (int other = 0; other < n; other++) {
                table.setExcess(slots[k], other, excess[other] + before[other] - after[other]);
            }
        }
        System.arraycopy(slots, from, slots, from + shift, to - from);
        if (entering >= 0) {
            slots[entering] = slot;
        } else {
            freeSlots[freeCount++] = slot;
        }
        slotCount[agent] += (entering >= 0 ? 1 : 0) - (leaving >= 0 ? 1 : 0);
    }

    private void store(int slot) {
        for (int other = 0; other < n; other++) {
            table.setExcess(slot, other, fresh[other]);
        }
    }

    private int cut(int agent, int seat) {
        return seat == Trade.NONE ? NO_ITEM : table.cut[agent][seats.item[seat]];
    }

    private int offset(int seat) {
        return seat == Trade.NONE ? noItemOffset : seats.item[seat] * table.words;
    }
}
