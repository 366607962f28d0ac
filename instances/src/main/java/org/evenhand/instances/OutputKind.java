package org.evenhand.instances;

import java.nio.file.Path;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;

/** What a file's extension asks to have written. */
enum OutputKind {
    JSON,
    CSV,
    TSV,
    XLSX,
    PREFLIB;

    /** Without an extension it is JSON. */
    static OutputKind of(Path file) {
        String extension = NamedBytes.extension(file.toString());
        Format known = FileKinds.byExtension(extension);
        if (known == Format.PREFLIB) {
            return PREFLIB;
        }
        return switch (extension) {
            case "", "json" -> JSON;
            case "csv" -> CSV;
            case "tsv", "tab", "txt" -> TSV;
            case "xlsx" -> XLSX;
            default ->
                throw Location.of(file.toString())
                        .error(
                                (known == null ? "Unknown extension " : "Evenhand does not write ")
                                        + Location.quote("." + extension)
                                        + "; use .json, .csv, .tsv or .xlsx, or for an instance .soc, .soi, .toc, .toi or .cat.");
        };
    }
}
