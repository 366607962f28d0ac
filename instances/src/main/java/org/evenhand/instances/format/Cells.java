package org.evenhand.instances.format;

/** What the cells of a table mean. */
public enum Cells {
    /** Taken from the header, or ranks if every row is a strict ranking from 1; an error otherwise. */
    AUTO,
    /** Lower is better. */
    RANKS,
    /** Higher is better, and a negative score marks a chore. */
    SCORES,
    /** A list names what was ticked, in no order, so its items are tied. */
    TICKS
}
