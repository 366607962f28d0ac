package org.evenhand.instances.internal;

/** What becomes of an agent or an item that its list lacks. */
public enum UnlistedNames {
    /** It stays, with the list's columns blank. */
    KEEP,
    /** The same, but an item gets no copy. */
    CLOSED
}
