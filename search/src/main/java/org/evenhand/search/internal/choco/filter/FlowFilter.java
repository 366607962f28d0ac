package org.evenhand.search.internal.choco.filter;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Rates;
import org.evenhand.verifier.PartialAllocation;

/**
 * Fails as soon as the copies cannot be spread within all the nested bounds at once, which no single count may show and
 * search would take exponential time to find. It is the feasibility test of a global cardinality constraint (Régin, 1996),
 * with a tree on each side:
 *
 * <pre>
 *   all items → totals → item → some of its holders ─pair→ some of a bundle → bundle → totals → all agents
 *       ↑___________________________________________________________________________________________|
 * </pre>
 *
 * It keeps a circulation, and mends it along shortest paths when a decision goes against it, each path in time linear in
 * the pairs. Undoing a decision leaves it valid. A failure's reason is the decisions that cross a cut.
 */
final class FlowFilter implements Filter {

    /** Between steps the search may give up, so a step must be short. */
    private static final int PATHS_PER_STEP = 16;

    /** In place of an arc, where a path uses a pair. */
    private static final int BY_PAIR = -1;

    private final NestedBounds[] withinItem;
    private final NestedBounds[] withinBundle;
    private final Deductions deductions;
    private final PartialAllocation view;
    private final BooleanSupplier giveUp;

    // The nodes are the sets within each item, those within each bundle, and the totals. Each array ends with where the
    // next kind begins.
    private final int[] itemNode;
    private final int[] bundleNode;

    /** The item or the agent that a node lies within. */
    private final int[] ownerOf;

    /** For each node within an item, the agents whose pairs leave from it. */
    private final int[][] takers;

    /** Whether the circulation gives an item to an agent. */
    private final boolean[][] used;

    /** For each node within a bundle, the items that the circulation sends straight to it, among others that it once did. */
    private final IntArrayList[] received;

    private final boolean[][] inReceived;
    private final TreeArcs arcs;

    // The breadth-first search for a path.
    private final int[] queue;
    private final int[] cameFrom;
    private final int[] cameBy;
    private final boolean[] reached;
    private int queued;

    /**
     * Makes the filter.
     *
     * @param withinBundle each agent's tree, in place of the one in {@code rows}
     * @param giveUp once this holds, only complete allocations are checked
     */
    FlowFilter(NestedRows rows, NestedBounds[] withinBundle, Deductions deductions, BooleanSupplier giveUp) {
        this.withinItem = rows.withinItem;
        this.withinBundle = withinBundle;
        this.deductions = deductions;
        this.giveUp = giveUp;
        view = deductions.view();
        itemNode = number(withinItem, 0);
        bundleNode = number(withinBundle, itemNode[withinItem.length]);
        int allItems = bundleNode[withinBundle.length];
        int allAgents = allItems + rows.overItems.size();
        int nodes = allAgents + rows.overAgents.size();
        ownerOf = new int[allItems];
        takers = new int[bundleNode[0]][];
        used = new boolean[withinBundle.length][withinItem.length];
        inReceived = new boolean[withinBundle.length][withinItem.length];
        received = new IntArrayList[allItems - bundleNode[0]];
        Arrays.setAll(received, node -> new IntArrayList());
        queue = new int[nodes];
        cameFrom = new int[nodes];
        cameBy = new int[nodes];
        reached = new boolean[nodes];
        arcs = new TreeArcs(nodes);
        int[] everyone = IntStream.range(0, withinBundle.length).toArray();
        for (int item = 0; item < withinItem.length; item++) {
            Arrays.fill(ownerOf, itemNode[item], itemNode[item + 1], item);
            branchOut(withinItem[item], itemNode[item], allItems + rows.overItems.setOf(item));
            listTakers(item, everyone);
        }
        for (int agent = 0; agent < withinBundle.length; agent++) {
            Arrays.fill(ownerOf, bundleNode[agent], bundleNode[agent + 1], agent);
            gatherIn(
                    withinBundle[agent],
                    NestedBounds.WHOLE,
                    bundleNode[agent],
                    allAgents + rows.overAgents.setOf(agent));
        }
        branchOut(rows.overItems, allItems, allAgents);
        gatherIn(rows.overAgents, NestedBounds.WHOLE + 1, allAgents, allAgents);
    }

    private static int[] number(NestedBounds[] trees, int from) {
        int[] firstNode = new int[trees.length + 1];
        firstNode[0] = from;
        for (int tree = 0; tree < trees.length; tree++) {
            firstNode[tree + 1] = firstNode[tree] + trees[tree].size();
        }
        return firstNode;
    }

    private void branchOut(NestedBounds tree, int root, int above) {
        for (int set = 0; set < tree.size(); set++) {
            arcs.add(set == NestedBounds.WHOLE ? above : root + tree.get(set).parent(), root + set, tree.get(set));
        }
    }

    private void gatherIn(NestedBounds tree, int firstSet, int root, int above) {
        for (int set = firstSet; set < tree.size(); set++) {
            arcs.add(
                    root + set,
                    set == NestedBounds.WHOLE ? above : root + tree.get(set).parent(),
                    tree.get(set));
        }
    }

