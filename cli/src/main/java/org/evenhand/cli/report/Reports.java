package org.evenhand.cli.report;

import java.nio.file.Path;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verdict;

/** Writes reports, atomically. A title is what the reader knows the input by, such as its file's name. */
public final class Reports {
    private Reports() {}

    /** Writes the report of a full check. */
    public static void verdict(Path file, String title, Allocation allocation, Verdict verdict) {
        write(file, AllocationPages.verdict(title, allocation, verdict));
    }

    /** Writes the report of a solve, however it ended. */
    public static void solve(Path file, String title, Instance instance, SearchOptions options, Result result) {
        write(file, AllocationPages.solve(title, instance, options, result));
    }

    /** Writes the report of a repair, however it ended. */
    public static void repair(Path file, String title, Allocation start, SearchOptions options, Result result) {
        write(file, AllocationPages.repair(title, start, options, result));
    }

    /** Writes the report of a batch. The rows are read once, in constant memory, so they may stream from a file. */
    public static void batch(Path file, String title, Iterable<BatchRow> rows) {
        write(file, BatchPage.of(title, rows));
    }

    private static void write(Path file, Page page) {
        byte[] bytes = page.bytes();
        AtomicFile.write(file, out -> out.write(bytes));
    }
}
