package org.evenhand.cli.generate;

import static org.evenhand.instances.internal.option.ValueSyntax.decimal;
import static org.evenhand.instances.internal.option.ValueSyntax.oneOf;
import static org.evenhand.instances.internal.option.ValueSyntax.whole;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.instances.internal.option.ValueSyntax;
import org.evenhand.verifier.InvalidInputException;

/** The family of rankings and its one parameter. */
final class FamilyFlags {

    private enum FamilyName {
        IMPARTIAL,
        MALLOWS,
        URN,
        EUCLIDEAN,
        CORRELATED
    }

    static final List<Option<?>> ALL = new ArrayList<>();

    private static final Option<FamilyName> FAMILY = declare(
                    "family",
                    oneOf("FAMILY", FamilyName.values()),
                    "impartial (every ranking equally likely), mallows, urn, euclidean or correlated (a common value plus noise).")
            .byDefault(FamilyName.IMPARTIAL);
    private static final Option<Double> DISPERSION = declare(
                    "dispersion", decimal("X"), "For mallows, normalised: 0 makes all agents alike and 1 is impartial.")
            .byDefault(0.5)
            .takenBy(FamilyName.MALLOWS);
    private static final Option<Double> CONTAGION = declare(
                    "contagion",
                    decimal("X"),
                    "For urn: 0 is impartial, and at 1 the second agent copies the first half of the time.")
            .byDefault(0.1)
            .takenBy(FamilyName.URN);
    private static final Option<Integer> DIMENSIONS =
            declare("dimensions", whole(1), "For euclidean.").byDefault(2).takenBy(FamilyName.EUCLIDEAN);
    private static final Option<Double> NOISE = declare(
                    "noise", decimal("X"), "For correlated: each agent adds -X to X to common values from 1 to 2.")
            .byDefault(0.5)
            .takenBy(FamilyName.CORRELATED);

    private FamilyFlags() {}

    private static <T> Option<T> declare(String key, ValueSyntax<T> syntax, String help) {
        Option<T> option = Option.of(key, syntax, help).under("Rankings");
        ALL.add(option);
        return option;
    }

    static boolean hasEffect(Option<?> option, OptionValues given) {
        return option.tasks().isEmpty() || option.isTakenBy(given.get(FAMILY));
    }

    /** Refuses the parameter of a family that was not chosen. */
    static void requireEffect(Option<?> option, List<OptionValues> chosen) {
        if (chosen.stream().noneMatch(given -> hasEffect(option, given))) {
            throw new InvalidInputException(option.flag() + " has no effect on the family "
                    + Keyword.of(chosen.get(0).get(FAMILY)) + "; drop it or give --family "
                    + Keyword.of(option.tasks().get(0)) + ".");
        }
    }

    static Family family(OptionValues given) {
        return switch (given.get(FAMILY)) {
            case IMPARTIAL -> Family.impartial();
            case MALLOWS -> Family.mallows(given.get(DISPERSION));
            case URN -> Family.urn(given.get(CONTAGION));
            case EUCLIDEAN -> Family.euclidean(given.get(DIMENSIONS));
            case CORRELATED -> Family.correlated(given.get(NOISE));
        };
    }
}
