package org.evenhand.search.internal.branchcut;

/**
 * Guesses whether a tree can still close its gap. Trees grow exponentially, so each doubling of the time raises the bound
 * by about as much as the last one did.
 */
final class ProofOutlook {
    /** No guess is made before this much time. */
    private static final long FIRST_LOOK = 250_000_000;

    /** The bound is whole, so one that stood still may have risen by this much. */
    private static final double HIDDEN_RISE = 0.5;

    /** Better allocations close the gap too, by about this many doublings' worth. */
    private static final double SPARE_DOUBLINGS = 2;

    private long time;
    private long nextLook = FIRST_LOOK;
    private long boundAtLook = Long.MIN_VALUE;
    private double rise = Double.POSITIVE_INFINITY;

    /** Notes some more time in the tree, and the bound after it. */
    void record(long nanos, long bound) {
        time += nanos;
        if (time >= nextLook) {
            rise = boundAtLook == Long.MIN_VALUE ? rise : (double) (bound - boundAtLook) + HIDDEN_RISE;
            boundAtLook = bound;
            nextLook = 2 * time;
        }
    }

    boolean hopeless(long gap, long nanosLeft) {
        double doublings = Math.log(1 + (double) nanosLeft / (double) Math.max(1, time)) / Math.log(2);
        return (double) (gap - 1) > rise * (doublings + SPARE_DOUBLINGS);
    }
}
