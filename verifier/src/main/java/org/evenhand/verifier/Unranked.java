package org.evenhand.verifier;

/** What it means for an item to be missing from an agent's ranking. */
public enum Unranked {
    /** The missing items share one last tier. */
    LAST,
    /** The agent may not hold them. */
    FORBIDDEN
}
