package org.evenhand.verifier.internal;

/** Some of an {@link EnvyTracker}'s accounts, which can be drawn by position. It follows the tracker's changes. */
public interface Accounts {
    int size();

    int get(int position);
}
