package org.evenhand.cli.options;

import org.evenhand.report.answer.SearchSettings;
import picocli.CommandLine.Option;

/** The flags of a repair alone. */
public final class RepairFlags {
    @Option(names = "--keep-sizes", description = "Repair by exchanges only, so that every bundle keeps its size.")
    boolean keepSizes;

    @Option(
            names = "--fill",
            description = "With --leftovers, first hand out as many copies as fairness allows, as for a late joiner.")
    boolean fill;

    public SearchSettings applyTo(SearchSettings settings) {
        return settings.withKeepSizes(keepSizes).withFill(fill);
    }
}
