package org.evenhand.search.internal.choco.filter;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RowGroup;
import org.evenhand.search.internal.problem.Rows;
import org.evenhand.verifier.Limit.Per;

/**
 * A problem's rows as the four kinds of tree that a {@link FlowFilter} joins into a network. Rows that cross others are
 * cut down, sizes are turned into the counts that they imply, and rows that count by agent, or a total over some agents and some items, are left out.
 * So the trees never ask more than the rows do.
 */
public final class NestedRows {
    /** Totals over sets of items, such as a supervisor's projects. */
    final NestedBounds overItems;

    /** For each item, sets of its holders, such as the senior reviewers. */
    final NestedBounds[] withinItem;

    /** For each agent, sets of its items, such as a time slot. */
    final NestedBounds[] withinBundle;

    /** Totals over sets of agents. */
    final NestedBounds overAgents;

    private boolean exact = true;

    NestedRows(Problem problem, int[] minSize, int[] maxSize) {
        int n = problem.agents();
        int m = problem.items();
        overItems = new NestedBounds(m, problem.minHandedOut(), NestedBounds.UNBOUNDED);
        overAgents = new NestedBounds(n, 0, NestedBounds.UNBOUNDED);
        withinItem = new NestedBounds[m];
        Arrays.setAll(withinItem, item -> new NestedBounds(n, problem.minHolders(item), problem.maxHolders(item)));
        withinBundle = new NestedBounds[n];
        Arrays.setAll(withinBundle, agent -> new NestedBounds(m, minSize[agent], maxSize[agent]));
        Rows rows = problem.rows();
        IntStream.range(0, rows.groups().size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        group -> -pairsInRow(rows.groups().get(group))))
                .forEach(group -> add(rows.groups().get(group), rows.firstRow(group)));
    }

    /** Returns whether the trees say all that the rows do. */
    boolean isExact() {
        return exact;
    }

    /** Returns whether some bundle has a row within it. */
    boolean hasRowsWithinBundles() {
        return Arrays.stream(withinBundle).anyMatch(tree -> tree.size() > 1);
    }

    private static long pairsInRow(RowGroup group) {
        return (long) group.agents().size() * group.items().size() / group.rowCount();
    }

    private void add(RowGroup group, int firstRow) {
        exact &= !group.conditional() && group.countsCopies();
        if (group.allOrNone() || !group.countsSizes()) {
            return;
        }
        int[] agents = group.agents().members();
        int[] items = group.items().members();
        int[] sizes = IntStream.of(items).map(group::size).toArray();
        boolean total = group.per() == Per.TOTAL;
        if (group.per() == Per.AGENT || (total && agents.length == 1)) {
            Counts counts = Counts.ofDistinctItems(group, sizes);
            for (int index = 0; index < agents.length; index++) {
                nest(withinBundle[agents[index]], items, counts, group, firstRow + index);
            }
        } else if (group.per() == Per.ITEM || items.length == 1) {
            for (int index = 0; index < items.length; index++) {
                Counts counts = Counts.ofCopies(group, sizes[index]);
                nest(withinItem[items[index]], agents, counts, group, firstRow + index);
            }
        } else if (group.agents().isAll()) {
            nest(overItems, items, Counts.ofCopies(group, sizes), group, firstRow);
        } else if (group.items().isAll()) {
            nest(overAgents, agents, Counts.ofCopies(group, sizes), group, firstRow);
        } else {
            exact = false;
        }
    }

    private void nest(NestedBounds tree, int[] members, Counts counts, RowGroup group, int row) {
        exact &= tree.nest(members, counts.min, counts.max, group.conditional() ? row : NestedBounds.ALWAYS);
    }

    /** The fewest and the most copies with which a row can be within its bounds. */
    private record Counts(long min, long max) {
        /** For a row that may count any number of copies of each size. */
        static Counts ofCopies(RowGroup group, int... sizes) {
            long smallest = IntStream.of(sizes).min().orElse(0);
            long largest = Math.max(1, IntStream.of(sizes).max().orElse(0));
            boolean unbounded = group.max() == RowGroup.NO_MAX || smallest == 0;
            return new Counts(
                    (group.min() + largest - 1) / largest, unbounded ? NestedBounds.UNBOUNDED : group.max() / smallest);
        }

        /** For a row that counts each size at most once. */
        static Counts ofDistinctItems(RowGroup group, int[] sizes) {
            int[] ascending = IntStream.of(sizes).sorted().toArray();
            int fewest = 0;
            for (long sum = 0; sum < group.min() && fewest < ascending.length; fewest++) {
                sum += ascending[ascending.length - 1 - fewest];
            }
            int most = 0;
            long room = group.max() == RowGroup.NO_MAX ? Long.MAX_VALUE : group.max();
            for (; most < ascending.length && ascending[most] <= room; most++) {
                room -= ascending[most];
            }
            return new Counts(fewest, most);
        }
    }
}
