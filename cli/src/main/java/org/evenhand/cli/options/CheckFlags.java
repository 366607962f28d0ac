package org.evenhand.cli.options;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.answer.Standard;
import org.evenhand.verifier.InvalidInputException;
import picocli.CommandLine.Option;

/** The flags that matter to a check as well as to a search. */
public final class CheckFlags {
    @Option(
            names = "--fairness",
            paramLabel = "STANDARD",
            converter = Standards.class,
            completionCandidates = Standards.class,
            description = "sd-ef (no envy), sd-ef1 (envy of at most one item; the default), sd-ef2 and so on."
                    + " To solve or repair, also best: the least envy that the rules allow.")
    Standard fairness = Standard.DEFAULT;

    @Option(
            names = "--without",
            paramLabel = "AGENT",
            description = "Leave out an agent that has dropped out. Repeat it for several.")
    List<String> without = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = WholeNumber.FromOne.class,
            description = "The most threads to use (default: one a core).")
    int threads;

    /** Returns these flags, with the defaults for all that concerns a search. */
    public SearchSettings settings() {
        return SearchSettings.of(fairness, without, threads);
    }

    /** As {@link #settings}, for a command that only checks. */
    public SearchSettings fixedSettings() {
        if (fairness.best()) {
            throw new InvalidInputException(
                    "--fairness best is for solve and repair; here give sd-ef, sd-ef1, sd-ef2 and so on.");
        }
        return settings();
    }

    /** Reads the word, and offers the usual ones to a shell. */
    static final class Standards extends Typed<Standard> implements Iterable<String> {
        @Override
        Standard parse(String typed) {
            return Standard.parse(typed);
        }

        @Override
        public Iterator<String> iterator() {
            return List.of("sd-ef", "sd-ef1", "sd-ef2", "best").iterator();
        }
    }
}
