package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The value of each {@link NumberColumn} for each agent or item. An instance holds a copy that nobody changes. */
final class NumberColumns {

    /** Stands for the number of items, which a builder does not know yet. */
    static final int EVERY_ITEM = -1;

    private static final NumberColumn[] ALL = NumberColumn.values();

    private final Map<NumberColumn, IntArrayList> values = new EnumMap<>(NumberColumn.class);

    NumberColumns() {
        for (NumberColumn column : ALL) {
            values.put(column, new IntArrayList());
        }
    }

    IntArrayList of(NumberColumn column) {
        return Objects.requireNonNull(values.get(column));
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
                fewer.values.put(column, of(column));
            }
        }
        return fewer;
    }
}
