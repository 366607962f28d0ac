package org.evenhand.verifier.internal;

import java.util.Arrays;

/**
 * The storage of {@link CrowdTracker}, and its two scans. For each item it keeps bit sets over the agents: who holds it,
 * and for each k, whose k-th slot has it. Counts are never stored. A scan adds a few of those bit sets up for 64 agents at
 * once, in a counter whose four binary digits are four words (a vertical counter; Warren, "Hacker's Delight", 5-1).
 */
final class CrowdSets {
    /** In place of an item. */
    static final int NO_ITEM = -1;

    /** The most that the counter can hold. Larger bundles are counted one agent at a time. */
    private static final int MOST_COUNTED = 15;

    /** Is told of each agent with a violation that a scan finds, and returns whether the scan should go on. */
    @FunctionalInterface
    interface Finding {
        boolean accept(int agent, int violations);
    }

    private final Seats seats;
    private final int[][] order;
    private final int[][] cut;
    private final int m;
    private final int maxEnvy;

    /** By word of agents and item. */
    private final long[][] holders;

    /** By slot number, word of observers and item. */
    private long[][][] inSet = new long[0][][];

    /** The agents that the counter can follow, and the others: those with a large bundle or an item twice. */
    private final long[] regular;

    private final IndexedSet irregular;

    /** The agents that scans pass over. */
    private final long[] skipped;

    /** How many regular agents have each size, and the largest such size. */
    private final int[] withSize = new int[MOST_COUNTED + 1];

    private int largest;
    private int[] scratch = new int[MOST_COUNTED];

    CrowdSets(ItemOrders orders, int itemCount, Seats seats, int maxEnvy) {
        this.seats = seats;
        this.maxEnvy = maxEnvy;
        order = orders.order;
        cut = orders.cut;
        m = itemCount;
        int words = (seats.nobody + 63) >>> 6;
        holders = new long[words][m];
        regular = new long[words];
        skipped = new long[words];
        irregular = new IndexedSet(seats.nobody);
    }

    /** Enters an agent's bundle as it is in the seats. */
    void enter(int agent) {
        boolean twice = false;
        for (int k = 0; k < seats.size(agent); k++) {
            int item = seats.item[seats.seat(agent, k)];
            twice |= (holders[agent >>> 6][item] & 1L << agent) != 0;
            holders[agent >>> 6][item] |= 1L << agent;
        }
        if (twice || seats.size(agent) > MOST_COUNTED) {
            irregular.set(agent, true);
        } else {
            regular[agent >>> 6] |= 1L << agent;
            withSize[seats.size(agent)]++;
            largest = Math.max(largest, seats.size(agent));
        }
    }

    /** Takes an agent's bundle out, before the seats change. */
    void leave(int agent) {
        for (int k = 0; k < seats.size(agent); k++) {
            holders[agent >>> 6][seats.item[seats.seat(agent, k)]] &= ~(1L << agent);
        }
        if ((regular[agent >>> 6] & 1L << agent) != 0) {
            withSize[seats.size(agent)]--;
        }
        while (largest > 0 && withSize[largest] == 0) {
            largest--;
        }
        regular[agent >>> 6] &= ~(1L << agent);
        irregular.set(agent, false);
    }

    /** Moves the threshold of an observer's slot, and with it the items that enter or leave the slot's set. */
    void moveThreshold(int observer, int slot, int old, int now) {
        while (inSet.length <= slot) {
            inSet = Arrays.copyOf(inSet, inSet.length + 1);
            inSet[inSet.length - 1] = new long[holders.length][m];
        }
        long[] sets = inSet[slot][observer >>> 6];
        for (int at = Math.min(old, now), end = Math.max(old, now); at < end; at++) {
            sets[order[observer][at]] ^= 1L << observer;
        }
    }

    /** Starts, or if it has been started, ends the passing over of an agent. */
    void toggleSkipped(int agent) {
        skipped[agent >>> 6] ^= 1L << agent;
    }

