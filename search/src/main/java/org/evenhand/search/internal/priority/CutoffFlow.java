package org.evenhand.search.internal.priority;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.verifier.internal.IndexedSet;

/**
 * The cheapest assignment under given cut-offs, kept as they move. An item admits the agents that stand at its cut-off or
 * before it. One that stands strictly before is <em>owed</em> that item or one as good. An assignment that gives everybody
 * what they are owed passes nobody over, and each such assignment has cut-offs. An owed agent that does not fit is
 * <em>stranded</em>, at a cost above all others.
 *
 * <p>The nodes are the items and one more, {@link #outside}, which holds the unplaced and is the sink of the empty seats. Each
 * has a price, at which every agent is at its cheapest node. When an agent's choices change, one shortest path from the agent
 * back to its old node restores that.
 */
final class CutoffFlow {
    private static final int NODE_BITS = 22;

    /** The nodes must fit their bits. */
    static final int MOST_ITEMS = 1 << (NODE_BITS - 1);

    private static final int NOBODY = -1;

    final int outside;

    /** By item. Read-only for others, as are the following. */
    final int[] cutoff;

    /** By agent: its node, and its application there or -1. */
    final int[] node;

    final int[] held;
    final IntArrayList[] members;
    final IndexedSet stranded;
    long cost;
    long work;

    private final Applications all;
    private final int[] capacity;
    private final long penalty;
    private final long[] price;

    /** By agent: the applications that it may use, from its first entry on; their number; and what the outside costs it. */
    private final int[] choices;

    private final int[] choiceCount;
    private final long[] outsideCost;
    private final int[] place;

    // The shortest paths: each node's distance, and the agent and application that reach it, or the node that does.
    private final long[] distance;
    private final int[] mover;
    private final int[] via;
    private final IntArrayList reached = new IntArrayList();
    private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

    // What a rollback restores.
    private final int[] keptCutoff;
    private final long[] keptPrice;
    private final int[] keptHeld;
    private final IndexedSet touched;
    private long keptCost;

    /** Starts with everybody outside and unaware of the cut-offs. {@link #reseat} each agent once. */
    CutoffFlow(Applications all, int[] capacity, int[] cutoff) {
        this.all = all;
        this.capacity = capacity;
        this.cutoff = cutoff;
        outside = capacity.length;
        int n = all.first.length - 1;
        penalty = 16 * (1 + all.widestCost());
        node = new int[n];
        held = new int[n];
        place = new int[n];
        members = new IntArrayList[outside + 1];
        Arrays.setAll(members, unused -> new IntArrayList());
        Arrays.fill(node, outside);
        Arrays.fill(held, NOBODY);
        for (int agent = 0; agent < n; agent++) {
            place[agent] = agent;
            members[outside].add(agent);
        }
        stranded = new IndexedSet(n);
        touched = new IndexedSet(n);
        price = new long[outside + 1];
        distance = new long[price.length];
        Arrays.fill(distance, Long.MAX_VALUE);
        mover = new int[price.length];
        via = new int[price.length];
        choices = new int[all.item.length];
        choiceCount = new int[n];
        outsideCost = new long[n];
        keptCutoff = cutoff.clone();
        keptPrice = price.clone();
        keptHeld = held.clone();
    }

