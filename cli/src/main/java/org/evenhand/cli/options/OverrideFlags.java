package org.evenhand.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.ReadOptions;
import org.evenhand.verifier.Unranked;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The rules that override an instance's own. */
final class OverrideFlags {
    @Option(
            names = "--copies",
            paramLabel = "N",
            converter = WholeNumber.FromZero.class,
            description = "Every item exists N times, such as 3 reviews a paper.")
    @Nullable
    Integer copies;

    @Option(
            names = "--min-items",
            paramLabel = "N",
            converter = WholeNumber.FromZero.class,
            description = "Every agent gets at least N items.")
    @Nullable
    Integer minItems;

    @Option(
            names = "--max-items",
            paramLabel = "N",
            converter = WholeNumber.FromZero.class,
            description = "Every agent gets at most N items.")
    @Nullable
    Integer maxItems;

    @Option(names = "--leftovers", description = "Copies may stay unassigned.")
    @Nullable
    Boolean leftovers;

    @Option(names = "--chores", description = "Every item is a chore: fewer is better.")
    @Nullable
    Boolean chores;

    @Option(
            names = "--unranked",
            paramLabel = "last|forbidden",
            converter = EnumWords.UnrankedItems.class,
            completionCandidates = EnumWords.UnrankedItems.class,
            description = "Items missing from a ranking are tied last, or forbidden to that agent.")
    @Nullable
    Unranked unranked;

    @Option(
            names = "--forbid-grade",
            paramLabel = "WORD",
            description = "Nobody gets an item to which they gave this answer, such as no. Repeat it for several.")
    List<String> forbiddenGrades = new ArrayList<>();

    @Option(
            names = "--rules",
            paramLabel = "FILE",
            description = "More rules, as JSON with an instance's keys or as a table. Repeat it for several.")
    List<Path> rules = new ArrayList<>();

    ReadOptions addTo(ReadOptions base) {
        ReadOptions result = base;
        for (Path file : rules) {
            result = result.withRules(file);
        }
        for (String grade : forbiddenGrades) {
            result = result.withForbiddenGrade(grade);
        }
        result = copies == null ? result : result.withCopies(copies);
        result = minItems == null ? result : result.withMinItems(minItems);
        result = maxItems == null ? result : result.withMaxItems(maxItems);
        result = leftovers == null ? result : result.withLeftovers(leftovers);
        result = chores == null ? result : result.withChores(chores);
        return unranked == null ? result : result.withUnranked(unranked);
    }
}
