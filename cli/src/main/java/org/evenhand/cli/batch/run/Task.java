package org.evenhand.cli.batch.run;

/** What a batch does with each instance. */
public enum Task {
    SOLVE,
    REPAIR,
    VERIFY,
    COUNT;

    public boolean needsStart() {
        return this == REPAIR || this == VERIFY;
    }

    public boolean hasEngines() {
        return this == SOLVE || this == REPAIR;
    }
}
