package org.evenhand.instances.generate;

import java.util.function.Consumer;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Unranked;

/**
 * Draws random instances from a {@link Family}, with ties and rules on top. Immutable: each {@code with} method returns
 * a changed copy, and throws {@link InvalidInputException} on a value out of range.
 *
 * <p>Conflicts, pins and limits are drawn around a hidden allocation made by picking in turn, so they never rule out the
 * last fair allocation where picking in turn is fair.
 */
public final class Generator {
    private static final int MAX_AGENTS = 1_000_000;
    private static final int MAX_ITEMS = 1_000_000;
    private static final long MAX_ENTRIES = 200_000_000;
    private static final int MAX_LIMITS = 10_000;

    private final Family family;
    private final GeneratorSettings settings;

    private Generator(Family family, GeneratorSettings settings) {
        this.family = family;
        this.settings = settings;
    }

    /** Returns a generator of strict, complete rankings of goods, with no rules. */
    public static Generator of(Family family) {
        return new Generator(family, new GeneratorSettings());
    }

    /** Cuts each list into this many tiers of nearly equal size. */
    public Generator withTiers(int tiers) {
        requireAtLeast(1, tiers, "number of tiers");
        return with(changed -> changed.tiers = tiers);
    }

    /** Joins each tier to the next with this chance. */
    public Generator withTies(double chance) {
        requireShare(chance, "chance of a tie");
        return with(changed -> changed.ties = chance);
    }

    /** Lists only each agent's best {@code length} items, and says what the others are to it. */
    public Generator withShortLists(int length, Unranked unranked) {
        requireAtLeast(1, length, "list length");
        return with(changed -> {
            changed.listLength = length;
            changed.unranked = unranked;
        });
    }

    /** Gives every item this many copies. */
    public Generator withCopies(int copies) {
        requireAtLeast(1, copies, "number of copies");
        return with(changed -> changed.copies = copies);
    }

    /** Forbids each item to each agent with this chance, unless the hidden allocation gives it that item. */
    public Generator withConflicts(double chance) {
        requireShare(chance, "chance of a conflict");
        return with(changed -> changed.conflicts = chance);
    }

    /** Makes this share of each ranking, from the bottom, chores: 1 for chores alone, less for mixed items. */
    public Generator withChores(double share) {
        requireShare(share, "share of chores");
        return with(changed -> changed.chores = share);
    }

    /** Draws each agent's weight uniformly from 1 to this. */
    public Generator withWeights(int maxWeight) {
        requireAtLeast(1, maxWeight, "greatest weight");
        return with(changed -> changed.maxWeight = maxWeight);
    }

    /** Pins each copy to its holder in the hidden allocation with this chance. */
    public Generator withPins(double chance) {
        requireShare(chance, "chance of a pin");
        return with(changed -> changed.pins = chance);
    }

    /**
     * Adds random groups of items, which may overlap, of which nobody holds more than {@code max}. Each group's copies
     * fill about half of the room that the agents have for them.
     */
    public Generator withLimits(int groups, int max) {
        requireAtLeast(0, groups, "number of limits");
        requireAtMost(MAX_LIMITS, groups, "number of limits");
        requireAtLeast(1, max, "most that a limit allows");
        return with(changed -> {
            changed.limits = groups;
            changed.limitMax = max;
        });
    }

    /** Sets the least size of every bundle. */
    public Generator withMinItems(int count) {
        requireAtLeast(0, count, "least size of a bundle");
        return with(changed -> changed.minItems = count);
    }

    /** Sets the greatest size of every bundle. */
    public Generator withMaxItems(int count) {
        requireAtLeast(0, count, "greatest size of a bundle");
        return with(changed -> changed.maxItems = count);
    }

    /** Sets whether copies may stay unassigned. */
    public Generator withLeftovers(boolean allowed) {
        return with(changed -> changed.leftovers = allowed);
    }

    /** Throws what {@link #instance} would throw for this size, without drawing anything. */
    public void checkSize(int agents, int items) {
        requireAtLeast(1, agents, "number of agents");
        requireAtMost(MAX_AGENTS, agents, "number of agents");
        requireAtLeast(1, items, "number of items");
        requireAtMost(MAX_ITEMS, items, "number of items");
        requireAtMost(MAX_ENTRIES, (long) agents * items, "number of agents times items");
        if (settings.copies > agents && !settings.leftovers) {
            throw new InvalidInputException(agents + " agents cannot hold " + settings.copies
                    + " copies of an item, as each holds at most one; give fewer copies or allow leftovers.");
        }
        if (settings.maxItems >= 0 && settings.minItems > settings.maxItems) {
            throw new InvalidInputException("The least size of a bundle, " + settings.minItems
                    + ", is above the greatest, " + settings.maxItems + "; change one of them.");
        }
    }

    /** Returns the instance for this size and seed. Its agents are a1, a2, ... and its items g1, g2, .... */
    public Instance instance(int agents, int items, long seed) {
        checkSize(agents, items);
        Instance ranked = new Profile(settings, agents, items, seed).draw(family);
        boolean planted = settings.conflicts > 0 || settings.pins > 0 || settings.limits > 0;
        return planted ? new PlantedRules(settings, ranked, seed).draw() : ranked;
    }

    private Generator with(Consumer<GeneratorSettings> change) {
        GeneratorSettings changed = settings.copy();
        change.accept(changed);
        return new Generator(family, changed);
    }

    static void requireShare(double value, String what) {
        if (!(value >= 0 && value <= 1)) {
            throw new InvalidInputException("The " + what + " is " + value + "; give a number from 0 to 1.");
        }
    }

    static void requireAtLeast(int least, int value, String what) {
        if (value < least) {
            throw new InvalidInputException("The " + what + " is " + value + "; give " + least + " or more.");
        }
    }

    static void requireAtMost(long most, long value, String what) {
        if (value > most) {
            throw new InvalidInputException("The " + what + " is " + value + "; the limit is " + most + ".");
        }
    }
}
