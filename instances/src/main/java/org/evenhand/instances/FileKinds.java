package org.evenhand.instances;

import java.util.regex.Pattern;
import org.evenhand.instances.format.Format;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sheet.Workbooks;
import org.jspecify.annotations.Nullable;

/** Tells what kind of file a name or some content is. */
final class FileKinds {
    private FileKinds() {}

    static @Nullable Format byExtension(String extension) {
        return switch (extension) {
            case "json" -> Format.JSON;
            case "soc", "soi", "toc", "toi", "cat" -> Format.PREFLIB;
            case "csv", "tsv", "tab", "txt" -> Format.CSV;
            case "xlsx", "xlsm", "xls", "ods" -> Format.XLSX;
            default -> null;
        };
    }

    /** The content counts for more than the extension, since files get renamed and pipes have no name. */
    static Format toRead(NamedBytes source) {
        if (Workbooks.isWorkbook(source)) {
            return Format.XLSX;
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
        if (Pattern.compile("(?i)<(\\?xml|!doctype|html|head|meta|body|style|div|table)\\b")
                .matcher(head)
                .lookingAt()) {
            throw source.place()
                    .error("This is a web page or XML; open it in a spreadsheet program and save it as .xlsx or CSV.");
        }
        boolean current = head.startsWith("#") && head.contains("ALTERNATIVE NAME");
        boolean legacy = Pattern.compile("\\d+\\s*\\R[01],").matcher(head).lookingAt();
        return current || (legacy && named == null) ? Format.PREFLIB : Format.CSV;
    }

    /** Returns whether a format is some system's table, which may come as text or as a workbook. */
    static boolean isSystem(Format format) {
        return switch (format) {
            case OPENREVIEW, HOTCRP, EASYCHAIR, MOODLE, POLL -> true;
            case AUTO, JSON, PREFLIB, CSV, XLSX, FAIRPYX -> false;
        };
    }
}
