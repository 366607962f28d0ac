package org.evenhand.web.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.evenhand.report.answer.Keyword;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.search.Objective;

/** The command that repeats a search of the page, on the files that {@link DownloadRoute} packs beside it. */
final class RepeatCommand {
    static final String INSTANCE = "instance.json";
    static final String START = "start.json";

    private RepeatCommand() {}

    static String of(Question question, SearchSettings settings) {
        SearchSettings usual = SearchSettings.defaults();
        List<String> words = new ArrayList<>(List.of("evenhand", Keyword.of(question), INSTANCE));
        if (question.needsStart()) {
            words.add(START);
        }
        if (!settings.fairness().equals(usual.fairness())) {
            words.add("--fairness " + settings.fairness());
        }
        if (!settings.objectives().equals(usual.objectives())) {
            words.add("--objective "
                    + settings.objectives().stream().map(Objective::key).collect(Collectors.joining(",")));
        }
        if (settings.engine() != usual.engine()) {
            words.add("--engine " + Keyword.of(settings.engine()));
        }
        if (settings.keepSizes()) {
            words.add("--keep-sizes");
        }
        if (settings.fill()) {
            words.add("--fill");
        }
        settings.without().forEach(agent -> words.add("--without=" + quoted(agent)));
        words.add(
                settings.effort() > 0
                        ? "--effort " + settings.effort()
                        : "--time-limit " + settings.timeLimit().toMillis() + "ms");
        words.add("--seed " + settings.seed());
        words.add("--threads " + settings.threadsHere());
        return String.join(" ", words);
    }

    /** A name comes from a form that anyone could fill in, so a shell must find nothing in it to expand. */
    private static String quoted(String name) {
        return name.matches("[\\p{L}\\p{N}_.@+-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }
}
