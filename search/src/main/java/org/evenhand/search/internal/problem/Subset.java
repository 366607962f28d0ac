package org.evenhand.search.internal.problem;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Some of the agents or some of the items, stored as those that are in or as those that are out. Immutable. */
public final class Subset {
    private static final int[] NONE = {};

    private final int universe;
    private final int[] named;
    private final boolean complement;

    private Subset(int universe, int[] named, boolean complement) {
        this.universe = universe;
        this.named = named;
        this.complement = complement;
    }

    public static Subset all(int universe) {
        return new Subset(universe, NONE, true);
    }

    /** Returns the subset of these numbers, which must ascend and are not copied. */
    public static Subset of(int universe, int... ascending) {
        return ascending.length == universe ? all(universe) : new Subset(universe, ascending, false);
    }

    /** Returns the subset of all but these numbers, which must ascend and are not copied. */
    public static Subset allBut(int universe, int... ascending) {
        return new Subset(universe, ascending, true);
    }

    public int size() {
        return complement ? universe - named.length : named.length;
    }

    public boolean isAll() {
        return size() == universe;
    }

    public boolean contains(int number) {
        return indexOf(number) >= 0;
    }

    /** Returns how many members are smaller than a member, or a negative number for one that is not. */
    public int indexOf(int number) {
        int at = Arrays.binarySearch(named, number);
        if (!complement) {
            return at;
        }
        int smallerLeftOut = -at - 1;
        return at >= 0 ? -1 : number - smallerLeftOut;
    }

    /** Returns the member that this many are smaller than. */
    public int get(int index) {
        if (!complement) {
            return named[index];
        }
        int member = index;
        for (int k = 0; k < named.length && named[k] <= member; k++) {
            member++;
        }
        return member;
    }

    /** Returns the subset of one member, given by its index. */
    public Subset only(int index) {
        return of(universe, get(index));
    }

    /** Returns the members, ascending. The array must not be changed. */
    public int[] members() {
        return complement ? IntStream.range(0, universe).filter(this::contains).toArray() : named;
    }
}