    private void listTakers(int item, int[] everyone) {
        NestedBounds tree = withinItem[item];
        if (tree.size() == 1) {
            takers[itemNode[item]] = everyone;
            return;
        }
        IntArrayList[] bySet = new IntArrayList[tree.size()];
        Arrays.setAll(bySet, set -> new IntArrayList());
        for (int agent : everyone) {
            bySet[tree.setOf(agent)].add(agent);
        }
        for (int set = 0; set < bySet.length; set++) {
            takers[itemNode[item] + set] = bySet[set].toIntArray();
        }
    }

    private int tail(int agent, int item) {
        return itemNode[item] + withinItem[item].setOf(agent);
    }

    private int head(int agent, int item) {
        return bundleNode[agent] + withinBundle[agent].setOf(item);
    }

    @Override
    public void decided(int agent, int item, boolean held) {
        if (used[agent][item] != held) {
            use(agent, item, held);
            int tail = tail(agent, item);
            int head = head(agent, item);
            arcs.moveSurplus(held ? tail : head, held ? head : tail, 1);
        }
    }

    @Override
    public void settled(int row, boolean open) {
        if (open) {
            arcs.open(row);
        }
    }

    @Override
    public void unsettled(int row, boolean open) {
        if (open) {
            arcs.undoOpen(row);
        }
    }

    private void use(int agent, int item, boolean inUse) {
        used[agent][item] = inUse;
        if (inUse && !inReceived[agent][item]) {
            inReceived[agent][item] = true;
            received[head(agent, item) - bundleNode[0]].add(item);
        }
    }

    @Override
    public boolean hasWork() {
        return !arcs.unbalanced.isEmpty() && (view.isComplete() || !giveUp.getAsBoolean());
    }

    @Override
    public boolean step() {
        for (int paths = 0; paths < PATHS_PER_STEP && !arcs.unbalanced.isEmpty(); ) {
            int start = arcs.unbalanced.take();
            if (arcs.surplus[start] > 0) {
                paths++;
                boolean found = augment(start);
                if (arcs.surplus[start] > 0) {
                    arcs.unbalanced.add(start);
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
        visit(start, start, BY_PAIR);
        int end = -1;
        for (int at = 0; at < queued && end < 0; at++) {
            end = expand(queue[at]);
        }
        deductions.spend(Rates.SORTED + Rates.UPDATE * queued);
        if (end < 0) {
            return false;
        }
        arcs.surplus[start]--;
        arcs.surplus[end]++;
        for (int node = end; node != start; node = cameFrom[node]) {
            if (cameBy[node] != BY_PAIR) {
                arcs.push(cameBy[node]);
            } else if (node < bundleNode[0]) {
                use(ownerOf[cameFrom[node]], ownerOf[node], false);
            } else {
                use(ownerOf[node], ownerOf[cameFrom[node]], true);
            }
        }
        return true;
    }

    /** Visits a node's neighbours, and returns the first that lacks flow, or -1. */
    private int expand(int node) {
        for (int arc = arcs.first(node); arc >= 0; arc = arcs.next(arc)) {
            if (arcs.hasRoom(arc) && visit(arcs.head(arc), node, arc)) {
                return arcs.head(arc);
            }
        }
        if (node < bundleNode[0]) {
            return giveOut(node, ownerOf[node]);
        }
        return node < ownerOf.length ? takeBack(node, ownerOf[node]) : -1;
    }

    private int giveOut(int node, int item) {
        deductions.spend(Rates.STEP * takers[node].length);
        for (int agent : takers[node]) {
            if (view.isOpen(agent, item) && !used[agent][item] && visit(head(agent, item), node, BY_PAIR)) {
                return head(agent, item);
            }
        }
        return -1;
    }

    private int takeBack(int node, int agent) {
        IntArrayList items = received[node - bundleNode[0]];
        deductions.spend(Rates.STEP * items.size());
        for (int at = items.size() - 1; at >= 0; at--) {
            int item = items.getInt(at);
            if (!used[agent][item]) {
                inReceived[agent][item] = false;
                items.set(at, items.topInt());
                items.popInt();
            } else if (view.isOpen(agent, item) && visit(tail(agent, item), node, BY_PAIR)) {
                return tail(agent, item);
            }
        }
        return -1;
    }

    /** Queues a node if it is new, and returns whether it is new and lacks flow. */
    private boolean visit(int node, int from, int arc) {
        if (reached[node]) {
            return false;
        }
        reached[node] = true;
        queue[queued++] = node;
        cameFrom[node] = from;
        cameBy[node] = arc;
        return arcs.surplus[node] < 0;
    }

    /** Names what shuts the surplus in: pairs out of the nodes reached that are ruled out, and flow that is forced in. */
    private void explainCut() {
        if (!deductions.begin()) {
            return;
        }
        for (int agent = 0; agent < withinBundle.length; agent++) {
            for (int item = 0; item < withinItem.length; item++) {
                boolean entering = reached[head(agent, item)];
                if (reached[tail(agent, item)] != entering) {
                    deductions.premise(agent, item, entering);
                }
            }
        }
        deductions.spend(Rates.STEP * withinBundle.length * withinItem.length);
        arcs.rowsEntering(reached, row -> {
            if (deductions.openings().isOpen(row)) {
                deductions.premiseRow(row);
            }
        });
    }
}
