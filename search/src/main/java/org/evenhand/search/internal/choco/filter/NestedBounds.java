package org.evenhand.search.internal.choco.filter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A laminar family: sets of agents or of items, any two of them nested or disjoint, each with bounds on a count. Such a
 * family is a tree, and so can be a part of a flow network. Set 0 has every element.
 */
final class NestedBounds {
    static final int WHOLE = 0;
    static final long UNBOUNDED = Long.MAX_VALUE / 4;

    /** In place of a row, for a minimum that always holds. */
    static final int ALWAYS = -1;

    /** One set's place in the tree and its bounds. The minimum holds only while {@code whileOpen} is an open row. */
    record BoundedSet(int parent, long min, long max, int whileOpen) {}

    private final int elements;
    private final List<BoundedSet> sets = new ArrayList<>(1);

    /** Each element's smallest set; null while that is the whole for all. */
    private int @Nullable [] innermost;

    NestedBounds(int elements, long min, long max) {
        this.elements = elements;
        sets.add(new BoundedSet(-1, min, max, ALWAYS));
    }

    int size() {
        return sets.size();
    }

    BoundedSet get(int set) {
        return sets.get(set);
    }

    /** Returns an element's smallest set. */
    int setOf(int element) {
        return innermost == null ? WHOLE : innermost[element];
    }

    /** Adds a set without elements, and returns its number. */
    int add(BoundedSet set) {
        sets.add(set);
        return sets.size() - 1;
    }

    /** Makes a set an element's smallest. */
    void place(int element, int set) {
        if (innermost == null) {
            innermost = new int[elements];
        }
        innermost[element] = set;
    }

    /**
     * Adds a set that is no larger than any added before, and returns whether it nests. If it crosses another, only its
     * largest part that nests is added, and without the minimum, which asks less.
     */
    boolean nest(int[] members, long min, long max, int whileOpen) {
        int[] inSet = new int[size()];
        int parent = WHOLE;
        for (int member : members) {
            int set = setOf(member);
            parent = ++inSet[set] > inSet[parent] ? set : parent;
        }
        boolean nests = inSet[parent] == members.length;
        int added = add(nests ? new BoundedSet(parent, min, max, whileOpen) : new BoundedSet(parent, 0, max, ALWAYS));
        for (int member : members) {
            if (setOf(member) == parent) {
                place(member, added);
            }
        }
        return nests;
    }
}
