package org.evenhand.instances;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.SameNames;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.sheet.DelimitedText;
import org.evenhand.instances.internal.sheet.Line;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.sheet.Workbooks;
import org.evenhand.instances.internal.table.RuleTable;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Picks between delimited text and a workbook. Their libraries load only when one of these methods runs. */
final class Sheets {
    private Sheets() {}

    /** Reads a table that goes with an instance, and so takes none of its flags. */
    static Sheet read(NamedBytes source, boolean spacesSplit) {
        return read(source, spacesSplit, null);
    }

    /** Reads a workbook's sheet that is named, or else the one that lists the known names best and is not that of the wishes. */
    static Sheet list(NamedBytes source, @Nullable String named, NameTable known, Draft draft) {
        Sheet best = read(source, false, named);
        int most = best.others.isEmpty() ? 0 : fit(best, known, draft);
        for (Supplier<Sheet> opener : List.copyOf(best.others.values())) {
            Sheet other = opened(opener);
            int fit = other == null ? 0 : fit(other, known, draft);
            if (other != null && fit > most) {
                best = other;
                most = fit;
            }
        }
        if (best.names.size() > 1) {
            draft.notes.add("sheet " + Location.quote(best.name) + " of " + source.place() + " as a list");
        }
        return best;
    }

    private static @Nullable Sheet opened(Supplier<Sheet> opener) {
        try {
            return opener.get();
        } catch (InvalidInputException emptyOrBroken) {
            return null;
        }
    }

    private static int fit(Sheet sheet, NameTable known, Draft draft) {
        boolean wishes = sheet.origin.source().equals(draft.origin.source()) && sheet.name.equals(draft.sheetName);
        return wishes ? Math.min(1, RuleTable.fit(sheet, known)) : 2 * RuleTable.fit(sheet, known);
    }

    /** Returns the sheet with each cell in the spelling that the user has declared. */
    static Sheet respelt(Sheet sheet, SameNames same) {
        return same.isEmpty()
                ? sheet
                : sheet.with(sheet.lines.stream()
                        .map(line -> new Line(
                                line.number(),
                                IntStream.range(0, line.width())
                                        .mapToObj(at -> same.of(line.raw(at)))
                                        .toList()))
                        .toList());
    }

    private static Sheet read(NamedBytes source, boolean spacesSplit, @Nullable String named) {
        Format format = FileKinds.toRead(source);
        if (format == Format.PREFLIB) {
            throw source.place().error("A PrefLib file holds only preferences; check the order of the files.");
        }
        return format == Format.XLSX ? Workbooks.read(source, named) : DelimitedText.read(source, null, spacesSplit);
    }

    /** Writes text that a spreadsheet opens rightly. */
    static void writeText(Iterable<List<Object>> rows, char separator, Instance names, OutputStream out)
            throws IOException {
        boolean ascii = Stream.of(names.agents(), names.items(), names.scale())
                .flatMap(List::stream)
                .allMatch(TypedText::isAscii);
        DelimitedText.write(rows, separator, !ascii, out);
    }
}
