package org.evenhand.search.internal.explain;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the members of a {@link Market} whose needs cannot all be met, as the source's side of a minimum cut:
 *
 * <pre>
 *   source ─need→ needy ─1→ supplier ─room→ pool ─its maximum→ sink      (or from a supplier straight to the sink)
 * </pre>
 *
 * The maximum flow is Dinic's: phases of a breadth-first search and then paths along its levels. A pair of two wide members
 * gets an arc only once a path tries it. Until then it is found by running through the wide suppliers that are not yet
 * reached, or not yet exhausted, where each one passed over is a listed exception. So a phase is linear in what is listed
 * plus the flow, and no table of all pairs is made.
 */
final class MinimumCut {
    private static final int NONE = -1;

    private final Market market;
    private final Ledger ledger;
    private final int firstSupplier;

    /** For the needy, what they still lack; for other nodes, what they can still send to the sink. */
    private final long[] left;

    // The arcs as linked lists, each next to its reverse.
    private final int[] first;
    private final IntArrayList next = new IntArrayList();
    private final IntArrayList head = new IntArrayList();
    private final IntArrayList residual = new IntArrayList();
    private final LongOpenHashSet widePairsWithArcs = new LongOpenHashSet();

    // The current phase.
    private final int[] level;
    private final int[] currentArc;
    private final IntArrayList queue = new IntArrayList();
    private final IntArrayList path = new IntArrayList();

    /** The wide suppliers that were reached, by level. */
    private final IntArrayList wideReached = new IntArrayList();

    /** For each place in {@link #wideReached}, itself or a later place with only exhausted suppliers between. */
    private final int[] skipTo;

    /** For each needy node, the place in {@link #wideReached} that it tries next. */
    private final int[] currentWide;

    MinimumCut(Market market) {
        this.market = market;
        ledger = market.ledger;
        firstSupplier = market.need.length;
        int firstPool = firstSupplier + market.room.length;
        int nodes = firstPool + market.pools.size();
        left = new long[nodes];
        first = new int[nodes];
        Arrays.fill(first, NONE);
        level = new int[nodes];
        currentArc = new int[nodes];
        skipTo = new int[market.room.length + 1];
        currentWide = new int[firstSupplier];
        for (int member : market.inNeed()) {
            left[member] = market.need[member];
            for (int supplier : ledger.allowed(market.needy, member)) {
                if (market.room[supplier] > 0) {
                    addArc(member, firstSupplier + supplier, 1);
                }
            }
        }
        for (int supplier = 0; supplier < market.room.length; supplier++) {
            int pool = market.poolOf[supplier];
            if (pool == Market.NO_POOL) {
                left[firstSupplier + supplier] = market.room[supplier];
            } else {
                addArc(firstSupplier + supplier, firstPool + pool, market.room[supplier]);
                left[firstPool + pool] = market.pools.get(pool).max();
            }
        }
    }

    /** Returns the needy on the source's side, ascending. There are none if all needs can be met or the work ran out. */
    int[] find() {
        while (ledger.afford(level.length + next.size() / 2)) {
            if (!label()) {
                return IntStream.range(0, firstSupplier)
                        .filter(member -> level[member] != NONE)
                        .toArray();
            }
            System.arraycopy(first, 0, currentArc, 0, first.length);
            for (int member = 0; member < firstSupplier; member++) {
                while (left[member] > 0 && augment(member)) {
                    left[member]--;
                }
            }
        }
        return IntArrays.EMPTY_ARRAY;
    }

    private int addArc(int from, int to, int capacity) {
        link(from, to, capacity);
        link(to, from, 0);
        return first[from];
    }

    private void link(int from, int to, int capacity) {
        next.add(first[from]);
        first[from] = head.size();
        head.add(to);
        residual.add(capacity);
    }

