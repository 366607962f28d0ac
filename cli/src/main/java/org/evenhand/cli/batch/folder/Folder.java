package org.evenhand.cli.batch.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.evenhand.cli.batch.library.Shard;
import org.evenhand.verifier.InvalidInputException;

/** A batch's output folder, held against other runs. The system drops the lock however the process ends. */
public final class Folder implements AutoCloseable {
    static final String MANIFEST = "batch.json";
    static final String ROWS = "results.jsonl";
    static final String TABLE = "results.csv";
    private static final String LOCK = "batch.lock";
    private static final Set<String> OWN_FILES = Set.of(MANIFEST, ROWS, TABLE, LOCK);

    private final Path path;
    private final FileChannel lock;

    private Folder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Creates or reopens a folder, and refuses one that is in use or holds rows made in another way. */
    public static Folder open(Path path, Map<String, String> options, Shard shard, Consumer<String> warn)
            throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InvalidInputException(path + " is a file. Give --out a folder for the results.");
        }
        for (String name : List.of(ROWS, TABLE)) {
            if (Files.exists(path.resolve(name)) && !Files.exists(path.resolve(MANIFEST))) {
                throw new InvalidInputException(path + " holds a " + name + " but no " + MANIFEST
                        + " to say how it was made. Move it away, or give another --out.");
            }
        }
        Files.createDirectories(path);
        Folder folder = new Folder(
                path, FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        try {
            folder.lock(warn);
            folder.requireSame(options, shard);
            return folder;
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** Returns the options that a folder was begun with; none if no batch has written to it. */
    public static Map<String, String> recordedOptions(Path path) throws IOException {
        Path manifest = path.resolve(MANIFEST);
        return Files.isRegularFile(manifest) ? Manifest.read(manifest).options() : Map.of();
    }

    /** Returns whether a file is one that some batch wrote, and so no instance. */
    public static boolean isOutput(Path file) {
        return OWN_FILES.contains(String.valueOf(file.getFileName()))
                && (Files.exists(file.resolveSibling(LOCK))
                        || (Files.exists(file.resolveSibling(MANIFEST)) && Files.exists(file.resolveSibling(ROWS))));
    }

    private void lock(Consumer<String> warn) {
        boolean taken;
        try {
            taken = lock.tryLock() == null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            taken = true;
        } catch (IOException unsupported) {
            warn.accept("The file system of " + path + " has no locks, so a second run on it would not be noticed.");
            return;
        }
        if (taken) {
            throw new InvalidInputException(
                    "Another batch is running in " + path + ". Wait for it, or give another --out.");
        }
    }

    private void requireSame(Map<String, String> options, Shard shard) throws IOException {
        if (!Files.exists(path.resolve(MANIFEST))) {
            return;
        }
        Manifest recorded = Manifest.read(path.resolve(MANIFEST));
        List<String> differences = new ArrayList<>(recorded.differences(options));
        if (!recorded.shard().equals(shard)) {
            differences.add("shard was " + recorded.shard() + " and is now " + shard);
        }
        if (!differences.isEmpty() && Files.exists(rows()) && Files.size(rows()) > 0) {
            throw new InvalidInputException(path + " holds results made with other options: "
                    + String.join("; ", differences) + ". Repeat those options, or give another --out.");
        }
    }

    public Path path() {
        return path;
    }

    public Path rows() {
        return path.resolve(ROWS);
    }

    public Path table() {
        return path.resolve(TABLE);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
