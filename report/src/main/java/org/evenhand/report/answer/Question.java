package org.evenhand.report.answer;

/** What is asked of an instance. */
public enum Question {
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
