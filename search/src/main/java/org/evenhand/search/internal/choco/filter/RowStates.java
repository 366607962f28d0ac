package org.evenhand.search.internal.choco.filter;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Which conditional rows are known to be open, so that they must reach their minimum, and which closed, so that they count
 * nothing. Like a partial allocation's pairs, rows are settled and unsettled last first.
 */
public final class RowStates {
    private static final byte UNSETTLED = 0;
    private static final byte OPEN = 1;
    private static final byte CLOSED = 2;

    private final byte[] states;
    private final int[] openedBy;
    private final IntArrayList trail = new IntArrayList();

    public RowStates(int rowCount) {
        states = new byte[rowCount];
        openedBy = new int[rowCount];
    }

    /** Settles a row, and returns whether that is news. */
    public boolean settle(int row, boolean open) {
        if (states[row] != UNSETTLED) {
            return false;
        }
        states[row] = open ? OPEN : CLOSED;
        trail.add(row);
        return true;
    }

    /** Unsettles the latest row. */
    public void undo() {
        states[trail.popInt()] = UNSETTLED;
    }

    /** Returns how many rows are settled. They are numbered from 0 in the order in which they were. */
    public int settled() {
        return trail.size();
    }

    public int settledRow(int index) {
        return trail.getInt(index);
    }

    public boolean isOpen(int row) {
        return states[row] == OPEN;
    }

    public boolean isClosed(int row) {
        return states[row] == CLOSED;
    }

    /** Returns the held pair, as a fact, from which a filter concluded that a row is open. */
    public int openedBy(int row) {
        return openedBy[row];
    }

    void setOpenedBy(int row, int fact) {
        openedBy[row] = fact;
    }
}
