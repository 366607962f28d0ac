package org.evenhand.instances.generate;

import java.util.function.Supplier;
import org.evenhand.verifier.InvalidInputException;

/** A statistical model of the agents' strict rankings. */
public final class Family {
    private static final int MAX_DIMENSIONS = 100;

    /** Makes the source of one instance's rankings, which gives one agent's item order a call. */
    interface Model {
        Supplier<int[]> orders(int items, Dice dice);
    }

    private final String name;
    final Model model;

    private Family(String name, Model model) {
        this.name = name;
        this.model = model;
    }

    /** Impartial culture: every ranking is equally likely, and agents are independent. */
    public static Family impartial() {
        return new Family("impartial", (items, dice) -> () -> dice.permutation(items));
    }

    /**
     * Mallows's model around the order of the items.
     *
     * @param dispersion the expected swap distance from that order as a share of impartial culture's, so that it means
     *     the same for any number of items: 0 makes all agents alike and 1 is impartial culture
     */
    public static Family mallows(double dispersion) {
        Generator.requireShare(dispersion, "dispersion");
        return new Family("mallows", (items, dice) -> new Mallows(items, dispersion, dice));
    }

    /**
     * The Pólya-Eggenberger urn, in which agents copy earlier agents.
     *
     * @param contagion the copies of a drawn ranking that go back into the urn, as a multiple of the m! rankings that
     *     it starts with; 0 is impartial culture
     */
    public static Family urn(double contagion) {
        requireAmount(contagion, "contagion");
        return new Family("urn", (items, dice) -> Orders.urn(items, contagion, dice));
    }

    /** Agents and items are uniform points in a cube of this many dimensions, and nearer items are better. */
    public static Family euclidean(int dimensions) {
        if (dimensions < 1 || dimensions > MAX_DIMENSIONS) {
            throw new InvalidInputException(
                    "The number of dimensions is " + dimensions + "; give 1 to " + MAX_DIMENSIONS + ".");
        }
        return new Family("euclidean", (items, dice) -> Orders.euclidean(items, dimensions, dice));
    }

    /** Each item has a common value uniform on [1, 2], to which each agent adds its own uniform on ±{@code noise}. */
    public static Family correlated(double noise) {
        requireAmount(noise, "noise");
        return new Family("correlated", (items, dice) -> Orders.correlated(items, noise, dice));
    }

    /** Returns the name of the method that made this family. */
    @Override
    public String toString() {
        return name;
    }

    private static void requireAmount(double value, String what) {
        if (!Double.isFinite(value) || value < 0) {
            throw new InvalidInputException("The " + what + " is " + value + "; give a number of 0 or more.");
        }
    }
}
