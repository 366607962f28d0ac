package org.evenhand.search.internal.exact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.evenhand.search.internal.pruning.Deductions;
import org.evenhand.search.internal.pruning.Filter;
import org.evenhand.search.internal.pruning.Worklist;
import org.evenhand.verifier.PartialAllocation;

/**
 * Fails as soon as the copies cannot be spread over the agents' groups, which no single count may show and search would
 * take exponential time to find. It keeps a circulation from a source through items and groups to a sink, and mends it
 * along shortest paths when a decision goes against it. Undoing a decision leaves it valid.
 */
final class FlowFilter implements Filter {
    private final Groups[] groups;
    private final Deductions deductions;
    private final PartialAllocation view;
    private final BooleanSupplier giveUp;
    private final int itemCount;

    /** The items are the first nodes. Then come each agent's groups, from this node on, the sink and the source. */
    private final int[] firstNode;

    private final int[] agentOf;

    /** Whether the circulation gives an item to an agent. */
    private final boolean[][] used;

    // For each group, the items that the circulation sends straight to it, among others that it once did.
    private final IntArrayList[] received;
    private final boolean[][] listed;

    // The other arcs, each next to its reverse, as linked lists.
    private final int[] firstArc;
    private final int[] nextArc;
    private final int[] head;
    private final long[] capacity;
    private int arcCount;

    private final long[] surplus;
    private final Worklist unbalanced;
    private final int[] queue;
    private final int[] cameFrom;
    private final int[] cameBy;
    private final boolean[] reached;
    private int queued;

    /** Makes the filter. Once {@code giveUp} holds it checks only complete allocations. */
    FlowFilter(Demands demands, Groups[] groups, Deductions deductions, BooleanSupplier giveUp) {
        this.groups = groups;
        this.deductions = deductions;
        this.giveUp = giveUp;
        view = deductions.view();
        itemCount = demands.instance.itemCount();
        firstNode = new int[groups.length];
        int sink = itemCount;
        for (int agent = 0; agent < groups.length; agent++) {
            firstNode[agent] = sink;
            sink += groups[agent].whole() + 1;
        }
        int nodes = sink + 2;
        agentOf = new int[sink];
        used = new boolean[groups.length][itemCount];
        listed = new boolean[groups.length][itemCount];
        received = new IntArrayList[sink - itemCount];
        Arrays.setAll(received, group -> new IntArrayList());
        firstArc = new int[nodes];
        Arrays.fill(firstArc, -1);
        nextArc = new int[2 * nodes];
        head = new int[2 * nodes];
        capacity = new long[2 * nodes];
        surplus = new long[nodes];
        unbalanced = new Worklist(nodes);
        queue = new int[nodes];
        cameFrom = new int[nodes];
        cameBy = new int[nodes];
        reached = new boolean[nodes];
        connect(demands, sink, sink + 1);
    }

    private void connect(Demands demands, int sink, int source) {
        for (int item = 0; item < itemCount; item++) {
            arc(source, item, demands.minHolders[item], demands.maxHolders[item]);
        }
        for (int agent = 0; agent < groups.length; agent++) {
            Groups own = groups[agent];
            for (int group = 0; group <= own.whole(); group++) {
                int parent = group == own.whole() ? sink : firstNode[agent] + own.parent(group);
                agentOf[firstNode[agent] + group] = agent;
                arc(firstNode[agent] + group, parent, own.min[group], own.max[group]);
            }
        }
        arc(sink, source, demands.minHandedOut, Long.MAX_VALUE);
    }

    private void arc(int from, int to, long min, long max) {
        surplus[from] -= min;
        surplus[to] += min;
        link(from, to, max - min);
        link(to, from, 0);
    }

    private void link(int from, int to, long room) {
        head[arcCount] = to;
        capacity[arcCount] = room;
        nextArc[arcCount] = firstArc[from];
        firstArc[from] = arcCount++;
    }

    @Override
    public void decided(int agent, int item, boolean held) {
        if (used[agent][item] != held) {
            int group = node(agent, item);
            use(agent, item, held);
            surplus[held ? item : group]--;
            surplus[held ? group : item]++;
            unbalanced.add(held ? group : item);
        }
    }

    private void use(int agent, int item, boolean inUse) {
        used[agent][item] = inUse;
        if (inUse && !listed[agent][item]) {
            listed[agent][item] = true;
            received[node(agent, item) - itemCount].add(item);
        }
    }

    private int node(int agent, int item) {
        return firstNode[agent] + groups[agent].groupOf[item];
    }

    @Override
    public boolean hasWork() {
        return !unbalanced.isEmpty() && (view.isComplete() || !giveUp.getAsBoolean());
    }

    @Override
    public boolean step() {
        for (int paths = 0; paths < 16 && !unbalanced.isEmpty(); ) {
            int start = unbalanced.take();
            if (surplus[start] > 0) {
                paths++;
                boolean found = augment(start);
                if (surplus[start] > 0) {
                    unbalanced.add(start);
                }
                if (!found) {
                    explainCut();
                    return false;
                }
            }
        }
        return true;
    }

    private boolean augment(int start) {
        while (queued > 0) {
            reached[queue[--queued]] = false;
        }
        visit(start, start, -1);
        int end = -1;
        for (int at = 0; at < queued && end < 0; at++) {
            end = expand(queue[at]);
        }
        deductions.spend(30 + 12L * queued);
        if (end < 0) {
            return false;
        }
        surplus[start]--;
        surplus[end]++;
        for (int node = end; node != start; node = cameFrom[node]) {
            if (cameBy[node] >= 0) {
                capacity[cameBy[node]]--;
                capacity[cameBy[node] ^ 1]++;
            } else if (node < itemCount) {
                use(agentOf[cameFrom[node]], node, false);
            } else {
                use(agentOf[node], cameFrom[node], true);
            }
        }
        return true;
    }

    /** Visits a node's neighbours, and returns the first that lacks flow, or -1. */
    private int expand(int node) {
        for (int arc = firstArc[node]; arc >= 0; arc = nextArc[arc]) {
            if (capacity[arc] > 0 && visit(head[arc], node, arc)) {
                return head[arc];
            }
        }
        if (node < itemCount) {
            deductions.spend(3L * groups.length);
            for (int agent = 0; agent < groups.length; agent++) {
                if (view.isOpen(agent, node) && !used[agent][node] && visit(node(agent, node), node, -1)) {
                    return node(agent, node);
                }
            }
        } else if (node < agentOf.length) {
            int agent = agentOf[node];
            IntArrayList items = received[node - itemCount];
            deductions.spend(3L * items.size());
            for (int at = items.size() - 1; at >= 0; at--) {
                int item = items.getInt(at);
                if (!used[agent][item]) {
                    listed[agent][item] = false;
                    items.set(at, items.topInt());
                    items.popInt();
                } else if (view.isOpen(agent, item) && visit(item, node, -1)) {
                    return item;
                }
            }
        }
        return -1;
    }

    private boolean visit(int node, int from, int arc) {
        if (reached[node]) {
            return false;
        }
        reached[node] = true;
        queue[queued++] = node;
        cameFrom[node] = from;
        cameBy[node] = arc;
        return surplus[node] < 0;
    }

    /** Names the decisions that shut the surplus in among the nodes reached. */
    private void explainCut() {
        if (deductions.begin()) {
            for (int agent = 0; agent < groups.length; agent++) {
                for (int item = 0; item < itemCount; item++) {
                    if (reached[item] != reached[node(agent, item)]) {
                        deductions.premise(agent, item, !reached[item]);
                    }
                }
            }
        }
    }
}
