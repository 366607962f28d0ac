package org.evenhand.search.internal.problem;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A fractional allocation, by agent and by item. Some agents are <em>free</em>, and the bundles of the others are settled,
 * as in a neighbourhood. It is filled again and again, in time linear in the shares.
 */
public final class Shares {
    final boolean[] free;
    final double[] size;

    /** An agent's entries run from its {@code start} to the next agent's. */
    final int[] start;

    final IntArrayList items = new IntArrayList();
    final DoubleArrayList amounts = new DoubleArrayList();

    /** An item's entries run from its {@code first} to the next item's, and the free agents' to its {@code endOfFree}. */
    final int[] first;

    final int[] endOfFree;
    int[] holder = {};
    double[] share = {};

    /** Gives an agent's shares to {@link #add}. */
    @FunctionalInterface
    public interface Source {
        void addSharesOf(int agent, Shares to);
    }

    Shares(boolean[] free, int itemCount) {
        this.free = free;
        size = new double[free.length];
        start = new int[free.length + 1];
        first = new int[itemCount + 1];
        endOfFree = new int[first.length];
    }

    public void add(int item, double amount) {
        items.add(item);
        amounts.add(amount);
        first[item]++;
    }

    void load(Source source) {
        items.clear();
        amounts.clear();
        Arrays.fill(first, 0);
        for (int agent = 0; agent < free.length; agent++) {
            source.addSharesOf(agent, this);
            start[agent + 1] = items.size();
        }
        for (int item = 1; item < first.length; item++) {
            first[item] += first[item - 1];
        }
        if (holder.length < items.size()) {
            holder = new int[items.size() + items.size() / 2];
            share = new double[holder.length];
        }
        enter(false);
        System.arraycopy(first, 0, endOfFree, 0, first.length);
        enter(true);
    }

    /** Fills the items' entries from their ends. */
    private void enter(boolean theFree) {
        for (int agent = 0; agent < free.length; agent++) {
            if (free[agent] == theFree) {
                size[agent] = 0;
                for (int entry = start[agent]; entry < start[agent + 1]; entry++) {
                    int at = --first[items.getInt(entry)];
                    holder[at] = agent;
                    share[at] = amounts.getDouble(entry);
                    size[agent] += share[at];
                }
            }
        }
    }
}
