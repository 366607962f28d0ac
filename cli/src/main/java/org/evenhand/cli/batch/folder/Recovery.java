package org.evenhand.cli.batch.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Set;
import java.util.function.Consumer;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.verifier.InvalidInputException;

/** Takes over what an earlier run left in a results file: keeps each row that still stands, and nothing else. */
final class Recovery {
    private final Path file;
    private final Index index;
    private final Set<Redo> redo;
    private final BitSet dropped = new BitSet();
    private int lines;
    private long keptBytes;
    private int damaged;
    private int stale;
    private String firstStale = "";

    private Recovery(Path file, Index index, Set<Redo> redo) {
        this.file = file;
        this.index = index;
        this.redo = redo;
    }

    /** Fills the index and returns the length of the file's sound part. A refusal leaves the file untouched. */
    static long recover(Path file, Index index, Set<Redo> redo, Consumer<String> warn) throws IOException {
        Recovery recovery = new Recovery(file, index, redo);
        long whole = RowFile.scan(file, (offset, line) -> recovery.judge(line));
        recovery.requireLeaveToDrop();
        if (Files.exists(file) && Files.size(file) > whole) {
            warn.accept("The last line of " + file + " was cut short; its instance runs again.");
        }
        if (recovery.damaged > 0) {
            warn.accept(file + " had damaged lines (" + recovery.damaged + "); their instances run again.");
        }
        if (!recovery.dropped.isEmpty()) {
            recovery.rewrite();
        }
        return recovery.keptBytes;
    }

    private void judge(byte[] line) {
        ResultRow row = ResultRow.parse(line).orElse(null);
        int slot = row == null ? -1 : index.slot(row);
        if (row == null) {
            damaged++;
        } else if (slot < 0 && !row.isError() && stale++ == 0) {
            boolean gone = index.slot(row.instance(), row.variant()) < 0;
            firstStale = row.instance() + (gone ? " is no longer among its instances" : " has changed");
        }
        // The error row of a file that was mended or removed holds no work, so it goes without asking.
        if (row != null && index.isOpen(slot) && !(row.isError() && redo.contains(Redo.ERRORS))) {
            index.fill(slot, keptBytes, line.length);
            keptBytes += line.length + 1L;
        } else {
            dropped.set(lines);
        }
        lines++;
    }

    private void requireLeaveToDrop() {
        if (stale > 0 && !redo.contains(Redo.CHANGED)) {
            throw new InvalidInputException("The library is not the one that " + file + " was made from: " + firstStale
                    + (stale > 1 ? ", and " + stale + " rows are affected in all" : "")
                    + ". Name the same paths from the same working folder, give another --out,"
                    + " or add --redo changed to drop such rows and run what changed again.");
        }
    }

    private void rewrite() throws IOException {
        lines = 0;
        AtomicFile.write(
                file,
                out -> RowFile.scan(file, (offset, line) -> {
                    if (!dropped.get(lines++)) {
                        out.write(line);
                        out.write('\n');
                    }
                }));
    }
}
