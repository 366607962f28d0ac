package org.evenhand.cli.batch.library;

import java.io.Serializable;
import org.evenhand.instances.internal.option.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * One instance as bytes, which can be answered on a machine that cannot see the library.
 *
 * @param name the name of its row
 * @param hash what tells these bytes from others under that name
 * @param line whether it is a line of a library, which carries its own start
 * @param instance the instance's file or line
 * @param start the allocation found beside it
 * @param fault why it could not be fetched, in which case there are no bytes
 */
public record Input(
        String name,
        long hash,
        boolean line,
        InputFile instance,
        @Nullable InputFile start,
        @Nullable String fault) implements Serializable {

    /** Returns an input that stands for an instance that cannot be answered. */
    public static Input failed(String name, long hash, String fault) {
        return new Input(name, hash, false, InputFile.of(name, new byte[0]), null, fault);
    }

    /** Returns the number of bytes held. */
    public long size() {
        return (long) instance.content().length + (start == null ? 0 : start.content().length);
    }
}
