package org.evenhand.search.internal.local;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.internal.LimitIndex;

/**
 * Agents pick their best remaining item in turn; the turn goes to whoever has had fewest picks for its weight. Items that
 * are chores to all go first, with the turns in reverse, so that whoever picks goods first is left with the last chore
 * (the double round robin of Aziz, Caragiannis, Igarashi and Walsh). Without rules the outcome is SD-EF1, unless weights
 * meet mixed items. With rules it may be unfair or incomplete. It builds no n × m table.
 */
public final class RoundRobin {
    private final Problem problem;
    private final int rounds;
    private final Instance instance;
    private final int n;
    private final int m;
    private final int[][] limitsOf;
    private final int[] left;
    private final IntArrayList[] bundles;
    private final LongOpenHashSet held = new LongOpenHashSet();
    private final Long2IntOpenHashMap limitUse = new Long2IntOpenHashMap();
    private final boolean[] choreToAll;

    /** How far each agent has read its ranking, and beyond that the items in their own order. */
    private final int[] read;

    /** Leads from an item to the next that has copies left. */
    private final int[] next;

    private RoundRobin(Problem problem, int rounds) {
        this.rounds = rounds;
        this.problem = problem;
        instance = problem.instance();
        n = instance.agentCount();
        m = instance.itemCount();
        limitsOf = LimitIndex.byItem(instance.limits(), m);
        left = new int[m];
        Arrays.setAll(left, item -> Math.min(n, instance.copies(item)));
        next = new int[m + 1];
        Arrays.setAll(next, item -> item < m && left[item] == 0 ? item + 1 : item);
        bundles = new IntArrayList[n];
        Arrays.setAll(bundles, agent -> new IntArrayList());
        read = new int[n];
        choreToAll = new boolean[m];
        for (int item = 0; item < m && instance.hasChores(); item++) {
            int agent = 0;
            while (agent < n
                    && !instance.allChores()
                    && (instance.isChore(agent, item) || instance.isForbidden(agent, item))) {
                agent++;
            }
            choreToAll[item] = agent == n || instance.allChores();
        }
        for (int agent = 0; agent < n; agent++) {
            for (int item : instance.pinned(agent)) {
                give(agent, item);
            }
        }
    }

    /** Returns the outcome of picking in turn. */
    public static Allocation pick(Problem problem) {
        return pick(problem, Integer.MAX_VALUE);
    }

    /** Returns the outcome if each agent stops at this many items, or at its pins if they are more. */
    public static Allocation pick(Problem problem, int rounds) {
        RoundRobin picking = new RoundRobin(problem, rounds);
        if (problem.instance().hasChores()) {
            picking.pickChores();
        }
        picking.pickWhile(false);
        if (problem.instance().hasChores()) {
            picking.pickWhile(true);
        }
        return picking.allocation();
    }

    private int maxSize(int agent) {
        return Math.min(rounds, problem.maxSize(agent));
    }

    private void pickChores() {
        long chores = 0;
        for (int item = 0; item < m; item++) {
            chores += choreToAll[item] ? Math.max(0, left[item]) : 0;
        }
        int[] picks = sizes();
        IntHeapPriorityQueue queue = turns(picks);
        IntArrayList order = new IntArrayList();
        while (order.size() < chores && !queue.isEmpty()) {
            int agent = queue.dequeueInt();
            if (picks[agent]++ < maxSize(agent)) {
                order.add(agent);
                queue.enqueue(agent);
            }
        }
        for (int turn = order.size() - 1; turn >= 0; turn--) {
            takeBest(order.getInt(turn), true, true);
        }
    }

    /** Lets agents pick until none can: goods only, or whatever is left. */
    private void pickWhile(boolean anything) {
        Arrays.fill(read, 0);
        int[] picks = new int[n];
        Arrays.setAll(picks, agent -> anything ? bundles[agent].size() : instance.pinned(agent).length);
        IntHeapPriorityQueue queue = turns(picks);
        while (!queue.isEmpty() && !(instance.allChores() && !anything)) {
            int agent = queue.dequeueInt();
            if (takeBest(agent, anything, false)) {
                picks[agent]++;
                queue.enqueue(agent);
            }
        }
    }

    private IntHeapPriorityQueue turns(int[] picks) {
        IntHeapPriorityQueue queue = new IntHeapPriorityQueue(n, (one, other) -> {
            int order = Long.compare(
                    (long) picks[one] * instance.weight(other), (long) picks[other] * instance.weight(one));
            return order != 0 ? order : Integer.compare(one, other);
        });
        for (int agent = 0; agent < n; agent++) {
            queue.enqueue(agent);
        }
        return queue;
    }

    private boolean takeBest(int agent, boolean choresToo, boolean commonChoresOnly) {
        Ranking listed = instance.listedRanking(agent);
        int end = listed.size() + (instance.unranked() == Unranked.LAST ? m : 0);
        while (bundles[agent].size() < maxSize(agent) && read[agent] < end) {
            int item;
            if (read[agent] < listed.size()) {
                item = listed.item(read[agent]++);
            } else {
                item = nextLeft(read[agent] - listed.size());
                read[agent] = listed.size() + item + 1;
            }
            if (item < m
                    && left[item] > 0
                    && (choreToAll[item] || !commonChoresOnly)
                    && (choresToo || !instance.isChore(agent, item))
                    && mayTake(agent, item)) {
                give(agent, item);
                return true;
            }
        }
        return false;
    }

    private int nextLeft(int from) {
        int item = from;
        while (next[item] != item) {
            next[item] = next[next[item]];
            item = next[item];
        }
        return item;
    }

    private boolean mayTake(int agent, int item) {
        for (int limit : limitsOf[item]) {
            if (limitUse.get(key(agent, limit)) >= instance.limits().get(limit).max()) {
                return false;
            }
        }
        return !held.contains(key(agent, item)) && !instance.isForbidden(agent, item);
    }

    private void give(int agent, int item) {
        bundles[agent].add(item);
        held.add(key(agent, item));
        for (int limit : limitsOf[item]) {
            limitUse.addTo(key(agent, limit), 1);
        }
        if (--left[item] == 0) {
            next[item] = item + 1;
        }
    }

    private static long key(int agent, int number) {
        return (long) agent << 32 | number;
    }

    private int[] sizes() {
        return Arrays.stream(bundles).mapToInt(IntArrayList::size).toArray();
    }

    private Allocation allocation() {
        return Allocation.of(
                instance, Arrays.stream(bundles).map(IntArrayList::toIntArray).toArray(int[][]::new));
    }
}
