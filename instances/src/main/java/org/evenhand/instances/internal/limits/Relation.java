package org.evenhand.instances.internal.limits;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The pairs that pass a test, with no table of all pairs: for each agent, the items that pass or else those that fail.
 * Agents who are alike get the very same array, so whatever is worked out for one serves them all.
 */
interface Relation {
    int[] NONE = {};

    /** Returns items, ascending. */
    int[] listed(int agent);

    /** Returns whether the listed items are those that fail. */
    boolean excludes(int agent);

    default boolean holds(int agent, int item) {
        return Arrays.binarySearch(listed(agent), item) >= 0 != excludes(agent);
    }

    static Relation of(int[][] byAgent, IntPredicate excluding) {
        return new Relation() {
            @Override
            public int[] listed(int agent) {
                return byAgent[agent];
            }

            @Override
            public boolean excludes(int agent) {
                return excluding.test(agent);
            }
        };
    }
}
