package org.evenhand.instances.internal.option;

import java.io.Serializable;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Supplier;
import org.evenhand.instances.internal.NamedBytes;
import org.jspecify.annotations.Nullable;

/** A file that a job reads, by its name and its content. Only one made by {@link #of} can go to another machine. */
public final class InputFile implements Serializable {

    private static final long serialVersionUID = 1L;

    private final String name;
    private final byte @Nullable [] content;
    private final transient @Nullable Supplier<byte[]> store;
    private @Nullable String digest;

    private InputFile(String name, byte @Nullable [] content, @Nullable Supplier<byte[]> store) {
        this.name = name;
        this.content = content;
        this.store = store;
    }

    /** Takes the content, which the caller must not change. The name serves for messages and for its extension. */
    public static InputFile of(String name, byte[] content) {
        return new InputFile(name, content, null);
    }

    /** Refers to content by its {@link #digest}, and asks the store only if the content is needed. */
    public static InputFile stored(String name, String digest, Supplier<byte[]> store) {
        InputFile file = new InputFile(name, null, store);
        file.digest = digest;
        return file;
    }

    /** Refers to a file on disk, so that a large one can be read as a stream. */
    public static InputFile at(Path file) {
        return new InputFile(file.toString(), null, null);
    }

    public String name() {
        return name;
    }

    public boolean isOnDisk() {
        return content == null && store == null;
    }

    public byte[] content() {
        return content != null ? content : store != null ? store.get() : NamedBytes.readAll(Path.of(name));
    }

    /** Returns the SHA-256 of the content in hex, which only those who have the content can know. */
    public String digest() {
        if (digest == null) {
            try {
                digest = HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(content()));
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("Every Java runtime has SHA-256.", e);
            }
        }
        return digest;
    }

    /** The name is left out: moving a file changes nothing in it. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputFile that && digest().equals(that.digest());
    }

    @Override
    public int hashCode() {
        return digest().hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
