package org.evenhand.instances;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.jspecify.annotations.Nullable;

/** Tells what kind of file a name or some content is. */
final class FileKinds {
    private FileKinds() {}

    static @Nullable Format byExtension(String extension) {
        return switch (extension) {
            case "json" -> Format.JSON;
            case "soc", "soi", "toc", "toi", "cat" -> Format.PREFLIB;
            case "csv", "tsv", "tab", "txt" -> Format.CSV;
            case "xlsx", "xlsm" -> Format.XLSX;
            default -> null;
        };
    }

    static Format toWrite(Path file) {
        String extension = NamedBytes.extension(file.toString());
        Format format = extension.isEmpty() ? Format.JSON : byExtension(extension);
        if (format == null || extension.equals("xlsm")) {
            throw Location.of(file.toString())
                    .error("Unknown extension " + Location.quote("." + extension)
                            + "; use .json, .csv, .tsv or .xlsx, or for an instance .soc, .soi, .toc, .toi or .cat.");
        }
        return format;
    }

    /** The content counts for more than the extension, since files get renamed and pipes have no name. */
    static Format toRead(NamedBytes source) {
        if (source.startsWith('P', 'K', 3, 4)) {
            return Format.XLSX;
        }
        if (source.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw source.place()
                    .error("This is an old .xls workbook, or one with a password; save it as plain .xlsx or CSV.");
        }
        if (source.startsWith(0x1F, 0x8B)) {
            throw source.place().error("This file is compressed with gzip; unpack it first.");
        }
        Format named = byExtension(source.extension());
        if (named == Format.JSON || named == Format.PREFLIB) {
            return named;
        }
        String head = TypedText.trim(source.head());
        if (Pattern.compile("\\{\\s*[\"}]").matcher(head).lookingAt()) {
            return Format.JSON;
        }
        boolean current = head.startsWith("#") && head.contains("ALTERNATIVE NAME");
        boolean legacy = Pattern.compile("\\d+\\s*\\R[01],").matcher(head).lookingAt();
        return current || (legacy && named == null) ? Format.PREFLIB : Format.CSV;
    }
}
