package org.evenhand.instances;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.sheet.DelimitedText;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.sheet.Workbooks;
import org.evenhand.verifier.Instance;

/** Picks between delimited text and a workbook. Their libraries load only when one of these methods runs. */
final class Sheets {
    private Sheets() {}

    /** Reads a table that goes with an instance, and so takes none of its flags. */
    static Sheet read(NamedBytes source, Format format, boolean spacesSplit) {
        if (format == Format.PREFLIB) {
            throw source.place().error("A PrefLib file holds only preferences; check the order of the files.");
        }
        return format == Format.XLSX ? Workbooks.read(source, null) : DelimitedText.read(source, null, spacesSplit);
    }

    static void write(Iterable<List<Object>> rows, String title, Instance names, Path file) {
        String extension = NamedBytes.extension(file.toString());
        boolean ascii = Stream.concat(names.agents().stream(), names.items().stream())
                .allMatch(name -> name.chars().allMatch(letter -> letter < 128));
        AtomicFile.write(file, out -> {
            if (extension.equals("xlsx")) {
                Workbooks.write(rows, title, Location.of(file.toString()), out);
            } else {
                DelimitedText.write(rows, extension.equals("csv") ? ',' : '\t', !ascii, out);
            }
        });
    }
}
