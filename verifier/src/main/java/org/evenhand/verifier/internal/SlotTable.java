package org.evenhand.verifier.internal;

import java.util.Arrays;

/**
 * The storage of {@link SlotTracker}: for each slot, its set of items and each agent's excess in it, mirrored in bit
 * sets over all slots. A slot's set is the first {@code threshold} items of its observer's order, which runs from the
 * best good or from the worst chore.
 */
final class SlotTable {
    /** The excess of the observer itself and of unused slots: too low for any count to raise to 0. */
    static final int NEVER = -Envy.UNLIMITED;

    final int words;

    /** What holding one more item of a slot's set adds to the excess: 1 for goods, -1 for chores. */
    final int sign;

    /** The threshold of the slot that an observer has for holding an item. */
    final int[][] cut;

    final int[][] order;
    final int[] observer;
    final int[] threshold;
    final int[][] excess;

    /** By item, the slots whose set has it; a last row of zeros stands for no item. */
    final long[] inSet;

    /** By agent, the slots in which its excess is at least 0: one step from a further violation. */
    final long[] tight;

    /** By agent, the slots in which its excess is above 0. */
    final long[] over;

    /** By slot, the prices of the agents that are tight in it: what allowing each one less would cost. */
    final long[] tightPrice;

    /** By slot, the prices of the agents that are over in it: what allowing each one more would save. */
    final long[] overPrice;

    /** By slot, its priced violations. */
    final long[] penalty;

    private final PairPenalties pairs;

    SlotTable(Rankings rankings, ItemOrders orders, PairPenalties pairs, int capacity) {
        int n = rankings.agentCount();
        int m = rankings.itemCount;
        this.pairs = pairs;
        words = (capacity + 63) >>> 6;
        sign = rankings.hasChores ? -1 : 1;
        cut = orders.cut;
        order = orders.order;
        observer = new int[capacity];
        threshold = new int[capacity];
        tightPrice = new long[capacity];
        overPrice = new long[capacity];
        penalty = new long[capacity];
        excess = new int[capacity][n];
        for (int[] row : excess) {
            Arrays.fill(row, NEVER);
        }
        inSet = new long[Math.multiplyExact(m + 1, words)];
        tight = new long[n * words];
        over = new long[n * words];
    }

    /** Returns whether an item with this cut is in the set of a slot with this threshold, as 1 or 0. */
    int member(int itemCut, int slotThreshold) {
        // A set of chores includes those tied with the observer's own, whose cut equals the threshold.
        return itemCut < slotThreshold + (sign >>> 31) ? 1 : 0;
    }

    /** Follows an agent's giving up the item at one offset of {@link #inSet} and taking that at another. */
    void exchange(int agent, int given, int taken) {
        for (int word = 0; word < words; word++) {
            long gained = inSet[taken + word];
            for (long bits = gained ^ inSet[given + word]; bits != 0; bits &= bits - 1) {
                int bit = Long.numberOfTrailingZeros(bits);
                int slot = word << 6 | bit;
                int step = ((int) (gained >>> bit & 1) * 2 - 1) * sign;
                setExcess(slot, agent, excess[slot][agent] + step);
            }
        }
    }

    void setExcess(int slot, int agent, int now) {
        int old = excess[slot][agent];
        excess[slot][agent] = now;
        // Between two negative excesses no bit and no sum changes.
        if ((old & now) >= 0 && old != now) {
            mirror(slot, agent, old, now);
        }
    }

    private void mirror(int slot, int agent, int old, int now) {
        int word = agent * words + (slot >>> 6);
        int price = pairs.price[observer[slot]][agent];
        charge(slot, old, -price);
        charge(slot, now, price);
        if ((old >= 0) != (now >= 0)) {
            tight[word] ^= 1L << slot;
        }
        if ((old > 0) != (now > 0)) {
            over[word] ^= 1L << slot;
        }
        if (old > 0 || now > 0) {
            pairs.add(observer[slot], agent, Math.max(0, now) - Math.max(0, old));
        }
    }

    /** Adds to a slot's sums what an agent with this excess contributes at this price. */
    void charge(int slot, int agentExcess, long price) {
        tightPrice[slot] += agentExcess >= 0 ? price : 0;
        overPrice[slot] += agentExcess > 0 ? price : 0;
        penalty[slot] += Math.max(0, agentExcess) * price;
    }

    /** Moves a slot's threshold, and with it the items that enter or leave its set. */
    void setThreshold(int slot, int now) {
        int[] items = order[observer[slot]];
        int word = slot >>> 6;
        long bit = 1L << slot;
        for (int at = Math.min(now, threshold[slot]), end = Math.max(now, threshold[slot]); at < end; at++) {
            inSet[items[at] * words + word] ^= bit;
        }
        threshold[slot] = now;
    }

    /** Gives an agent consecutive fresh slots with ascending thresholds, a word of bits at a time. */
    void open(int agent, int firstSlot, int[] thresholds) {
        int end = firstSlot + thresholds.length;
        for (int slot = firstSlot, at = 0; slot < end; slot++) {
            observer[slot] = agent;
            threshold[slot] = thresholds[slot - firstSlot];
            for (; at < threshold[slot]; at++) {
                for (int from = slot; from < end; from = (from | 63) + 1) {
                    long upTo = end - (from & ~63) >= 64 ? -1L : (1L << end) - 1;
                    inSet[order[agent][at] * words + (from >>> 6)] |= (-1L << from) & upTo;
                }
            }
        }
    }
}
