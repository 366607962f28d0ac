package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Takes the counts that a limit bounds. It reads the bundles of the limit's agents or the holders of its items,
 * whichever is less, so that a thousand limits on two agents each cost as little as one on a thousand.
 */
final class LimitCounter {
    /** Receives one count: that of an agent, of an item, or the total, whose subject is 0. */
    interface CountVisitor {
        void visit(int subject, long count);
    }

    private final Allocation allocation;
    private final Holders holders;
    private final long[] counts;
    private final IntArrayList counted = new IntArrayList();

    LimitCounter(Allocation allocation, Holders holders) {
        this.allocation = allocation;
        this.holders = holders;
        counts = new long
                [Math.max(allocation.bundles.length, allocation.instance().itemCount())];
    }

    /** Visits a limit's counts by ascending subject. Counts of 0 are left out where the limit allows them, or does not bind. */
    void count(Limit limit, CountVisitor visitor) {
        if (limit.agents().isPresent()
                && limit.agents().get().size() <= limit.items().size()) {
            countBundles(limit, limit.agents().get());
        } else {
            countHolders(limit);
        }
        if (limit.allows(0)) {
            counted.sort(null);
            for (int k = 0; k < counted.size(); k++) {
                visitor.visit(counted.getInt(k), counts[counted.getInt(k)]);
            }
        } else if (limit.per() == Limit.Per.AGENT && limit.agents().isEmpty()) {
            for (int agent = 0; agent < allocation.bundles.length; agent++) {
                visitor.visit(agent, counts[agent]);
            }
        } else {
            for (int subject : subjects(limit)) {
                if (!limit.ifOpen() || holders.count(subject) > 0) {
                    visitor.visit(subject, counts[subject]);
                }
            }
        }
        while (!counted.isEmpty()) {
            counts[counted.popInt()] = 0;
        }
    }

    private static List<Integer> subjects(Limit limit) {
        return switch (limit.per()) {
            case AGENT -> limit.agents().orElseThrow();
            case ITEM -> limit.items();
            case TOTAL -> List.of(0);
        };
    }

    private void countBundles(Limit limit, List<Integer> agents) {
        for (int agent : agents) {
            for (int item : allocation.distinctItems(agent)) {
                if (Collections.binarySearch(limit.items(), item) >= 0) {
                    add(limit, agent, item, limit.size(agent, item));
                }
            }
        }
    }

    private void countHolders(Limit limit) {

        for (int item : limit.items()) {

            for (int at = holders.start[item]; at < holders.start[item + 1]; at++) {
                int agent = holders.agents[at];
                boolean repeat = at > holders.start[item] && holders.agents[at - 1] == agent;
                if (!repeat) {
                    add(limit, agent, item, limit.size(agent, item));
                }
            }
        }
    }

    private void add(Limit limit, int agent, int item, int size) {
        int subject = subject(limit, agent, item);
        if (counts[subject] == 0 && size > 0) {
            counted.add(subject);
        }
        counts[subject] += size;
    }

    /** Returns which of a limit's counts an agent's copy of an item adds to. */
    static int subject(Limit limit, int agent, int item) {
        return switch (limit.per()) {
            case AGENT -> agent;
            case ITEM -> item;
            case TOTAL -> 0;
        };
    }
}
