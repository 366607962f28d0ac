package org.evenhand.cli;

import java.util.Set;

/** The flags that a command's parser takes, whether or not its help shows them. */
public final class KnownFlags {
    private KnownFlags() {}

    public static Set<String> of(String command) {
        return Commands.flagsOf(command);
    }
}
