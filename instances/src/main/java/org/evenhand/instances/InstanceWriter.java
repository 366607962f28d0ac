package org.evenhand.instances;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Declared;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.instances.internal.json.JsonOut;
import org.evenhand.instances.internal.preflib.PrefLibWriter;
import org.evenhand.instances.internal.sheet.XlsxWriter;
import org.evenhand.instances.internal.table.OwnTable;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.Control;
import org.jspecify.annotations.Nullable;

/** Picks the writer for a file, and holds back one that would lose a rule. */
final class InstanceWriter {
    private final Instance instance;
    private final Path file;
    private final @Nullable Path rulesFile;
    private final boolean mayDropRules;
    private final Location place;
    private final String extension;
    private final List<String> warnings = new ArrayList<>();

    /** Whether the file itself holds the scale and the grades. */
    private boolean keepsScale = true;

    /** What the file calls each agent. */
    private IntFunction<String> names;

    InstanceWriter(Instance instance, Path file, @Nullable Path rulesFile, boolean mayDropRules) {
        this.instance = instance;
        this.names = instance::agentName;
        this.file = file;
        this.rulesFile = rulesFile;
        this.mayDropRules = mayDropRules;
        this.place = Location.of(file.toString());
        this.extension = NamedBytes.extension(file.toString());
    }

    List<String> write() {
        OutputKind kind = OutputKind.of(file);
        if (rulesFile != null) {
            checkRulesFile(rulesFile);
        }
        AtomicFile.write(file, content(kind));
        if (rulesFile != null) {
            AtomicFile.write(rulesFile, out -> JsonOut.rules(instance, names, !keepsScale, utf8(out)));
        }
        return warnings;
    }

    /** Refuses here, before a byte is written, whatever the file could not hold. */
    private AtomicFile.FileContent content(OutputKind kind) {
        return switch (kind) {
            case JSON -> out -> JsonOut.instance(instance, utf8(out));
            case CSV -> text(grid(), ',');
            case TSV -> text(grid(), '\t');
            case XLSX -> workbook(grid());
            case PREFLIB -> prefLib();
        };
    }

    private Iterable<List<Object>> grid() {
        OwnTable table = new OwnTable(instance);
        checkLosses(table.keptRules(), table.keepsScores());
        return () -> table.rows().iterator();
    }

    private AtomicFile.FileContent text(Iterable<List<Object>> rows, char separator) {
        return out -> Sheets.writeText(rows, separator, instance, out);
    }

    private AtomicFile.FileContent workbook(Iterable<List<Object>> rows) {
        return out -> new XlsxWriter(out, place).add("Preferences", rows).finish();
    }

    private AtomicFile.FileContent prefLib() {
        PrefLibWriter writer = new PrefLibWriter(instance, extension, place);
        keepsScale = writer.keepsScale();
        checkScaleFits(writer);
        checkLosses(writer.keptRules(), false);
        if (!IntStream.range(0, instance.agentCount())
                .allMatch(k -> writer.nameOf(k).equals(instance.agentName(k)))) {
            warnings.add(place + ": PrefLib has no names for agents; they become Voter 1, Voter 2 and so on, in order"
                    + (writer.keepsOrder() ? "." : ", except that each follows the first with the same ranking."));
        }
        names = writer::nameOf;
        return out -> writer.write(String.valueOf(file.getFileName()), utf8(out));
    }

    static Writer utf8(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    private void checkRulesFile(Path rules) {
        if (OutputKind.of(rules) != OutputKind.JSON
                || rules.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize())) {
            throw Location.of(rules.toString()).error("The rules need a .json file of their own.");
        }
        AtomicFile.checkWritable(rules);
    }

    /** The grades in a rules file go tier by tier, so the file's tiers must be those that were listed. */
    private void checkScaleFits(PrefLibWriter writer) {
        if (rulesFile != null && !keepsScale && !instance.scale().isEmpty() && !writer.writesListedTiers()) {
            throw place.error(
                    "A ." + extension + " file would hold other tiers than those that have grades; use .toi.");
        }
    }

    private void checkLosses(Set<RuleKey> kept, boolean keepsScores) {
        if (rulesFile != null) {
            return;
        }
        List<String> lost = Declared.rules(instance).stream()
                .filter(rule -> !kept.contains(rule.key()))
                .map(rule -> rule.key().json())
                .distinct()
                .toList();
        String loss = "A ." + extension + " file cannot hold the " + (lost.size() == 1 ? "rule " : "rules ")
                + String.join(", ", lost.stream().map(Location::quote).toList());
        if (!lost.isEmpty() && !mayDropRules) {
            throw place.error(
                    "{}; write .json, save the rules beside it with {}, or pass {}.",
                    loss,
                    Control.of("rulesOut", "FILE.json"),
                    Control.of("dropRules"));
        }
        if (!lost.isEmpty()) {
            warnings.add(place + ": " + loss + "; left out.");
        }
        if (!instance.scale().isEmpty() && !keepsScale) {
            warnings.add(place + ": The rankings are written, but not their grades, " + TypedText.some(instance.scale())
                    + (instance.unrankedGrade().isPresent() ? ", nor that of unranked items" : "")
                    + "; keep them with " + Control.of("rulesOut", "FILE.json") + ".");
        }
        if (instance.hasScores() && !keepsScores) {
            warnings.add(place + ": The rankings are written, but not the scores.");
        }
    }
}
