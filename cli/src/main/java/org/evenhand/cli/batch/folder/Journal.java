package org.evenhand.cli.batch.folder;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evenhand.cli.batch.library.Catalogue;
import org.evenhand.cli.batch.run.Variant;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.verifier.InvalidInputException;

/**
 * The rows of a folder, exactly one for each instance and variant however often it is offered. {@code results.jsonl} is
 * the record: a row counts once its line end is written. {@code results.csv} is derived from it at every start and
 * finish, and follows along in between. Any thread may call.
 */
public final class Journal implements AutoCloseable {
    private final Folder folder;
    private final Index index;
    private final ResultsCsv csv = new ResultsCsv();

    /** Not a channel, which an interrupt in any one thread would close for all. */
    private final RandomAccessFile rows;

    private OutputStream table = OutputStream.nullOutputStream();
    private long end;
    private volatile long synced;

    private Journal(Folder folder, Index index, long end) throws IOException {
        this.folder = folder;
        this.index = index;
        this.end = end;
        this.rows = new RandomAccessFile(folder.rows().toFile(), "rw");
    }

    /** Resumes the folder's rows, or begins them. */
    public static Journal open(
            Folder folder, Manifest manifest, Catalogue catalogue, Set<Redo> redo, Consumer<String> warn)
            throws IOException {
        Index index = new Index(catalogue, manifest.variants());
        long end = Recovery.recover(folder.rows(), index, redo, warn);
        AtomicFile.write(folder.path().resolve(Folder.MANIFEST), manifest::write);
        Journal journal = new Journal(folder, index, end);
        try {
            journal.rows.setLength(end);
            journal.rows().forEach(journal.csv::widenFor);
            journal.rewriteTable();
            return journal;
        } catch (IOException | RuntimeException e) {
            journal.close();
            throw e;
        }
    }

    /** Returns the hash of the input that a row is still wanted for, or nothing if none is. */
    public synchronized OptionalLong wanted(String instance, Variant variant) {
        int slot = index.slot(instance, variant);
        return index.isOpen(slot) ? OptionalLong.of(index.hash(slot)) : OptionalLong.empty();
    }

    /** Appends a row and returns true, unless it is there already or answers other bytes than were catalogued. */
    public synchronized boolean append(ResultRow row) {
        int slot = index.slot(row);
        if (!index.isOpen(slot)) {
            return false;
        }
        byte[] line = Arrays.copyOf(row.line(), row.line().length + 1);
        line[line.length - 1] = '\n';
        try {
            // After a write that failed part-way, the next one starts over what it left.
            rows.seek(end);
            rows.write(line);
            index.fill(slot, end, line.length - 1);
            end += line.length;
            if (csv.widenFor(row)) {
                rewriteTable();
            } else {
                table.write(csv.line(row));
            }
            return true;
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Has the disk keep the rows so far even through a power cut. Appending goes on meanwhile. */
    public void sync() {
        long reached = end();
        try {
            if (synced != reached) {
                rows.getFD().sync();
                synced = reached;
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** Brings both files to the disk, the table in the order of the library. */
    public synchronized void finish() throws IOException {
        sync();
        rewriteTable();
    }

    /** Returns the rows in the order of the library, each read as it is reached. */
    public Iterable<ResultRow> rows() {
        return () -> IntStream.range(0, total())
                .filter(this::has)
                .mapToObj(this::read)
                .iterator();
    }

    /** Returns the number of rows of a finished run. */
    public int total() {
        return index.size();
    }

    public synchronized int done() {
        return index.filled();
    }

    private synchronized long end() {
        return end;
    }

    private synchronized boolean has(int slot) {
        return !index.isOpen(slot);
    }

    private synchronized ResultRow read(int slot) {
        byte[] line = new byte[index.length(slot)];
        try {
            rows.seek(index.offset(slot));
            rows.readFully(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ResultRow.parse(line)
                .map(row -> row.of(index.variant(slot)))
                .orElseThrow(() -> new InvalidInputException(
                        "Another program changed " + folder.rows() + ". Run the same command again to mend it."));
    }

    private void rewriteTable() throws IOException {
        table.close();
        AtomicFile.write(folder.table(), out -> {
            out.write(csv.header());
            for (ResultRow row : rows()) {
                out.write(csv.line(row));
            }
        });
        table = Files.newOutputStream(folder.table(), StandardOpenOption.APPEND);
    }

    private InvalidInputException cannotWrite(IOException cause) {
        return new InvalidInputException(
                "Cannot write the results in " + folder.path() + ": " + cause.getMessage() + ". The " + done()
                        + " rows so far are kept; make room and run the same command to resume.",
                cause);
    }

    @Override
    public synchronized void close() throws IOException {
        try (rows) {
            table.close();
        }
    }
}
