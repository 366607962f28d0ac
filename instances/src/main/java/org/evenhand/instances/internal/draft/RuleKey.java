package org.evenhand.instances.internal.draft;

import org.evenhand.verifier.Rule;

/** What a {@link Clause} can set, each with its key in JSON, in the order in which they are written. */
public enum RuleKey {
    COPIES("copies", "capacities"),
    WEIGHTS("weights", "weights"),
    MIN_ITEMS("minItems", "minimum loads"),
    MAX_ITEMS("maxItems", "maximum loads"),
    FORBIDDEN("forbidden", "conflicts"),
    PINNED("pinned", "forced pairs"),
    CHORES("chores", "chores"),
    LIMITS("limits", "limits"),
    LEFTOVERS("leftovers", "leftovers"),
    UNRANKED("unranked", "missing answers");

    private final String json;
    private final String plural;

    RuleKey(String json, String plural) {
        this.json = json;
        this.plural = plural;
    }

    /** Returns the key that states a rule of the model. */
    public static RuleKey of(Rule rule) {
        return switch (rule) {
            case COPIES -> COPIES;
            case FORBIDDEN -> FORBIDDEN;
            case UNRANKED -> UNRANKED;
            case PINNED -> PINNED;
            case MIN_ITEMS -> MIN_ITEMS;
            case MAX_ITEMS -> MAX_ITEMS;
            case LIMITS -> LIMITS;
            case WEIGHTS -> WEIGHTS;
        };
    }

    public String json() {
        return json;
    }

    /** Returns what a person calls such entries of a file. */
    String plural() {
        return plural;
    }
}
