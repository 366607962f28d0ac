package org.evenhand.cli.options;

import java.time.Duration;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The flags of every search. Those that only some commands have are mixins of their own: {@link EngineFlag},
 * {@link ObjectiveFlag} and {@link RepairFlags}.
 */
public final class SearchFlags {
    @Mixin
    CheckFlags check = new CheckFlags();

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = TimeWords.class,
            description = "How long to search, such as 500ms, 30s, 5m or 2h (default: 10s).")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--effort",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "Limit the search by work instead of time, so that it repeats exactly."
                    + " 100 is roughly a second.")
    int effort;

    @Option(names = "--seed", paramLabel = "N", description = "Settles random choices and ties (default: 0).")
    long seed;

    public SearchSettings settings() {
        if (timeLimit != null && effort > 0) {
            throw new InvalidInputException("--effort replaces --time-limit; give only one of them.");
        }
        SearchSettings base = check.settings();
        return base.withBudget(timeLimit == null ? base.timeLimit() : timeLimit, effort, seed);
    }
}
