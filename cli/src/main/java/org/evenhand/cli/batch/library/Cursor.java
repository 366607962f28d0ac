package org.evenhand.cli.batch.library;

import org.jspecify.annotations.Nullable;

/** One pass over instances, for one thread at a time. Entries can be loaded from any thread, even after it has ended. */
public interface Cursor extends AutoCloseable {
    /** Returns the next instance, or null after the last. */
    @Nullable
    Entry next();

    @Override
    void close();
}
