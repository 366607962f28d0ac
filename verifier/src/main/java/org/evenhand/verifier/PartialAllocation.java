package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;

/**
 * An allocation in the making, as a propagator sees it: each agent and item are held, ruled out or still open.
 * Decisions are made and undone, last first, in constant amortised time. It starts with everything open and enforces
 * no rule. It takes O(nm) memory and is not safe to share between threads.
 */
public final class PartialAllocation {
    private static final byte OPEN = 0;
    private static final byte HELD = 1;
    private static final byte RULED_OUT = 2;

    private final Instance instance;
    private final int itemCount;
    private final byte[][] states;
    private final long[][] openBits;
    private final int[] sizes;
    private final int[] openItems;
    private final int[][] holders;
    private final int[] holderCounts;
    private final int[] openAgents;

    /** For each size, how many bundles have reached it. */
    private final int[] reached;

    private final IntArrayList decidedAgents = new IntArrayList();
    private final IntArrayList decidedItems = new IntArrayList();
    private int largestSize;

    public PartialAllocation(Instance instance) {
        int agentCount = instance.agentCount();
        this.instance = instance;
        itemCount = instance.itemCount();
        states = new byte[agentCount][itemCount];
        openBits = new long[agentCount][itemCount / 64 + 1];
        for (long[] bits : openBits) {
            Arrays.fill(bits, -1);
            bits[bits.length - 1] = (1L << itemCount) - 1;
        }
        sizes = new int[agentCount];
        openItems = new int[agentCount];
        Arrays.fill(openItems, itemCount);
        holders = new int[itemCount][];
        Arrays.setAll(holders, item -> new int[Math.min(instance.copies(item), agentCount) + 1]);
        holderCounts = new int[itemCount];
        openAgents = new int[itemCount];
        Arrays.fill(openAgents, agentCount);
        reached = new int[itemCount + 1];
    }

    public Instance instance() {
        return instance;
    }

    /** Decides that an agent holds an item, or does not. Returns false, changing nothing, if the opposite stands. */
    public boolean decide(int agent, int item, boolean held) {
        if (states[agent][item] != OPEN) {
            return holds(agent, item) == held;
        }
        states[agent][item] = held ? HELD : RULED_OUT;
        openBits[agent][item >>> 6] ^= 1L << item;
        openItems[agent]--;
        openAgents[item]--;
        decidedAgents.add(agent);
        decidedItems.add(item);
        if (held) {
            if (holderCounts[item] == holders[item].length) {
                holders[item] = Arrays.copyOf(holders[item], states.length);
            }
            holders[item][holderCounts[item]++] = agent;
            reached[++sizes[agent]]++;
            largestSize = Math.max(largestSize, sizes[agent]);
        }
        return true;
    }

    /** Reopens the latest decision that still stands. */
    public void undo() {
        int agent = decidedAgents.popInt();
        int item = decidedItems.popInt();
        if (holds(agent, item)) {
            holderCounts[item]--;
            if (--reached[sizes[agent]--] == 0) {
                largestSize--;
            }
        }
        states[agent][item] = OPEN;
        openBits[agent][item >>> 6] ^= 1L << item;
        openItems[agent]++;
        openAgents[item]++;
    }

    /** Returns how many decisions stand. They are numbered from 0 in the order they were made. */
    public int decisions() {
        return decidedAgents.size();
    }

    public int decidedAgent(int decision) {
        return decidedAgents.getInt(decision);
    }

    public int decidedItem(int decision) {
        return decidedItems.getInt(decision);
    }

    /** Returns whether nothing is open. */
    public boolean isComplete() {
        return decisions() == (long) states.length * itemCount;
    }

    public boolean holds(int agent, int item) {
        return states[agent][item] == HELD;
    }

    public boolean isOpen(int agent, int item) {
        return states[agent][item] == OPEN;
    }

    public boolean isRuledOut(int agent, int item) {
        return states[agent][item] == RULED_OUT;
    }

    /** Returns how many items an agent holds so far. */
    public int size(int agent) {
        return sizes[agent];
    }

    /** Returns the size of the largest bundle so far. */
    public int largestSize() {
        return largestSize;
    }

    /** Returns how many items are open for an agent. */
    public int openItems(int agent) {
        return openItems[agent];
    }

    /** Returns the first item from this number on that is open for an agent, or -1. */
    public int nextOpen(int agent, int from) {
        long[] bits = openBits[agent];
        int word = from >>> 6;
        long rest = bits[word] & -1L << from;
        while (rest == 0 && ++word < bits.length) {
            rest = bits[word];
        }
        return rest == 0 ? -1 : word << 6 | Long.numberOfTrailingZeros(rest);
    }

    /** Returns for how many agents an item is open. */
    public int openAgents(int item) {
        return openAgents[item];
    }

    /** Returns how many agents hold an item so far. */
    public int holderCount(int item) {
        return holderCounts[item];
    }

    /** Returns one of an item's holders, numbered from 0 in the order they got it. */
    public int holder(int item, int index) {
        return holders[item][Objects.checkIndex(index, holderCounts[item])];
    }

    /** Returns the least envy that one agent has of another, however the open pairs are decided. Takes O(m). */
    public int leastEnvy(int agent, int other) {
        Ranking ranking = instance.ranking(agent);
        int goodTiers = instance.goodTiers(agent);
        int goods = 0;
        for (int tier = 0, own = 0, theirs = 0; tier < goodTiers; tier++) {
            for (int position = ranking.tierStart(tier); position < ranking.tierEnd(tier); position++) {
                own += isRuledOut(agent, ranking.item(position)) ? 0 : 1;
                theirs += holds(other, ranking.item(position)) ? 1 : 0;
            }
            goods = Math.max(goods, theirs - instance.envy().goodsAllowed(agent, other, own));
        }
        int chores = 0;
        for (int tier = ranking.tierCount() - 1, own = 0, theirs = 0; tier >= goodTiers; tier--) {
            for (int position = ranking.tierStart(tier); position < ranking.tierEnd(tier); position++) {
                own += holds(agent, ranking.item(position)) ? 1 : 0;
                theirs += isRuledOut(other, ranking.item(position)) ? 0 : 1;
            }
            chores = Math.max(chores, own - instance.envy().choresAllowed(agent, other, theirs));
        }
        return goods + chores;
    }

    /** Returns the allocation of what is held so far. */
    public Allocation toAllocation() {
        int[][] bundles = new int[states.length][];
        Arrays.setAll(bundles, agent -> new int[sizes[agent]]);
        int[] filled = new int[states.length];
        for (int item = 0; item < itemCount; item++) {
            for (int index = 0; index < holderCounts[item]; index++) {
                int agent = holders[item][index];
                bundles[agent][filled[agent]++] = item;
            }
        }
        return Allocation.of(instance, bundles);
    }
}
