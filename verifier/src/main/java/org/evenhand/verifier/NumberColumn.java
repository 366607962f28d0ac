package org.evenhand.verifier;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A whole number that each agent or each item has: a column of their list. Its key in a file, its header in a table,
 * its part in an instance's hash and its edits all follow from the constant. Later releases may add constants.
 */
public enum NumberColumn {
    // A file holds them in this order, and so does the hash: add a new one at the end.

    /** How often an item exists. */
    COPIES("copies", false, 0, Integer.MAX_VALUE, 1, Rule.COPIES),
    /** An agent's entitlement. */
    WEIGHTS("weights", true, 1, Integer.MAX_VALUE, 1, Rule.WEIGHTS),
    /** The least size of an agent's bundle. */
    MIN_ITEMS("minItems", true, 0, Integer.MAX_VALUE, 0, Rule.MIN_ITEMS),
    /** The greatest size of an agent's bundle. */
    MAX_ITEMS("maxItems", true, 0, Integer.MAX_VALUE, NumberColumns.EVERY_ITEM, Rule.MAX_ITEMS),
    /** The units, such as time slots, that a copy of an item fills. The ceiling keeps the sums of the goals exact. */
    LENGTHS("lengths", false, 1, 10_000, 1, null),

    /**
     * Where one agent may hold several copies, each is an item, and this numbers them from 1. They stand side by side, and a
     * result calls them all by the name of the first.
     */
    COPY_NUMBERS("copyNumbers", false, 1, Integer.MAX_VALUE, 1, null);

    private final String key;
    private final boolean ofAgents;
    private final @Nullable Rule rule;
    final int least;
    final int most;
    final int usual;

    /** Takes the range that is allowed, the value where the input gives none, and any rule that it states. */
    NumberColumn(String key, boolean ofAgents, int least, int most, int usual, @Nullable Rule rule) {
        this.key = key;
        this.ofAgents = ofAgents;
        this.least = least;
        this.most = most;
        this.usual = usual;
        this.rule = rule;
    }

    /** Returns the key in an instance file. */
    public String key() {
        return key;
    }

    /** Returns the greatest value that is allowed. */
    public int most() {
        return most;
    }

    /** Returns whether each agent has one. Otherwise each item has. */
    public boolean ofAgents() {
        return ofAgents;
    }

    /** Returns the rule under which a verdict or a reason names it, if it can be broken or clash. */
    public Optional<Rule> rule() {
        return Optional.ofNullable(rule);
    }

    /** Returns the value of an agent or an item for which the input gives none. */
    public int usualIn(Instance instance) {
        return usual == NumberColumns.EVERY_ITEM ? instance.itemCount() : usual;
    }

    /** Returns whether any agent or item has another value than the usual one. */
    public boolean isUsedIn(Instance instance) {
        for (int owner = 0; owner < (ofAgents ? instance.agentCount() : instance.itemCount()); owner++) {
            if (instance.amount(this, owner) != usualIn(instance)) {
                return true;
            }
        }
        return false;
    }
}
