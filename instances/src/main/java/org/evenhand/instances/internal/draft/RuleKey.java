package org.evenhand.instances.internal.draft;

/** The kinds of rule, each with its key in JSON. */
public enum RuleKey {
    COPIES("copies"),
    WEIGHTS("weights"),
    MIN_ITEMS("minItems"),
    MAX_ITEMS("maxItems"),
    FORBIDDEN("forbidden"),
    PINNED("pinned"),
    CHORES("chores"),
    LIMITS("limits"),
    LEFTOVERS("leftovers"),
    UNRANKED("unranked");

    private final String json;

    RuleKey(String json) {
        this.json = json;
    }

    public String json() {
        return json;
    }
}