    /** Returns the position in an item's queue of the first application at this standing or behind it. */
    int firstFrom(int item, int standing) {
        int[] waiting = all.queues[item];
        int low = 0;
        for (int high = waiting.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (all.standing[waiting[middle]] < standing) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    void setCutoff(int item, int standing) {
        int last = Math.max(standing, cutoff[item]);
        int from = firstFrom(item, Math.min(standing, cutoff[item]));
        cutoff[item] = standing;
        int[] waiting = all.queues[item];
        for (int at = from; at < waiting.length && all.standing[waiting[at]] <= last; at++) {
            reseat(all.agent[waiting[at]]);
        }
    }

    /** Returns whether an agent would rather have this application's item than what it has. */
    boolean envies(int application) {
        int own = held[all.agent[application]];
        return own == NOBODY || all.rank[application] < all.rank[own];
    }

    int choiceCount(int agent) {
        return choiceCount[agent];
    }

    int choice(int agent, int index) {
        return choices[all.first[agent] + index];
    }

    private void listChoices(int agent) {
        int from = all.first[agent];
        int count = 0;
        int owed = Integer.MAX_VALUE;
        for (int at = from; at < all.first[agent + 1] && all.rank[at] <= owed; at++) {
            int margin = cutoff[all.item[at]] - all.standing[at];
            owed = margin > 0 ? all.rank[at] : owed;
            if (all.state[at] == Problem.PINNED || (margin >= 0 && all.state[at] == Problem.OPEN)) {
                choices[from + count++] = at;
            }
        }
        choiceCount[agent] = count;
        cost -= costOf(agent);
        outsideCost[agent] = owed == Integer.MAX_VALUE ? 0 : penalty;
        cost += costOf(agent);
        stranded.set(agent, held[agent] == NOBODY && outsideCost[agent] > 0);
        work += Rates.SORTED + Rates.LOOK_UP * (all.first[agent + 1] - from);
    }

    private long costOf(int agent) {
        return held[agent] == NOBODY ? outsideCost[agent] : all.cost[held[agent]];
    }

    /** Tells an agent of the present cut-offs, and restores the cheapest assignment. */
    void reseat(int agent) {
        touched.set(agent, true);
        listChoices(agent);
        long least = outsideCost[agent] + price[outside];
        boolean mayStay = held[agent] == NOBODY;
        for (int k = 0; k < choiceCount[agent]; k++) {
            int at = choice(agent, k);
            least = Math.min(least, all.cost[at] + price[all.item[at]]);
            mayStay |= at == held[agent];
        }
        if (!mayStay || costOf(agent) + price[node[agent]] > least) {
            reroute(agent, least);
        }
    }

    private void reroute(int agent, long least) {
        int target = node[agent];
        relaxChoices(agent, -least);
        long length = 0;
        while (distance[target] > length) {
            long entry = queue.dequeueLong();
            int from = (int) (entry & ((1 << NODE_BITS) - 1));
            length = entry >>> NODE_BITS;
            if (length == distance[from] && distance[target] > length) {
                expand(from, agent, target);
            }
        }
        for (int to = target, moved = NOBODY; moved != agent; ) {
            moved = mover[to];
            int from = moved == NOBODY ? via[to] : node[moved];
            if (moved != NOBODY) {
                touched.set(moved, true);
                seat(moved, via[to]);
            }
            to = from;
        }
        for (int k = 0; k < reached.size(); k++) {
            int at = reached.getInt(k);
            price[at] += Math.max(0, length - distance[at]);
            distance[at] = Long.MAX_VALUE;
        }
        reached.clear();
        queue.clear();
    }

    private void expand(int from, int rerouted, int target) {
        long base = distance[from] - price[from];
        if (from == outside) {
            for (int item = 0; item < outside; item++) {
                if (!members[item].isEmpty()) {
                    relax(item, base + price[item], NOBODY, outside);
                }
            }
            work += Rates.LOOK_UP * outside;
        } else if (members[from].size() < capacity[from]) {
            relax(outside, base + price[outside], NOBODY, from);
        }
        int[] agents = members[from].elements();
        for (int k = members[from].size() - 1; k >= 0 && distance[target] > distance[from]; k--) {
            if (agents[k] != rerouted) {
                relaxChoices(agents[k], base - costOf(agents[k]));
            }
        }
    }

    private void relaxChoices(int agent, long base) {
        for (int k = all.first[agent], end = k + choiceCount[agent]; k < end; k++) {
            int at = choices[k];
            relax(all.item[at], base + all.cost[at] + price[all.item[at]], agent, at);
        }
        relax(outside, base + outsideCost[agent] + price[outside], agent, NOBODY);
        work += Rates.UPDATE * (1 + choiceCount[agent]);
    }

    private void relax(int to, long length, int agent, int by) {
        if (length < distance[to]) {
            if (distance[to] == Long.MAX_VALUE) {
                reached.add(to);
            }
            distance[to] = length;
            mover[to] = agent;
            via[to] = by;
            queue.enqueue(length << NODE_BITS | to);
        }
    }

    private void seat(int agent, int application) {
        IntArrayList old = members[node[agent]];
        int last = old.popInt();
        if (last != agent) {
            old.set(place[agent], last);
            place[last] = place[agent];
        }
        cost -= costOf(agent);
        held[agent] = application;
        cost += costOf(agent);
        node[agent] = application == NOBODY ? outside : all.item[application];
        place[agent] = members[node[agent]].size();
        members[node[agent]].add(agent);
        stranded.set(agent, application == NOBODY && outsideCost[agent] > 0);
    }

    /** Returns what the changes since the last {@link #settle} cost. */
    long rise() {
        return cost - keptCost;
    }

    /** Keeps the changes since the last call, or else takes them back. */
    void settle(boolean keep) {
        System.arraycopy(keep ? cutoff : keptCutoff, 0, keep ? keptCutoff : cutoff, 0, cutoff.length);
        System.arraycopy(keep ? price : keptPrice, 0, keep ? keptPrice : price, 0, price.length);
        while (touched.size() > 0) {
            int agent = touched.get(touched.size() - 1);
            touched.set(agent, false);
            if (keep) {
                keptHeld[agent] = held[agent];
            } else {
                seat(agent, keptHeld[agent]);
                listChoices(agent);
            }
        }
        keptCost = cost;
        work += Rates.STREAM * outside;
    }
}