    /** Finds the agents that an observer with the first so many of these thresholds envies, once for each slot. */
    void findEnvied(int observer, int[] thresholds, int slots, Finding finding) {
        for (int k = 0; k < irregular.size(); k++) {
            int other = irregular.get(k);
            if ((skipped[other >>> 6] & 1L << other) == 0) {
                scratch = scratch.length < seats.size(other) ? new int[2 * seats.size(other)] : scratch;
                int violations = violations(observer, thresholds, slots, scratch, seats.items(other, scratch));
                if (violations > 0 && !finding.accept(other, violations)) {
                    return;
                }
            }
        }
        int[] items = order[observer];
        int reach = Math.min(slots, largest - maxEnvy);
        for (int word = 0; word < holders.length; word++) {
            long[] holding = holders[word];
            long others = regular[word] & ~skipped[word];
            long ones = 0;
            long twos = 0;
            long fours = 0;
            long eights = 0;
            for (int slot = 0, at = 0; slot < reach; slot++) {
                for (int end = thresholds[slot]; at < end; at++) {
                    long added = holding[items[at]];
                    long carry = ones & added;
                    ones ^= added;
                    eights |= fours & twos & carry;
                    fours ^= twos & carry;
                    twos ^= carry;
                }
                int allowed = slot + maxEnvy;
                for (long bits = others & atLeast(allowed + 1, ones, twos, fours, eights);
                        bits != 0;
                        bits &= bits - 1) {
                    int bit = Long.numberOfTrailingZeros(bits);
                    long count = (ones >>> bit & 1)
                            + 2 * (twos >>> bit & 1)
                            + 4 * (fours >>> bit & 1)
                            + 8 * (eights >>> bit & 1);
                    if (!finding.accept(word << 6 | bit, (int) count - allowed)) {
                        return;
                    }
                }
            }
        }
    }

    /**
     * Finds the observers that have one violation more against a bundle with one item than with another, once for each slot.
     *
     * @param kept the bundle's other items, of which the first {@code size} count
     */
    void findEnvious(int[] kept, int size, int with, int without, Finding finding) {
        for (int slot = 0; with != NO_ITEM && slot < inSet.length && slot + maxEnvy <= size; slot++) {
            for (int word = 0; word < holders.length; word++) {
                long[] sets = inSet[slot][word];
                long bits = sets[with] & ~skipped[word] & (without == NO_ITEM ? -1L : ~sets[without]);
                for (bits = bits == 0 ? 0 : bits & counting(sets, kept, size, slot + maxEnvy);
                        bits != 0;
                        bits &= bits - 1) {
                    if (!finding.accept(word << 6 | Long.numberOfTrailingZeros(bits), 1)) {
                        return;
                    }
                }
            }
        }
    }

    /** Returns the bits that are set for at least so many of the items. */
    private static long counting(long[] sets, int[] items, int size, int least) {
        if (size > MOST_COUNTED) {
            return countingSlowly(sets, items, size, least);
        }
        long ones = 0;
        long twos = 0;
        long fours = 0;
        long eights = 0;
        for (int k = 0; k < size; k++) {
            long added = sets[items[k]];
            long carry = ones & added;
            ones ^= added;
            eights |= fours & twos & carry;
            fours ^= twos & carry;
            twos ^= carry;
        }
        return atLeast(least, ones, twos, fours, eights);
    }

    private static long countingSlowly(long[] sets, int[] items, int size, int least) {
        long bits = 0;
        for (int bit = 0; bit < Long.SIZE; bit++) {
            long count = 0;
            for (int k = 0; k < size; k++) {
                count += sets[items[k]] >>> bit & 1;
            }
            bits |= count >= least ? 1L << bit : 0;
        }
        return bits;
    }

    /** Compares 64 counts with a number of at most 15, from the lowest digit up. */
    private static long atLeast(int least, long ones, long twos, long fours, long eights) {
        return digit(least >> 3, eights, digit(least >> 2, fours, digit(least >> 1, twos, digit(least, ones, -1L))));
    }

    private static long digit(int least, long digits, long atLeastBelow) {
        long needed = -(least & 1L);
        return (digits & atLeastBelow) | (~needed & (digits | atLeastBelow));
    }

    /** Returns the violations of an observer with these thresholds against one bundle. */
    int violations(int observer, int[] thresholds, int slots, int[] items, int size) {
        int[] cuts = cut[observer];
        int violations = 0;
        for (int slot = 0; slot < slots && slot + maxEnvy < size; slot++) {
            int count = 0;
            for (int k = 0; k < size; k++) {
                count += (cuts[items[k]] - thresholds[slot]) >>> 31;
            }
            violations += Math.max(0, count - slot - maxEnvy);
        }
        return violations;
    }
}
