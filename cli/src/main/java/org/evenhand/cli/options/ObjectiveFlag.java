package org.evenhand.cli.options;

import org.evenhand.search.Objective;
import picocli.CommandLine.Option;

/** {@code --objective}, for a solve. */
public final class ObjectiveFlag {
    @Option(
            names = "--objective",
            paramLabel = "GOAL",
            converter = Words.Objectives.class,
            completionCandidates = Words.Objectives.class,
            description = "rank-sum (the least sum of ranks; the default), score (the greatest total of the"
                    + " input's scores) or none (the first fair allocation).")
    Objective objective = Objective.RANK_SUM;

    public Objective value() {
        return objective;
    }
}
