package org.evenhand.instances.generate;

import java.util.SplittableRandom;

/**
 * The draws of the generators. A seed must mean one instance for ever, so only raw bits are taken from the platform, whose
 * {@link SplittableRandom} is SplitMix64 and is held to it by a test. Its bounded and continuous draws change between releases.
 */
final class Dice {
    private final SplittableRandom bits;

    Dice(long seed) {
        this.bits = new SplittableRandom(seed);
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
        return bits.nextLong();
    }

    /** Returns a number from 0 to just under 1. */
    double uniform() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    /** Returns a whole number from 0 to {@code bound - 1}. The remainder's bias is under one part in 2^32. */
    int below(int bound) {
        return (int) ((nextLong() >>> 1) % bound);
    }

    /** Returns a waiting time with mean 1. */
    double exponential() {
        return -StrictMath.log(1 - uniform());
    }

    /** Returns a standard normal number, by the method of Box and Muller. */
    double normal() {
        return StrictMath.sqrt(2 * exponential()) * StrictMath.cos(2 * Math.PI * uniform());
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
