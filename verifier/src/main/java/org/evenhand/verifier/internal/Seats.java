package org.evenhand.verifier.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;

/**
 * A changing allocation. A seat is one copy of an item; an item's seats are numbered consecutively. An item has as
 * many as it has copies, but no more than there are agents, and more only if the first allocation hands out more.
 */
public final class Seats {
    /** The holder of a free seat: the number of agents. */
    public final int nobody;

    /** Each seat's holder. Read-only for others. */
    public final int[] holder;

    /** Each seat's item. Read-only for others. */
    public final int[] item;

    /** Each item's first seat, and last the number of seats. Read-only for others. */
    public final int[] first;

    private final Instance instance;
    private final int[][] bundles;
    private final int[] sizes;
    private final int[] placeInBundle;
    private final char[][] held;
    private final boolean oneSeatEach;

    public Seats(Allocation start) {
        instance = start.instance();
        nobody = instance.agentCount();
        int m = instance.itemCount();
        int[] taken = new int[m];
        for (int agent = 0; agent < nobody; agent++) {
            for (int g : start.bundle(agent)) {
                taken[g]++;
            }
        }
        first = new int[m + 1];
        for (int g = 0; g < m; g++) {
            first[g + 1] = first[g] + Math.max(taken[g], Math.min(instance.copies(g), nobody));
        }
        oneSeatEach = IntStream.rangeClosed(0, m).allMatch(g -> first[g] == g);
        item = new int[first[m]];
        for (int g = 0; g < m; g++) {
            Arrays.fill(item, first[g], first[g + 1], g);
        }
        holder = new int[item.length];
        placeInBundle = new int[item.length];
        held = new char[nobody + 1][m];
        sizes = new int[nobody + 1];
        bundles = new int[nobody + 1][];
        Arrays.setAll(bundles, agent -> new int[agent == nobody ? item.length : 2 * start.size(agent) + 4]);
        for (int seat = 0; seat < item.length; seat++) {
            enter(seat, nobody);
        }
        for (int agent = nobody - 1; agent >= 0; agent--) {
            for (int g : start.bundle(agent)) {
                assign(first[g] + --taken[g], agent);
            }
        }
    }

    /** Makes the seats of an empty allocation, and gives each the holder at its number. */
    public Seats(Instance instance, int[] holders) {
        this(Allocation.of(instance, new int[instance.agentCount()][0]));
        for (int seat = 0; seat < holders.length; seat++) {
            assign(seat, holders[seat]);
        }
    }

    /** Returns the number of seats of an empty allocation: the copies that can be held at once. */
    public static long count(Instance instance) {
        long total = 0;
        for (int g = 0; g < instance.itemCount(); g++) {
            total += Math.min(instance.copies(g), instance.agentCount());
        }
        return total;
    }

    public Instance instance() {
        return instance;
    }

    /** Returns the size of an agent's bundle, or for {@link #nobody} the number of free seats. */
    public int size(int agent) {
        return sizes[agent];
    }

    /** Returns one of an agent's seats. Their order changes with every trade. */
    public int seat(int agent, int index) {
        return bundles[agent][index];
    }

    /** Returns how many seats of an item an agent holds. */
    public int held(int agent, int g) {
        return held[agent][g];
    }

    /** Returns a seat of an item with this holder, or {@link Trade#NONE}. */
    public int seatOf(int agent, int g) {
        for (int seat = first[g]; seat < first[g + 1]; seat++) {
            if (holder[seat] == agent) {
                return seat;
            }
        }
        return Trade.NONE;
    }

    public Allocation toAllocation() {
        return toAllocation(instance, item, holder);
    }

    /** Returns the allocation in which each seat, given by its item, has this holder. */
    public static Allocation toAllocation(Instance instance, int[] items, int[] holders) {
        int[][] bundles = new int[instance.agentCount()][];
        int[] sizes = new int[bundles.length + 1];
        for (int holder : holders) {
            sizes[holder]++;
        }
        Arrays.setAll(bundles, agent -> new int[sizes[agent]]);
        for (int seat = 0; seat < holders.length; seat++) {
            if (holders[seat] < bundles.length) {
                bundles[holders[seat]][--sizes[holders[seat]]] = items[seat];
            }
        }
        return Allocation.of(instance, bundles);
    }

    /** Adds a step to the count of each holder of the items in a stretch of a list, {@link #nobody} included. */
    void countHolders(int[] items, int from, int to, int step, int[] counts) {
        if (oneSeatEach) {
            for (int at = from; at < to; at++) {
                counts[holder[items[at]]] += step;
            }
        } else {
            for (int at = from; at < to; at++) {
                for (int seat = first[items[at]], last = first[items[at] + 1]; seat < last; seat++) {
                    counts[holder[seat]] += step;
                }
            }
        }
    }

    void apply(Trade trade) {
        for (int p = 0; p < trade.size; p++) {
            if (trade.gives[p] != Trade.NONE) {
                assign(trade.gives[p], nobody);
            }
        }
        for (int p = 0; p < trade.size; p++) {
            if (trade.takes[p] != Trade.NONE) {
                assign(trade.takes[p], trade.agent[p]);
            }
        }
    }

    private void assign(int seat, int agent) {
        int old = holder[seat];
        int last = bundles[old][--sizes[old]];
        bundles[old][placeInBundle[seat]] = last;
        placeInBundle[last] = placeInBundle[seat];
        held[old][item[seat]]--;
        enter(seat, agent);
    }

    private void enter(int seat, int agent) {
        if (sizes[agent] == bundles[agent].length) {
            bundles[agent] = Arrays.copyOf(bundles[agent], 2 * sizes[agent]);
        }
        holder[seat] = agent;
        placeInBundle[seat] = sizes[agent];
        bundles[agent][sizes[agent]++] = seat;
        held[agent][item[seat]]++;
    }
}
