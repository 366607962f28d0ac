package org.evenhand.search.internal.choco.filter;

/** Draws conclusions from a partial allocation. It hears of each decision once, and again when that is undone. */
interface Filter {
    /** Notes a decision. It must not make any. */
    void decided(int agent, int item, boolean held);

    /** Notes that a decision was undone. Search only ever goes back to a state in which no filter had work left. */
    default void undone(int agent, int item, boolean held) {}

    /** Notes that a conditional row was settled as open or closed. */
    default void settled(int row, boolean open) {}

    /** Notes that this was undone. */
    default void unsettled(int row, boolean open) {}

    /** Returns whether {@link #step} has anything to look at. */
    boolean hasWork();

    /** Looks at some of it, which may make decisions. Returns false if there is no solution. */
    boolean step();
}
