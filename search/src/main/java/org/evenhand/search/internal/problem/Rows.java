package org.evenhand.search.internal.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rows that are not just a bundle's size, an item's holders or one pair, numbered through their groups, with an index
 * from a pair to the rows that count it. Immutable.
 */
public final class Rows {
    private static final int[] NONE = {};

    private final List<RowGroup> groups;
    private final int[] firstRow;

    /** A group is found from its agents if it has every item but not every agent, and otherwise from its items. */
    private final int[][] groupsByAgent;

    private final int[][] groupsByItem;
    private final int mostPerPair;

    Rows(List<RowGroup> groups, int agentCount, int itemCount) {
        this.groups = List.copyOf(groups);
        firstRow = new int[groups.size() + 1];
        for (int group = 0; group < groups.size(); group++) {
            firstRow[group + 1] =
                    Math.addExact(firstRow[group], groups.get(group).rowCount());
        }
        groupsByAgent = index(agentCount, true);
        groupsByItem = index(itemCount, false);
        mostPerPair = longest(groupsByAgent) + longest(groupsByItem);
    }

    private int[][] index(int universe, boolean byAgent) {
        IntArrayList[] lists = new IntArrayList[universe];
        for (int number = 0; number < groups.size(); number++) {
            RowGroup group = groups.get(number);
            if ((group.items().isAll() && !group.agents().isAll()) == byAgent) {
                for (int member : (byAgent ? group.agents() : group.items()).members()) {
                    lists[member] = lists[member] == null ? new IntArrayList(2) : lists[member];
                    lists[member].add(number);
                }
            }
        }
        int[][] index = new int[universe][];
        Arrays.setAll(index, member -> lists[member] == null ? NONE : lists[member].toIntArray());
        return index;
    }

    private static int longest(int[][] index) {
        int longest = 0;
        for (int[] entry : index) {
            longest = Math.max(longest, entry.length);
        }
        return longest;
    }

    public List<RowGroup> groups() {
        return groups;
    }

    /** Returns the number of rows. */
    public int count() {
        return firstRow[groups.size()];
    }

    /** Returns the number of a group's first row. Its others follow. */
    public int firstRow(int group) {
        return firstRow[group];
    }

    /** Returns the number of a row's group. */
    public int groupOf(int row) {
        int at = Arrays.binarySearch(firstRow, row);
        return at >= 0 ? at : -at - 2;
    }

    /** Returns a row as a group of its own, which names its agents and items. */
    public RowGroup row(int row) {
        int group = groupOf(row);
        return groups.get(group).row(row - firstRow[group]);
    }

    /** Returns a new buffer for looking pairs up. Each thread needs its own. */
    public Lookup lookup() {
        return new Lookup();
    }

    /** The rows that count the pair last looked up: the first so many entries of each array. */
    public final class Lookup {
        public final int[] row = new int[mostPerPair];
        public final int[] group = new int[mostPerPair];

        /** What the pair counts for in each row. */
        public final int[] size = new int[mostPerPair];

        private Lookup() {}

        /** Finds the rows that count a pair or are opened by it, and returns how many there are. */
        public int find(int agent, int item) {
            return add(groupsByAgent[agent], agent, item, add(groupsByItem[item], agent, item, 0));
        }

        private int add(int[] candidates, int agent, int item, int before) {
            int found = before;
            for (int number : candidates) {
                RowGroup candidate = groups.get(number);
                int agentIndex = candidate.agents().indexOf(agent);
                int itemIndex = agentIndex < 0 ? -1 : candidate.items().indexOf(item);
                if (itemIndex >= 0) {
                    row[found] = firstRow[number] + candidate.rowAt(agentIndex, itemIndex);
                    group[found] = number;
                    size[found] = candidate.coefficients().of(agentIndex, itemIndex);
                    found += candidate.opens(size[found]) ? 1 : 0;
                }
            }
            return found;
        }
    }
}
