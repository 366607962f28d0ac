package org.evenhand.search.internal.choco.filter;

import java.util.Arrays;
import java.util.BitSet;

/** The ordered pairs of agents whose envy is bounded. Immutable. */
public final class EnvyPairs {
    public static final EnvyPairs ALL = new EnvyPairs(new BitSet[0], true, true);
    public static final EnvyPairs NONE = new EnvyPairs(new BitSet[0], false, false);

    private final BitSet[] others;
    private final boolean all;
    private final boolean any;

    private EnvyPairs(BitSet[] others, boolean all, boolean any) {
        this.others = others;
        this.all = all;
        this.any = any;
    }

    /** Returns the pairs of each agent with some others, among which it is not itself. The sets are not copied. */
    public static EnvyPairs of(BitSet[] others) {
        long count = Arrays.stream(others).mapToLong(BitSet::cardinality).sum();
        if (count == 0) {
            return NONE;
        }
        return count == others.length * (others.length - 1L) ? ALL : new EnvyPairs(others, false, true);
    }

    /** Returns whether an agent's envy of another is bounded. */
    public boolean contains(int agent, int other) {
        return all || (any && others[agent].get(other));
    }

    public boolean all() {
        return all;
    }

    public boolean any() {
        return any;
    }
}
