package org.evenhand.cli.options;

import picocli.CommandLine.Option;

/** {@code --keep-sizes}, for a repair. */
public final class KeepSizesFlag {
    @Option(names = "--keep-sizes", description = "Repair by exchanges only, so that every bundle keeps its size.")
    boolean keepSizes;

    public boolean value() {
        return keepSizes;
    }
}