    /** Gives each node its distance from those that lack something. Returns whether the sink can be reached. */
    private boolean label() {
        Arrays.fill(level, NONE);
        queue.clear();
        wideReached.clear();
        IntArrayList unreached = new IntArrayList();
        for (int node = 0; node < firstSupplier + market.room.length; node++) {
            if (node < firstSupplier && left[node] > 0) {
                reach(node, 0);
            } else if (isWideSupplier(node)) {
                unreached.add(node);
            }
        }
        boolean open = false;
        for (int at = 0, wideUpToHere = 0; at < queue.size(); at++) {
            int node = queue.getInt(at);
            if (at == 0 || level[node] > level[queue.getInt(at - 1)]) {
                wideUpToHere = wideReached.size();
            }
            open |= node >= firstSupplier && left[node] > 0;
            for (int arc = first[node]; arc != NONE; arc = next.getInt(arc)) {
                if (residual.getInt(arc) > 0) {
                    reach(head.getInt(arc), level[node] + 1);
                }
            }
            if (node < firstSupplier && ledger.isWide(market.needy, node)) {
                currentWide[node] = wideUpToHere;
                reachWide(node, unreached);
            }
        }
        Arrays.setAll(skipTo, place -> place);
        return open;
    }

    private void reachWide(int member, IntArrayList unreached) {
        int kept = 0;
        for (int at = 0; at < unreached.size(); at++) {
            int supplier = unreached.getInt(at);
            if (level[supplier] == NONE && !isImplicit(member, supplier)) {
                unreached.set(kept++, supplier);
            } else {
                reach(supplier, level[member] + 1);
            }
        }
        unreached.size(kept);
    }

    private void reach(int node, int distance) {
        if (level[node] == NONE) {
            level[node] = distance;
            queue.add(node);
            if (isWideSupplier(node)) {
                wideReached.add(node);
            }
        }
    }

    private boolean isWideSupplier(int node) {
        int supplier = node - firstSupplier;
        return supplier >= 0
                && supplier < market.room.length
                && market.room[supplier] > 0
                && ledger.isWide(market.needy.other(), supplier);
    }

    /** Returns whether a pair of two wide members is allowed and has no arc yet. */
    private boolean isImplicit(int member, int node) {
        return Arrays.binarySearch(ledger.forbidden(market.needy, member), node - firstSupplier) < 0
                && !widePairsWithArcs.contains((long) member * level.length + node);
    }

    /** Sends one copy from a needy node along the levels, and returns whether it could. */
    private boolean augment(int start) {
        path.clear();
        int node = start;
        while (node < firstSupplier || left[node] == 0) {
            int arc = level[node] == NONE ? NONE : nextArc(node);
            if (arc != NONE) {
                path.add(arc);
                node = head.getInt(arc);
            } else if (node == start) {
                return false;
            } else {
                level[node] = NONE;
                node = head.getInt(path.popInt() ^ 1);
            }
        }
        left[node]--;
        for (int at = 0; at < path.size(); at++) {
            int arc = path.getInt(at);
            residual.set(arc, residual.getInt(arc) - 1);
            residual.set(arc ^ 1, residual.getInt(arc ^ 1) + 1);
        }
        return true;
    }

    /** Returns an arc with room to the next level, making one for a wide pair if need be, or {@link #NONE}. */
    private int nextArc(int node) {
        for (int arc = currentArc[node]; arc != NONE; arc = next.getInt(arc)) {
            currentArc[node] = arc;
            if (residual.getInt(arc) > 0 && level[head.getInt(arc)] == level[node] + 1) {
                return arc;
            }
        }
        currentArc[node] = NONE;
        if (node >= firstSupplier || !ledger.isWide(market.needy, node)) {
            return NONE;
        }
        for (int place = live(currentWide[node]); place < wideReached.size(); place = live(place + 1)) {
            int supplier = wideReached.getInt(place);
            if (level[supplier] > level[node] + 1) {
                break;
            }
            currentWide[node] = place + 1;
            if (isImplicit(node, supplier)) {
                widePairsWithArcs.add((long) node * level.length + supplier);
                return addArc(node, supplier, 1);
            }
        }
        return NONE;
    }

    /** Returns the first place from this one on whose supplier is not exhausted, shortening the way for next time. */
    private int live(int from) {
        int place = from;
        while (place < wideReached.size() && level[wideReached.getInt(place)] == NONE) {
            place = Math.max(place + 1, skipTo[place]);
        }
        for (int passed = from; passed < place; ) {
            int following = Math.max(passed + 1, skipTo[passed]);
            skipTo[passed] = place;
            passed = following;
        }
        return place;
    }
}
