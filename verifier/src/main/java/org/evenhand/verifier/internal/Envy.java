package org.evenhand.verifier.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The definition of envy within one top set or bottom set, and its inverses. Everything else builds on these. */
public final class Envy {
    /** More than any count, and safe to add to or subtract from one. */
    public static final int UNLIMITED = 1 << 29;

    private final int[] weight;
    private final int[] maxItems;

    /** Reads each agent's weight and greatest bundle size, which are all that the definition depends on. */
    public Envy(int agentCount, IntUnaryOperator weightOf, IntUnaryOperator maxItemsOf) {
        weight = new int[agentCount];
        maxItems = new int[agentCount];
        Arrays.setAll(weight, weightOf);
        Arrays.setAll(maxItems, maxItemsOf);
    }

    /** Returns how many goods of a top set {@code other} may hold unenvied, when {@code agent} holds {@code own}. */
    public int goodsAllowed(int agent, int other, int own) {
        return own >= maxItems[agent] ? UNLIMITED : scaled(own, weight[other], weight[agent]);
    }

    /** Returns how many chores of a bottom set {@code agent} bears unenviously, when {@code other} holds {@code theirs}. */
    public int choresAllowed(int agent, int other, int theirs) {
        return scaled(theirs, weight[agent], weight[other]);
    }

    /** Returns the least {@code own} for which {@link #goodsAllowed} reaches {@code theirs}. */
    public int goodsNeeded(int agent, int other, int theirs) {
        return Math.min(maxItems[agent], scaledUp(theirs, weight[agent], weight[other]));
    }

    /** Returns the least {@code theirs} for which {@link #choresAllowed} reaches {@code own}. */
    public int choresNeeded(int agent, int other, int own) {
        return scaledUp(own, weight[other], weight[agent]);
    }

    private static int scaled(int count, int numerator, int denominator) {
        return numerator == denominator ? count : (int) Math.min(UNLIMITED, (long) count * numerator / denominator);
    }

    private static int scaledUp(int count, int numerator, int denominator) {
        if (count <= 0 || numerator == denominator) {
            return Math.max(0, count);
        }
        return (int) Math.min(UNLIMITED, ((long) count * numerator + denominator - 1) / denominator);
    }
}
