package org.evenhand.search.internal.flow;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Subset;
import org.evenhand.verifier.Limit.Per;

/**
 * The rows and quotas of a problem that a circulation can hold. Every fair allocation is a circulation in it, once each
 * pair that may be held has an arc of capacity 1 from {@link #tail} to {@link #head}; those arcs are the solver's to add.
 *
 * <pre>
 * source → sets of items → item → sets of its holders → (pair) → sets of an agent's items → agent → sink → source
 *          (a supervisor)         (the seniors)                  (a time slot, a top set)
 * </pre>
 *
 * Each arc carries the count of the set that it is named for, within that count's bounds. Rows that have sizes, or that
 * cross a larger or a {@linkplain PressedRows pressed} one, are left out, and so is all of fairness but the quotas.
 */
public final class Network {
    /** Sets of holders take a node for each item. With more, such rows are left out of the network. */
    private static final long MOST_HOLDER_NODES = 2_000_000;

    private final Problem problem;
    private final ArcList arcs = new ArcList();
    private final int totalArc;
    private final int[] holderArcs;
    private final LaminarFamily itemSets;
    private final LaminarFamily holderSets;
    private final AgentTrees trees;

    /** By item and set of holders, the set's node, or the node of the nearest set around it that binds. */
    private final int[][] holderNodes;

    /** Builds the network, with an arc for each of the watched top sets whether it has a quota or not. */
    public Network(Problem problem, List<TopSet> watched) {
        this.problem = problem;
        int source = arcs.addNode();
        int sink = arcs.addNode();
        totalArc = arcs.add(sink, source, problem.minHandedOut(), problem.seats());
        holderArcs = new int[problem.items()];
        addItems(source);
        List<RowGroup> byItem =
                unweighted(group -> group.per() == Per.ITEM && !group.agents().isAll());
        byItem = (long) byItem.size() * problem.items() <= MOST_HOLDER_NODES ? byItem : List.of();
        holderSets = new LaminarFamily(byItem, problem.agents(), RowGroup::agents, RowGroup::items);
        holderNodes = new int[problem.items()][];
        Arrays.setAll(holderNodes, this::addHolderSets);
        List<RowGroup> byAgent = unweighted(group -> group.per() == Per.AGENT
                || (group.per() == Per.TOTAL && group.agents().size() == 1));
        PressedRows onBundles = PressedRows.of(problem, byAgent);
        itemSets = onBundles.family();
        trees = new AgentTrees(problem, onBundles, watched, arcs, sink);
    }

    private List<RowGroup> unweighted(Predicate<RowGroup> shape) {
        return problem.rows().groups().stream()
                .filter(group -> group.countsCopies() && (group.sureMin() > 0 || group.max() < group.largestCount()))
                .filter(shape)
                .toList();
    }

    private void addItems(int source) {
        List<RowGroup> joint =
                unweighted(group -> group.per() == Per.TOTAL && group.agents().isAll());
        LaminarFamily family = new LaminarFamily(joint, problem.items(), RowGroup::items, group -> Subset.all(1));
        int[] nodes = new int[family.size()];
        for (int set = 0; set < nodes.length; set++) {
            nodes[set] = arcs.addNode();
            int around = family.parent(set) == LaminarFamily.NONE ? source : nodes[family.parent(set)];
            arcs.add(around, nodes[set], family.min(set, 0), family.max(set, 0));
        }
        int[] most = new int[problem.items()];
        Arrays.setAll(most, problem::maxHolders);
        for (RowGroup group :
                unweighted(group -> group.per() == Per.ITEM && group.agents().isAll())) {
            Arrays.stream(group.items().members()).forEach(item -> most[item] = Math.min(most[item], group.max()));
        }
        for (int item = 0; item < holderArcs.length; item++) {
            int set = family.innermost(item);
            holderArcs[item] = arcs.add(
                    set == LaminarFamily.NONE ? source : nodes[set],
                    arcs.addNode(),
                    problem.minHolders(item),
                    most[item]);
        }
    }

    private int[] addHolderSets(int item) {
        int[] nodes = new int[holderSets.size()];
        for (int set = 0; set < nodes.length; set++) {
            int parent = holderSets.parent(set);
            int around = parent == LaminarFamily.NONE ? arcs.head(holderArcs[item]) : nodes[parent];
            nodes[set] = around;
            if (holderSets.min(set, item) > 0 || holderSets.max(set, item) < problem.maxHolders(item)) {
                nodes[set] = arcs.addNode();
                arcs.add(around, nodes[set], holderSets.min(set, item), holderSets.max(set, item));
            }
        }
        return nodes;
    }

    public ArcList arcs() {
        return arcs;
    }

    /** Returns whether the bounds alone show that there is no circulation. */
    public boolean contradictory() {
        return arcs.contradictory() || problem.contradictory();
    }

    /** Returns the arc that carries all the copies handed out. */
    int totalArc() {
        return totalArc;
    }

    /** Returns the arc that carries a {@linkplain Problem#subjects subject's} count. */
    public int countArc(int subject) {
        return subject < holderArcs.length ? holderArc(subject) : bundleArc(subject - holderArcs.length);
    }

    /** Returns the subject whose count an arc carries, or a negative number. */
    public int subjectOf(int arc) {
        int item = holderArcs.length == 0 ? -1 : arc - holderArcs[0];
        if (item >= 0 && item < holderArcs.length) {
            return item;
        }
        int agent =
                arc > trees.bundleArcs[trees.bundleArcs.length - 1] ? -1 : Arrays.binarySearch(trees.bundleArcs, arc);
        return agent < 0 ? -1 : holderArcs.length + agent;
    }

    /** Returns the arc that carries an item's holders. */
    public int holderArc(int item) {
        return holderArcs[item];
    }

    /** Returns the arc that carries the size of an agent's bundle. */
    public int bundleArc(int agent) {
        return trees.bundleArcs[agent];
    }

    /** Returns the arc that carries a watched set's count. */
    public int watchedArc(int set) {
        return trees.watchedArcs[set];
    }

    /** Returns where a pair's arc starts. */
    public int tail(int agent, int item) {
        return holderNode(holderSets.innermost(agent), item);
    }

    /** Returns where the arc of each of an agent's slots ends. The array must not be changed. */
    public int[] heads(int agent) {
        return trees.nodeOfSlot[agent];
    }

    /** Returns where a pair's arc ends. For an item of the rest, that may be a larger set than the smallest. */
    public int head(int agent, int item) {
        int slot = problem.pairs().slot(agent, item);
        return slot < problem.pairs().rest(agent) ? heads(agent)[slot] : restHead(agent, classOfItem(item));
    }

    /** Returns whether an item's pairs all start at one node. */
    public boolean tailsAreItems() {
        return holderSets.size() == 0;
    }

    /** Agents of one class count towards the same minima of an item. */
    int classOfAgent(int agent) {
        return holderSets.innermostWithMin(agent);
    }

    /** Items of one class count towards the same minima of an agent. */
    int classOfItem(int item) {
        return itemSets.innermostWithMin(item);
    }

    int holderNode(int classOrSet, int item) {
        return classOrSet == LaminarFamily.NONE ? arcs.head(holderArcs[item]) : holderNodes[item][classOrSet];
    }

    /** Returns where the items of one class in an agent's rest arrive. */
    int restHead(int agent, int itemClass) {
        return itemClass == LaminarFamily.NONE || trees.nodeOfMinSet[agent].length == 0
                ? heads(agent)[problem.pairs().rest(agent)]
                : trees.nodeOfMinSet[agent][Arrays.binarySearch(trees.setsWithMin, itemClass)];
    }
}
