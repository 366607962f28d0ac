package org.evenhand.instances.internal;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: to a neighbour first, which then takes the file's place. */
public final class AtomicFile {
    /** Writes a file's bytes. It may close the stream, and must flush any wrapper that it leaves open. */
    @FunctionalInterface
    public interface FileContent {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final String PREFIX =
            ".evenhand-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-";

    private AtomicFile() {}

    /** Writes text in UTF-8. */
    public static void writeString(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes the content; a failure is an input error that names the file, which is left as it was. */
    public static void write(Path file, FileContent content) {
        checkWritable(file);
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A pipe or a device must stay what it is.
                fill(file, content);
            }
        } catch (IOException e) {
            throw Location.of(file.toString()).error("Cannot write the file: " + FileFaults.describe(e) + ".", e);
        }
    }

    /** Refuses a path that plainly cannot be written, so that a long search does not end in that. */
    public static void checkWritable(Path file) {
        Location place = Location.of(file.toString());
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw place.error("This is a folder; name a file.");
        }
        if (!Files.isDirectory(folder)) {
            throw place.error("The folder " + folder + " does not exist; create it first.");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw place.error("Cannot write the file: permission denied.");
        }
    }

    private static void replace(Path file, FileContent content) throws IOException {
        Path draft = createDraft(file);
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (old != null && Files.exists(file)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            fill(draft, content);
            // Unlike a channel, this stream syncs on an interrupted thread too, as after Ctrl-C.
            try (FileOutputStream written = new FileOutputStream(draft.toFile(), true)) {
                written.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Creates the neighbour, and has it deleted if the process ends first, as by Ctrl-C. That comes after all shutdown
     * hooks, so a write that one of them waits for is safe. Names are reused, since Java remembers each until the end.
     */
    private static Path createDraft(Path file) throws IOException {
        for (int number = 0; ; number++) {
            try {
                Path draft = Files.createFile(file.resolveSibling(PREFIX + number + ".tmp"));
                draft.toFile().deleteOnExit();
                return draft;
            } catch (FileAlreadyExistsException taken) {
                // Another thread is writing in this folder, so the next number is tried.
            }
        }
    }

    private static void fill(Path file, FileContent content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
            content.writeTo(out);
        }
    }
}
