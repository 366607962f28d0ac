package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The value of each {@link NumberColumn} for each agent or item. An instance holds a copy that nobody changes. */
final class NumberColumns {

    /** Stands for the number of items, which a builder does not know yet. */
    static final int EVERY_ITEM = -1;

    private static final NumberColumn[] ALL = NumberColumn.values();

    private final IntArrayList[] values = new IntArrayList[ALL.length];

    NumberColumns() {
        for (NumberColumn column : ALL) {
            values[column.ordinal()] = new IntArrayList();
        }
    }

    IntArrayList of(NumberColumn column) {
        return values[column.ordinal()];
    }

    /** Gives the usual values to the agents and items that have none yet. */
    void extendTo(int agents, int items) {
        for (NumberColumn column : ALL) {
            while (of(column).size() < (column.ofAgents() ? agents : items)) {
                of(column).add(column.usual);
            }
        }
    }

    NumberColumns copy() {
        NumberColumns copy = new NumberColumns();
        for (NumberColumn column : ALL) {
            copy.of(column).addAll(of(column));
        }
        return copy;
    }

    /** Returns the values of these agents, in this order, and of all items. */
    NumberColumns withAgents(int[] kept) {
        NumberColumns fewer = new NumberColumns();
        for (NumberColumn column : ALL) {
            if (column.ofAgents()) {
                for (int agent : kept) {
                    fewer.of(column).add(of(column).getInt(agent));
                }
            } else {
                fewer.values[column.ordinal()] = of(column);
            }
        }
        return fewer;
    }
}
