package org.evenhand.cli.batch.library;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read more than once and are fetched only when asked for. */
@FunctionalInterface
interface Content {
    InputStream open() throws IOException;

    static Content of(byte[] bytes) {
        return () -> new ByteArrayInputStream(bytes);
    }

    /** Returns content that fails when opened, so that the fault becomes the row of its instance. */
    static Content unreadable(IOException cause) {
        return () -> {
            throw cause;
        };
    }
}
