package org.evenhand.cli.batch.folder;

/** Rows that the user allows to be dropped from a folder that is resumed. */
public enum Redo {
    /** The rows of instances that have changed or left the library. */
    CHANGED,
    /** The error rows. */
    ERRORS
}
