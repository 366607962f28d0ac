package org.evenhand.verifier.internal;

import java.util.Arrays;

/**
 * The incremental check for mixed items, where a pair's goods and chores share one allowance and so cannot be judged a
 * set at a time. It keeps every bundle as each observer ranks it, sorted, and rejudges the pairs that a trade touches:
 * O(n) pairs at the length of two bundles each.
 */
final class PairTracker extends DenseTracker {
    /** Sorts after every rank: a forbidden good. */
    private static final int UNSEEN = Integer.MAX_VALUE;

    private final PairJudge pairJudge;
    private final int[][] rank;

    /** Bundle j as observer i ranks it, ascending, starts at {@code views[j][i * room[j]]}. */
    private final int[][] views;

    private final int[] room;
    private final int[] own;
    private final int[] theirs;

    PairTracker(Rankings rankings, Seats start, int maxEnvy, int price, Runnable checkpoint) {
        super(start, price);
        pairJudge = new PairJudge(rankings, seats.item.length, maxEnvy);
        rank = rankings.table();
        views = new int[n][];
        room = new int[n];
        own = new int[seats.item.length + 1];
        theirs = new int[own.length];
        for (int agent = 0; agent < n; agent++) {
            checkpoint.run();
            rebuild(agent);
        }
        Trade none = new Trade();
        for (int observer = 0; observer < n; observer++) {
            checkpoint.run();
            for (int other = 0; other < n; other++) {
                rejudge(none, observer, other);
            }
        }
    }

    private void rebuild(int agent) {
        int size = seats.size(agent);
        room[agent] = size + size / 2 + 4;
        views[agent] = new int[n * room[agent]];
        for (int observer = 0; observer < n; observer++) {
            int start = observer * room[agent];
            for (int k = 0; k < size; k++) {
                views[agent][start + k] = key(observer, seats.seat(agent, k));
            }
            Arrays.sort(views[agent], start, start + size);
        }
    }

    @Override
    public long delta(Trade trade, long limit) {
        long delta = 0;
        for (int p = 0; p < trade.size; p++) {
            int agent = trade.agent[p];
            delta -= pairs.byObserver[agent] + pairs.byEnvied[agent];
            for (int q = 0; q < trade.size; q++) {
                delta += (long) pairs.violations(agent, trade.agent[q]) * pairs.price[agent][trade.agent[q]];
            }
        }
        for (int other = 0; other < n && delta <= limit; other++) {
            for (int p = 0; p < trade.size; p++) {
                int agent = trade.agent[p];
                delta += (long) judge(trade, agent, other) * pairs.price[agent][other];
                if (!trade.involves(other)) {
                    delta += (long) judge(trade, other, agent) * pairs.price[other][agent];
                }
            }
        }
        return delta;
    }

    @Override
    public void apply(Trade trade) {
        for (int p = 0; p < trade.size; p++) {
            for (int other = 0; other < n; other++) {
                rejudge(trade, trade.agent[p], other);
                rejudge(trade, other, trade.agent[p]);
            }
        }
        for (int p = 0; p < trade.size; p++) {
            int agent = trade.agent[p];
            for (int observer = 0; observer < n; observer++) {
                int size = view(trade, observer, agent, own);
                System.arraycopy(own, 0, views[agent], observer * room[agent], size);
            }
        }
        seats.apply(trade);
        for (int p = 0; p < trade.size; p++) {
            if (seats.size(trade.agent[p]) == room[trade.agent[p]]) {
                rebuild(trade.agent[p]);
            }
        }
    }

    private void rejudge(Trade trade, int observer, int other) {
        int change = judge(trade, observer, other) - pairs.violations(observer, other);
        if (change != 0) {
            pairs.add(observer, other, change);
        }
    }

    /** Returns a pair's violations after the trade. */
    private int judge(Trade trade, int observer, int other) {
        if (observer == other) {
            return 0;
        }
        int ownSize = seen(own, view(trade, observer, observer, own));
        int theirSize = seen(theirs, view(trade, observer, other, theirs));
        return pairJudge.violations(observer, other, own, ownSize, theirs, theirSize);
    }

    private static int seen(int[] keys, int size) {
        int seen = size;
        while (seen > 0 && keys[seen - 1] == UNSEEN) {
            seen--;
        }
        return seen;
    }

    /** Writes a bundle after the trade, as an observer ranks it, and returns its size. */
    private int view(Trade trade, int observer, int agent, int[] into) {
        int given = 0;
        int taken = 0;
        for (int p = 0; p < trade.size; p++) {
            if (trade.agent[p] == agent) {
                given = trade.gives[p] == Trade.NONE ? 0 : key(observer, trade.gives[p]);
                taken = trade.takes[p] == Trade.NONE ? 0 : key(observer, trade.takes[p]);
            }
        }
        int[] keys = views[agent];
        int size = 0;
        for (int at = observer * room[agent], end = at + seats.size(agent); at < end; at++) {
            if (taken != 0 && taken <= keys[at]) {
                into[size++] = taken;
                taken = 0;
            }
            if (keys[at] == given) {
                given = 0;
            } else {
                into[size++] = keys[at];
            }
        }
        if (taken != 0) {
            into[size++] = taken;
        }
        return size;
    }

    private int key(int observer, int seat) {
        int value = rank[observer][seats.item[seat]];
        return value == 0 ? UNSEEN : value;
    }
}
