package org.evenhand.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.cli.terminal.Terminal;
import org.evenhand.instances.Instances;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.Reading;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Unranked;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The flags that say how to read an instance, and the rules that override its own. */
public final class InputFlags {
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

    @ArgGroup(validate = false, heading = "%nLists of items and of agents, and limits from their columns:%n")
    LimitFlags limits = new LimitFlags();

    @ArgGroup(validate = false, heading = "%nReading tables and other tools' files:%n")
    FormatFlags format = new FormatFlags();

    private @Nullable ReadOptions options;

    /** Returns the flags as a plain value. The files that they name are read on the first call, as a pipe requires. */
    public ReadOptions options() {
        if (options == null) {
            options = withRules(limits.addTo(format.options()));
        }
        return options;
    }

    /** Returns the files that the flags name, which no output may replace. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(rules);
        files.addAll(limits.files());
        files.addAll(format.files());
        return files;
    }

    /** Reads an instance, and says on standard error how it was read. */
    public Instance read(Path file, Terminal terminal) {
        Reading reading = Instances.read(file, options());
        terminal.note("Read " + file + ": " + reading.summary());
        for (String warning : reading.warnings()) {
            terminal.warn(warning);
        }
        return reading.instance();
    }

    private ReadOptions withRules(ReadOptions base) {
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
