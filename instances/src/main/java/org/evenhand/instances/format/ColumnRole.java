package org.evenhand.instances.format;

/** What a table's column was read as. */
public enum ColumnRole {
    /** The agents' names, or a part of them. */
    AGENTS,
    /** The items' names. */
    ITEMS,
    /** Each agent's choice for one place. */
    CHOICE,
    /** Each agent's whole ranking. */
    RANKING,
    /** Ranks, scores or bids. */
    VALUES,
    /** Conflicts of interest, which are forbidden. */
    CONFLICTS,
    /** When a response came, which tells the later of two. */
    TIME,
    /** Nothing. */
    UNUSED
}
