package org.evenhand.instances.generate;

import org.evenhand.verifier.Unranked;

/** What a {@link Generator} adds to its family's rankings. Never changed once a generator holds it. */
final class GeneratorSettings {
    int tiers = Integer.MAX_VALUE;
    double ties;
    int listLength = Integer.MAX_VALUE;
    Unranked unranked = Unranked.LAST;
    int copies = 1;
    double conflicts;
    double chores;
    int maxWeight = 1;
    double pins;
    int limits;
    int limitMax = 1;
    int minItems;

    /** Negative for no bound. */
    int maxItems = -1;

    boolean leftovers;

    GeneratorSettings copy() {
        GeneratorSettings copy = new GeneratorSettings();
        copy.tiers = tiers;
        copy.ties = ties;
        copy.listLength = listLength;
        copy.unranked = unranked;
        copy.copies = copies;
        copy.conflicts = conflicts;
        copy.chores = chores;
        copy.maxWeight = maxWeight;
        copy.pins = pins;
        copy.limits = limits;
        copy.limitMax = limitMax;
        copy.minItems = minItems;
        copy.maxItems = maxItems;
        copy.leftovers = leftovers;
        return copy;
    }
}
