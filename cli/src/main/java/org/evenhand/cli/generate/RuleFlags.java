package org.evenhand.cli.generate;

import java.util.Objects;
import org.evenhand.cli.options.EnumWords;
import org.evenhand.cli.options.WholeNumber;
import org.evenhand.instances.generate.Generator;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Unranked;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The ties and rules that go on top of a family's rankings. */
final class RuleFlags {
    @Option(
            names = "--tiers",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "Cut each list into N tiers of nearly equal size.")
    int tiers = Integer.MAX_VALUE;

    @Option(names = "--ties", paramLabel = "P", description = "Join each tier to the next with chance P.")
    double ties;

    @Option(
            names = "--list-length",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "Each agent lists only its best N items.")
    int listLength = Integer.MAX_VALUE;

    @Option(
            names = "--unranked",
            paramLabel = "last|forbidden",
            converter = EnumWords.UnrankedItems.class,
            completionCandidates = EnumWords.UnrankedItems.class,
            description = "The items off a short list are tied last (the default), or forbidden.")
    Unranked unranked = Unranked.LAST;

    @Option(
            names = "--copies",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "Every item exists N times.")
    int copies = 1;

    @Option(names = "--conflicts", paramLabel = "P", description = "Forbid an item to an agent with chance P.")
    double conflicts;

    @Option(
            names = "--chores",
            paramLabel = "SHARE",
            arity = "0..1",
            fallbackValue = "1",
            description = "Every item is a chore; or, for mixed items, this share of each ranking, such as 0.3.")
    double chores;

    @Option(
            names = "--weights",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "Draw each agent's weight from 1 to N.")
    int weights = 1;

    @Option(names = "--pins", paramLabel = "P", description = "Pin a copy to an agent with chance P.")
    double pins;

    @Option(
            names = "--limits",
            paramLabel = "N",
            converter = WholeNumber.FromZero.class,
            description = "Add N groups of items, which may overlap, each with a limit.")
    int limits;

    @Option(
            names = "--limit-max",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "Nobody holds more than N of such a group. Default: 1.")
    @Nullable
    Integer limitMax;

    @Option(
            names = "--min-items",
            paramLabel = "N",
            converter = WholeNumber.FromZero.class,
            description = "Every agent gets at least N items.")
    int minItems;

    @Option(
            names = "--max-items",
            paramLabel = "N",
            converter = WholeNumber.FromZero.class,
            description = "Every agent gets at most N items.")
    @Nullable
    Integer maxItems;

    @Option(names = "--leftovers", description = "Copies may stay unassigned.")
    boolean leftovers;

    Generator applyTo(Generator plain) {
        if (limitMax != null && limits == 0) {
            throw new InvalidInputException("--limit-max has no effect without groups; give --limits too.");
        }
        Generator generator = plain.withTiers(tiers)
                .withTies(ties)
                .withShortLists(listLength, unranked)
                .withCopies(copies)
                .withConflicts(conflicts)
                .withChores(chores)
                .withWeights(weights)
                .withPins(pins)
                .withLimits(limits, Objects.requireNonNullElse(limitMax, 1))
                .withMinItems(minItems)
                .withLeftovers(leftovers);
        return maxItems == null ? generator : generator.withMaxItems(maxItems);
    }
}
