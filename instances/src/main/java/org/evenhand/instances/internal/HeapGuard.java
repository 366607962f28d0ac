package org.evenhand.instances.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Ends reading while the heap still has room. A reader that keeps small objects would otherwise fill the heap to the
 * brim, and the collector would then hold up every thread for minutes before it gave up. Whatever a reader keeps, it has
 * to fetch more bytes, so the watch sits on the stream.
 */
public final class HeapGuard extends FilterInputStream {
    /** Garbage counts as used, so only a collection tells. Below this share, none is worth its pause. */
    private static final double WORTH_A_COLLECTION = 0.92;

    /** The gap between the two shares is the least that is allocated between two such collections. */
    private static final double FULL = 0.85;

    private final Location place;

    public HeapGuard(InputStream in, Location place) {
        super(in);
        this.place = place;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        check(place);
        return in.read(buffer, offset, length);
    }

    /** Refuses the input if the heap is nearly full of what is still in use. */
    static void check(Location place) {
        if (usedShare() > WORTH_A_COLLECTION) {
            System.gc();
            if (usedShare() > FULL) {
                throw Ceilings.pastTheHeap(place);
            }
        }
    }

    private static double usedShare() {
        Runtime java = Runtime.getRuntime();
        return (double) (java.totalMemory() - java.freeMemory()) / java.maxMemory();
    }
}
