package org.evenhand.verifier.internal;

/** A set of small numbers whose members can be added, removed and drawn by position in O(1): a sparse set. */
public final class IndexedSet implements Accounts {
    private final int[] members;

    /** One more than each member's position, and 0 for the other numbers. */
    private final int[] place;

    private int size;

    /** Makes an empty set for the numbers below a bound. */
    public IndexedSet(int bound) {
        members = new int[bound];
        place = new int[bound];
    }

    @Override
    public int size() {
        return size;
    }

    /** Returns the member at a position. Removing one moves the last into its position. */
    @Override
    public int get(int position) {
        return members[position];
    }

    /** Adds or removes a number. */
    public void set(int number, boolean member) {
        if (member && place[number] == 0) {
            members[size++] = number;
            place[number] = size;
        } else if (!member && place[number] > 0) {
            int last = members[--size];
            members[place[number] - 1] = last;
            place[last] = place[number];
            place[number] = 0;
        }
    }
}
