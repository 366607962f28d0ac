package org.evenhand.search.internal.budget;

/**
 * SplitMix64 (Steele, Lea and Flood, 2014). The platform's generators may change between Java versions and divide for
 * each bounded draw; this one repeats everywhere and only multiplies.
 */
public final class FastRandom {
    private long state;

    public FastRandom(long seed) {
        state = seed;
    }

    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Returns a number from 0 up to but not including the bound. */
    public int below(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** Returns a number from 0 up to but not including 1. */
    public double unit() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    /** Returns the numbers below {@code size} in random order. */
    public int[] permutation(int size) {
        int[] order = new int[size];
        for (int k = 0; k < size; k++) {
            int other = below(k + 1);
            order[k] = order[other];
            order[other] = k;
        }
        return order;
    }
}
