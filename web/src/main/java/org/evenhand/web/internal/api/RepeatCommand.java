package org.evenhand.web.internal.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evenhand.instances.Reading;
import org.evenhand.instances.internal.CellGuard;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.report.answer.Question;
import org.evenhand.report.answer.SearchSettings;

/** The command that repeats a search of the page, on the files that {@link DownloadRoute} packs beside it. */
final class RepeatCommand {
    static final String INSTANCE = "instance.json";
    static final String START = "start.json";
    static final String ITEMS = "items.csv";

    /** These are spelt out even at their defaults, so that the reader sees what decides the run. */
    private static final Set<Option<?>> ALWAYS = Set.of(SearchSettings.TIME_LIMIT, SearchSettings.SEED);

    private RepeatCommand() {}

    static String of(Question question, SearchSettings settings) {
        SearchSettings here = settings.with(SearchSettings.THREADS, settings.threadsHere());
        List<String> words = new ArrayList<>(List.of("evenhand", Keyword.of(question), INSTANCE));
        if (question.needsStart()) {
            words.add(START);
        }
        if (!settings.valueColumns().isEmpty()) {
            words.add("--items " + ITEMS);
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

    /** Returns the list of items with the columns that the goals add up, which an instance file cannot hold. */
    static String items(List<String> items, List<String> columns, Reading reading) {
        StringBuilder table = new StringBuilder("item");
        columns.forEach(column -> table.append(',').append(cell(column)));
        for (String item : items) {
            table.append('\n').append(cell(item));
            for (String column : columns) {
                BigDecimal value = reading.itemValues()
                        .getOrDefault(column, Map.of())
                        .getOrDefault(item, BigDecimal.ZERO)
                        .stripTrailingZeros();
                // Three decimals could be read as a group of thousands.
                table.append(',').append((value.scale() == 3 ? value.setScale(4) : value).toPlainString());
            }
        }
        return table.append('\n').toString();
    }

    private static String cell(String name) {
        return '"' + CellGuard.guard(name).replace("\"", "\"\"") + '"';
    }

    /** A name comes from a form that anyone could fill in, so a shell must find nothing in it to expand. */
    private static String quoted(String name) {
        return name.matches("[\\p{L}\\p{N}_.,@+-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }
}
