package org.evenhand.instances.format;

/** How a table arranges preferences. */
public enum Layout {
    /** Judged by the header and the cells. */
    AUTO,
    /** A row an agent, with item names across it, best first. */
    CHOICES,
    /** A row an agent and a column an item, with ranks, scores or bids in the cells. */
    GRID,
    /** A row an item and a column an agent. */
    TRANSPOSED,
    /** A row for each agent, item and value. */
    LONG,
    /** A row an agent, with the whole ranking in one cell. */
    LIST,
    /** As {@link #CHOICES}, with a ranking for each slot or period. They are merged place by place. */
    PERIODS
}
