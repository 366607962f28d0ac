package org.evenhand.verifier.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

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

    private final int[][] bundles;
    private final int[] sizes;
    private final int[] placeInBundle;
    private final int[] free;
    private final boolean oneSeatEach;

    /** Makes the seats of m items, with each agent holding the items of its bundle. */
    public Seats(int m, IntUnaryOperator copies, int[][] start) {
        nobody = start.length;
        int[] taken = new int[m];
        for (int agent = 0; agent < nobody; agent++) {
            for (int g : start[agent]) {
                taken[g]++;
            }
        }
        first = new int[m + 1];
        for (int g = 0; g < m; g++) {
            first[g + 1] = first[g] + Math.max(taken[g], Math.min(copies.applyAsInt(g), nobody));
        }
        oneSeatEach = IntStream.rangeClosed(0, m).allMatch(g -> first[g] == g);
        item = new int[first[m]];
        for (int g = 0; g < m; g++) {
            Arrays.fill(item, first[g], first[g + 1], g);
        }
        holder = new int[item.length];
        placeInBundle = new int[item.length];
        free = new int[m];
        sizes = new int[nobody + 1];
        bundles = new int[nobody + 1][];
        Arrays.setAll(bundles, agent -> new int[agent == nobody ? item.length : 2 * start[agent].length + 4]);
        for (int seat = 0; seat < item.length; seat++) {
            enter(seat, nobody);
        }
        for (int agent = nobody - 1; agent >= 0; agent--) {
            for (int g : start[agent]) {
                assign(first[g] + --taken[g], agent);
            }
        }
    }

    /** Makes the seats of an empty allocation, and gives each the holder at its number. */
    public Seats(int m, IntUnaryOperator copies, int agentCount, int[] holders) {
        this(m, copies, new int[agentCount][0]);
        for (int seat = 0; seat < holders.length; seat++) {
            assign(seat, holders[seat]);
        }
    }

    /** Returns the size of an agent's bundle, or for {@link #nobody} the number of free seats. */
    public int size(int agent) {
        return sizes[agent];
    }

    /** Returns one of an agent's seats. Their order changes with every trade. */
    public int seat(int agent, int index) {
        return bundles[agent][index];
    }

    /** Returns how many seats of an item are free. */
    public int free(int g) {
        return free[g];
    }

    /** Returns how many seats of an item are held. */
    public int holders(int g) {
        return first[g + 1] - first[g] - free[g];
    }

    /** Returns how many seats of an item an agent holds, by reading its bundle or the item's seats if they are fewer. */
    public int held(int agent, int g) {
        int count = 0;
        if (first[g + 1] - first[g] <= sizes[agent]) {
            for (int seat = first[g]; seat < first[g + 1]; seat++) {
                count += holder[seat] == agent ? 1 : 0;
            }
        } else {
            for (int k = 0; k < sizes[agent]; k++) {
                count += item[bundles[agent][k]] == g ? 1 : 0;
            }
        }
        return count;
    }

    /** Writes an agent's items into an array, and returns their number. */
    int items(int agent, int[] into) {
        for (int k = 0; k < sizes[agent]; k++) {
            into[k] = item[bundles[agent][k]];
        }
        return sizes[agent];
    }

    /** Returns a seat of an item with this holder, or {@link Trade#NONE}. */
    public int seatOf(int agent, int g) {
        if (sizes[agent] < first[g + 1] - first[g]) {
            for (int k = 0; k < sizes[agent]; k++) {
                if (item[bundles[agent][k]] == g) {
                    return bundles[agent][k];
                }
            }
            return Trade.NONE;
        }
        for (int seat = first[g]; seat < first[g + 1]; seat++) {
            if (holder[seat] == agent) {
                return seat;
            }
        }
        return Trade.NONE;
    }

    /** Returns each agent's items. */
    public int[][] bundles() {
        return bundles(nobody, item, holder);
    }

    /** Returns each agent's items if each seat, given by its item, has this holder. */
    public static int[][] bundles(int agentCount, int[] items, int[] holders) {
        int[][] bundles = new int[agentCount][];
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
        return bundles;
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
        free[item[seat]] -= old == nobody ? 1 : 0;
        enter(seat, agent);
    }

    private void enter(int seat, int agent) {
        if (sizes[agent] == bundles[agent].length) {
            bundles[agent] = Arrays.copyOf(bundles[agent], 2 * sizes[agent]);
        }
        holder[seat] = agent;
        placeInBundle[seat] = sizes[agent];
        bundles[agent][sizes[agent]++] = seat;
        free[item[seat]] += agent == nobody ? 1 : 0;
    }
}
