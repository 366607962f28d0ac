package org.evenhand.web.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;

/** The command that repeats a search of the page, on the files that {@link DownloadRoute} packs beside it. */
final class RepeatCommand {
    static final String INSTANCE = "instance.json";
    static final String START = "start.json";

    /** These are spelt out even at their defaults, so that the reader sees what decides the run. */
    private static final Set<Option<?>> ALWAYS = Set.of(SearchSettings.TIME_LIMIT, SearchSettings.SEED);

    private RepeatCommand() {}

    static String of(Question question, SearchSettings settings) {
        SearchSettings here = settings.with(SearchSettings.THREADS, settings.threadsHere());
        List<String> words = new ArrayList<>(List.of("evenhand", Keyword.of(question), INSTANCE));
        if (question.needsStart()) {
            words.add(START);
        }
        for (Option<?> option : here.inForce(question)) {
            if (option.syntax().arity() == 0) {
                words.add(option.flag());
            } else if (here.values().isChanged(option) || ALWAYS.contains(option)) {
                // A name may begin with a dash.
                String joint = option.repeats() && !option.takesCommas() ? "=" : " ";
                here.values().typed(option).forEach(typed -> words.add(option.flag() + joint + quoted(typed)));
            }
        }
        return String.join(" ", words);
    }

    /** A name comes from a form that anyone could fill in, so a shell must find nothing in it to expand. */
    private static String quoted(String name) {
        return name.matches("[\\p{L}\\p{N}_.,@+-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }
}
