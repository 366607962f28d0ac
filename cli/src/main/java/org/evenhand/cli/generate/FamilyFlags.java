package org.evenhand.cli.generate;

import java.util.Objects;
import org.evenhand.cli.options.EnumWords;
import org.evenhand.cli.options.WholeNumber;
import org.evenhand.instances.generate.Family;
import org.evenhand.report.answer.Keyword;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The family of rankings and its one parameter. */
final class FamilyFlags {
    enum Name {
        IMPARTIAL,
        MALLOWS,
        URN,
        EUCLIDEAN,
        CORRELATED
    }

    static final class FamilyNames extends EnumWords<Name> {
        FamilyNames() {
            super(Name.values());
        }
    }

    @Option(
            names = "--family",
            paramLabel = "FAMILY",
            converter = FamilyNames.class,
            completionCandidates = FamilyNames.class,
            description = "impartial (every ranking equally likely; the default), mallows, urn, euclidean or"
                    + " correlated (a common value plus noise).")
    Name name = Name.IMPARTIAL;

    @Option(
            names = "--dispersion",
            paramLabel = "X",
            description = "For mallows, normalised: 0 makes all agents alike and 1 is impartial. Default: 0.5.")
    @Nullable
    Double dispersion;

    @Option(
            names = "--contagion",
            paramLabel = "X",
            description = "For urn: 0 is impartial, and at 1 the second agent copies the first half of the time."
                    + " Default: 0.1.")
    @Nullable
    Double contagion;

    @Option(
            names = "--dimensions",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "For euclidean. Default: 2.")
    @Nullable
    Integer dimensions;

    @Option(
            names = "--noise",
            paramLabel = "X",
            description = "For correlated: each agent adds -X to X to common values from 1 to 2. Default: 0.5.")
    @Nullable
    Double noise;

    Family family() {
        requireFamily(dispersion, "--dispersion", Name.MALLOWS);
        requireFamily(contagion, "--contagion", Name.URN);
        requireFamily(dimensions, "--dimensions", Name.EUCLIDEAN);
        requireFamily(noise, "--noise", Name.CORRELATED);
        return switch (name) {
            case IMPARTIAL -> Family.impartial();
            case MALLOWS -> Family.mallows(Objects.requireNonNullElse(dispersion, 0.5));
            case URN -> Family.urn(Objects.requireNonNullElse(contagion, 0.1));
            case EUCLIDEAN -> Family.euclidean(Objects.requireNonNullElse(dimensions, 2));
            case CORRELATED -> Family.correlated(Objects.requireNonNullElse(noise, 0.5));
        };
    }

    private void requireFamily(@Nullable Number value, String flag, Name owner) {
        if (value != null && name != owner) {
            throw new InvalidInputException(flag + " has no effect on the family " + Keyword.of(name)
                    + "; drop it or give --family " + Keyword.of(owner) + ".");
        }
    }
}
