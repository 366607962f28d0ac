package org.evenhand.verifier;

/** The kinds of rule that an instance can have. */
public enum Rule {
    /** How often an item exists, and whether every copy is handed out. Its owner is an item. */
    COPIES("copies"),
    /** The items that an agent may not hold, by name. */
    FORBIDDEN("forbidden"),
    /** That an agent may not hold what it left unranked. */
    UNRANKED("unranked"),
    /** The items that an agent must hold. */
    PINNED("pinned"),
    /** The least size of an agent's bundle. */
    MIN_ITEMS("minItems"),
    /** The greatest size of an agent's bundle. */
    MAX_ITEMS("maxItems"),
    /** A bound on a count. Its owner is a {@link Limit}. */
    LIMITS("limits"),
    /** An agent's entitlement. */
    WEIGHTS("weights"),
    /** Who comes first at each item. Its owner is an item. */
    PRIORITIES("priorities");

    private final String key;

    Rule(String key) {
        this.key = key;
    }

    /** Returns the rule's key in an instance file. */
    public String key() {
        return key;
    }
}
