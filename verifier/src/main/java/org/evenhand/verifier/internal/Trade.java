package org.evenhand.verifier.internal;

/**
 * A few agents each giving up at most one seat and taking at most one: a move, a swap, a cycle or a chain. A seat that
 * is taken but not given up must be free, and one given up but not taken becomes free. Reused, so that proposing a
 * trade allocates nothing.
 */
public final class Trade {
    /** No seat. */
    public static final int NONE = -1;

    /** The most agents in one trade. */
    public static final int MAX_AGENTS = 6;

    public final int[] agent = new int[MAX_AGENTS];
    public final int[] gives = new int[MAX_AGENTS];
    public final int[] takes = new int[MAX_AGENTS];
    public int size;

    public Trade clear() {
        size = 0;
        return this;
    }

    /** Adds an agent that is not yet part of the trade. */
    public Trade add(int who, int givenSeat, int takenSeat) {
        agent[size] = who;
        gives[size] = givenSeat;
        takes[size++] = takenSeat;
        return this;
    }

    /** Makes this the trade that passes one seat on. Either agent may be {@code nobody}. */
    public Trade transfer(int seat, int from, int to, int nobody) {
        clear();
        if (from != nobody) {
            add(from, seat, NONE);
        }
        return to == nobody ? this : add(to, NONE, seat);
    }

    public boolean involves(int who) {
        for (int p = 0; p < size; p++) {
            if (agent[p] == who) {
                return true;
            }
        }
        return false;
    }

    /** Makes this the same trade as another. */
    public void copy(Trade other) {
        clear();
        for (int p = 0; p < other.size; p++) {
            add(other.agent[p], other.gives[p], other.takes[p]);
        }
    }

    /** Makes this the trade that undoes another. */
    public void reverse(Trade other) {
        clear();
        for (int p = 0; p < other.size; p++) {
            add(other.agent[p], other.takes[p], other.gives[p]);
        }
    }
}
