package org.evenhand.verifier.internal;

import org.evenhand.verifier.Instance;

/** The definition of envy within one top set or bottom set, and its inverses. Everything else builds on these. */
public final class Envy {
    /** More than any count, and safe to add to or subtract from one. */
    public static final int UNLIMITED = 1 << 29;

    private Envy() {}

    /** Returns how many goods of a top set {@code other} may hold unenvied, when {@code agent} holds {@code own}. */
    public static int goodsAllowed(Instance instance, int agent, int other, int own) {
        return own >= instance.maxItems(agent)
                ? UNLIMITED
                : scaled(own, instance.weight(other), instance.weight(agent));
    }

    /** Returns how many chores of a bottom set {@code agent} bears unenviously, when {@code other} holds {@code theirs}. */
    public static int choresAllowed(Instance instance, int agent, int other, int theirs) {
        return scaled(theirs, instance.weight(agent), instance.weight(other));
    }

    /** Returns the least {@code own} for which {@link #goodsAllowed} reaches {@code theirs}. */
    public static int goodsNeeded(Instance instance, int agent, int other, int theirs) {
        return Math.min(instance.maxItems(agent), scaledUp(theirs, instance.weight(agent), instance.weight(other)));
    }

    /** Returns the least {@code theirs} for which {@link #choresAllowed} reaches {@code own}. */
    public static int choresNeeded(Instance instance, int agent, int other, int own) {
        return scaledUp(own, instance.weight(other), instance.weight(agent));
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
