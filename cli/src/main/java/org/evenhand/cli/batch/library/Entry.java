package org.evenhand.cli.batch.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.evenhand.instances.internal.option.InputFile;
import org.jspecify.annotations.Nullable;

/** One instance of a library, not yet read. */
public final class Entry {
    /** The most bytes of one file or line. An archive's own account of its sizes is not trusted. */
    static final int MAX_BYTES = 2_000_000_000;

    private static final long UNREADABLE = 0;

    private final NamedContent instance;
    private final @Nullable NamedContent start;
    private final boolean line;

    private Entry(NamedContent instance, @Nullable NamedContent start, boolean line) {
        this.instance = instance;
        this.start = start;
        this.line = line;
    }

    static Entry file(NamedContent instance, @Nullable NamedContent start) {
        return new Entry(instance, start, false);
    }

    static Entry line(NamedContent line) {
        return new Entry(line, null, true);
    }

    static Entry unreadable(String name, IOException cause) {
        return file(new NamedContent(name, Content.unreadable(cause)), null);
    }

    public String name() {
        return instance.name();
    }

    /** Returns the hash that {@link #load} would give, in constant memory. */
    public long hash() {
        MessageDigest digest = sha256();
        try {
            skim(instance, digest);
            if (start != null) {
                skim(start, digest);
            }
            return finish(digest);
        } catch (IOException e) {
            return UNREADABLE;
        }
    }

    /** Reads the instance and its start. A failure to read is returned as the input's fault. */
    public Input load() {
        MessageDigest digest = sha256();
        try {
            InputFile instanceBytes = read(instance, digest);
            InputFile startBytes = start == null ? null : read(start, digest);
            return new Input(name(), finish(digest), line, instanceBytes, startBytes, null);
        } catch (IOException e) {
            return Input.failed(name(), UNREADABLE, "Cannot read " + name() + ": " + describe(e));
        }
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256.", e);
        }
    }

    static long finish(MessageDigest digest) {
        return ByteBuffer.wrap(digest.digest()).getLong();
    }

    private static void skim(NamedContent source, MessageDigest digest) throws IOException {
        try (InputStream in = open(source, digest)) {
            requireWithinLimit(IOUtils.copyLarge(in, OutputStream.nullOutputStream()));
        }
    }

    private static InputFile read(NamedContent source, MessageDigest digest) throws IOException {
        try (InputStream in = open(source, digest)) {
            byte[] content = in.readAllBytes();
            requireWithinLimit(content.length);
            return InputFile.of(source.name(), content);
        }
    }

    private static InputStream open(NamedContent source, MessageDigest digest) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(new DigestInputStream(source.content().open(), digest))
                .setMaxCount(MAX_BYTES + 1L)
                .get();
    }

    static void requireWithinLimit(long bytes) throws IOException {
        if (bytes > MAX_BYTES) {
            throw new IOException("it is larger than the limit of 2 GB for one instance of a batch");
        }
    }

    private static String describe(IOException e) {
        if (e instanceof NoSuchFileException missing) {
            return missing.getFile() + " does not exist.";
        }
        if (e instanceof AccessDeniedException denied) {
            return "there is no permission to open " + denied.getFile() + ".";
        }
        return e.getMessage() + ".";
    }
}
