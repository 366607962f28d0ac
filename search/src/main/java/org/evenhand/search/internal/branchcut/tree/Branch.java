package org.evenhand.search.internal.branchcut.tree;

/** The decision that a quantity is at least a value, if {@code up}, or else at most that. */
record Branch(Quantity quantity, boolean up, long value) {
    /** Returns the branch on one side of a fractional value. */
    static Branch beside(Quantity quantity, double fractional, boolean up) {
        return new Branch(quantity, up, (long) Math.floor(fractional) + (up ? 1 : 0));
    }

    Branch opposite() {
        return new Branch(quantity, !up, up ? value - 1 : value + 1);
    }
}
