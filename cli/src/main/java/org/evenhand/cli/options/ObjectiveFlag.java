package org.evenhand.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.search.Objective;
import picocli.CommandLine.Option;

/** {@code --objective}, for a solve. */
public final class ObjectiveFlag {
    @Option(
            names = "--objective",
            paramLabel = "GOAL",
            split = ",",
            converter = EnumWords.Objectives.class,
            completionCandidates = EnumWords.Objectives.class,
            description = "What to seek, in order (default: grades,rank-sum). grades: the best bids, or items that"
                    + " were listed; rank-sum: the least sum of ranks; score: the greatest total score; worst-off:"
                    + " the fewest at the worst place; first-choices: the most at the best; even: groups of like"
                    + " size; none: the first fair allocation.")
    List<Objective> objectives = new ArrayList<>();

    public boolean given() {
        return !objectives.isEmpty();
    }

    public SearchSettings applyTo(SearchSettings settings) {
        return given() ? settings.withObjectives(objectives) : settings;
    }
}
