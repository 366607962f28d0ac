package org.evenhand.report.html;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.text.Controls;

/** Writes reports, to be stored as UTF-8. A title is what the reader knows the input by, such as its file's name. */
public final class Reports {
    private Reports() {}

    /** Writes the report of a full check. */
    public static void write(Writer out, String title, CheckAnswer answer, Controls controls) throws IOException {
        out.write(AllocationPages.checked(title, answer, controls, () -> false).html());
    }

    /** Writes the report of a solve or a repair, however it ended. */
    public static void write(Writer out, String title, SearchAnswer answer, Controls controls) throws IOException {
        write(out, title, answer, controls, () -> false);
    }

    /** The same, but once {@code cancelled} holds it does without the comparison, which takes a search of its own. */
    public static void write(
            Writer out, String title, SearchAnswer answer, Controls controls, BooleanSupplier cancelled)
            throws IOException {
        out.write(AllocationPages.searched(title, answer, controls, cancelled).html());
    }

    /** Writes the report of a batch. The rows are read once, in constant memory, so they may stream from a file. */
    public static void batch(Writer out, String title, Iterable<BatchRow> rows) throws IOException {
        out.write(BatchPage.of(title, rows).html());
    }

    /** Returns the colours, type and frame of a report as CSS, for another page to share. */
    public static String baseStyle() {
        return HtmlPage.joined(List.of("theme", "page"), "css");
    }
}
