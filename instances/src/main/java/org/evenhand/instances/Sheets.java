package org.evenhand.instances;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sheet.DelimitedText;
import org.evenhand.instances.internal.sheet.Sheet;
import org.evenhand.instances.internal.sheet.Workbooks;
import org.evenhand.verifier.Instance;

/** Picks between delimited text and a workbook. Their libraries load only when one of these methods runs. */
final class Sheets {
    private Sheets() {}

    /** Reads a table that goes with an instance, and so takes none of its flags. */
    static Sheet read(NamedBytes source, boolean spacesSplit) {
        Format format = FileKinds.toRead(source);
        if (format == Format.PREFLIB) {
            throw source.place().error("A PrefLib file holds only preferences; check the order of the files.");
        }
        return format == Format.XLSX ? Workbooks.read(source, null) : DelimitedText.read(source, null, spacesSplit);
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
