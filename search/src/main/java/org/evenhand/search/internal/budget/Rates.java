package org.evenhand.search.internal.budget;

/**
 * The one table of what work costs. A repeatable search cannot read a clock, so each method counts the operations of its loops
 * and reports them to its {@link Budget} at these rates, which are about nanoseconds on one core. Only their ratios matter,
 * and those only to how the methods share a core: a wrong rate makes no answer wrong.
 */
public final class Rates {
    /** An entry of an array that is read in order, in a loop that the compiler can vectorise. */
    public static final long STREAM = 1;

    /** An entry that is read in order, with a branch or a few sums. */
    public static final long STEP = 2;

    /** An entry that is reached through an index. */
    public static final long LOOK_UP = 5;

    /** A change to a few arrays that belong together. */
    public static final long UPDATE = 12;

    /** An entry of a sort, a heap or a binary search. */
    public static final long SORTED = 30;

    /** An entry of a hash table, or of a structure that is being built. */
    public static final long BUILT = 60;

    /** A random draw with the tests that follow it, or a chain of calls. */
    public static final long DRAW = 150;

    /** Something that is made of several objects, such as a row or a solver's variable. */
    public static final long OBJECTS = 500;

    /** A step of a library's solver, or a small structure set up from nothing. */
    public static final long ROUTINE = 2_000;

    /** A whole model, before its size counts. */
    public static final long MODEL = 10_000;

    private Rates() {}
}
