package org.evenhand.instances.generate;

/**
 * Random numbers by SplitMix64. It is written out here because the JDK does not
 * promise that its better generators give the same numbers in every release, and a seed must mean one instance for ever.
 */
final class Dice {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    Dice(long state) {
        this.state = state;
    }

    /** Returns a stream for one purpose, so that turning on one rule leaves all the other draws as they were. */
    static Dice of(long seed, int agents, int items, String purpose) {
        long state = new Dice(seed).nextLong();
        for (int part : new int[] {agents, items, purpose.hashCode()}) {
            state = new Dice(state + part).nextLong();
        }
        return new Dice(state);
    }

    long nextLong() {
        state += GOLDEN_GAMMA;
        long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    /** Returns a number from 0 to just under 1. */
    double uniform() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    /** Returns a whole number from 0 to {@code bound - 1}. The remainder's bias is under one part in 2^32. */
    int below(int bound) {
        return (int) ((nextLong() >>> 1) % bound);
    }

    boolean chance(double probability) {
        return uniform() < probability;
    }

    /** Returns 0 to {@code size - 1} in random order. */
    int[] permutation(int size) {
        int[] order = new int[size];
        for (int k = 0; k < size; k++) {
            int place = below(k + 1);
            order[k] = order[place];
            order[place] = k;
        }
        return order;
    }
}
