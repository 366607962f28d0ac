package org.evenhand.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The other forms that a verdict or a result can take. */
final class OutputFlags {
    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page to look at, print or pass on.")
    @Nullable
    Path report;

    @Option(names = "--json", description = "Print one JSON document instead of text.")
    boolean json;

    void checkReport(@Nullable Path out, List<Path> inputs) {
        if (report != null) {
            if (out != null && Target.isSame(out, report)) {
                throw new InvalidInputException("--out and --report both name " + out + "; give each its own file.");
            }
            Target.check(report, inputs);
        }
    }
}
