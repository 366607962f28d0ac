package org.evenhand.cli.batch.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evenhand.instances.internal.option.Keyword;
import org.evenhand.search.Objective;

/**
 * One way in which a batch answers every instance. A word is empty where the task has no such option.
 *
 * @param goals the goals in order, with commas between
 */
public record Variant(String engine, String fairness, String goals) {
    /** The names of the words, as a row and its table have them. */
    public static final List<String> NAMES = List.of("engine", "fairness", "goals");

    public static final Comparator<Variant> ORDER = Comparator.comparing(Variant::engine)
            .thenComparing(Variant::fairness)
            .thenComparing(Variant::goals);

    /** Commas join the goals of one objective. The name of a column may hold a slash, so a goal must follow. */
    private static final Pattern BETWEEN_OBJECTIVES =
            Pattern.compile("(?i)/(?= *(" + String.join("|", Keyword.all(Objective.values())) + ") *($|[,/:]))");

    public List<String> words() {
        return List.of(engine, fairness, goals);
    }

    /** Returns the objectives of a text such as {@code rank-sum/worst-off,rank-sum}. */
    public static List<String> objectives(String typed) {
        return List.of(BETWEEN_OBJECTIVES.split(typed, -1));
    }

    /** Returns the variants of a manifest's options. */
    public static List<Variant> allOf(Map<String, String> options) {
        List<Variant> variants = new ArrayList<>();
        for (String engine : options.getOrDefault("engine", "").split(",", -1)) {
            for (String fairness : options.getOrDefault("fairness", "").split(",", -1)) {
                for (String goals : objectives(options.getOrDefault("objective", ""))) {
                    variants.add(new Variant(engine, fairness, goals));
                }
            }
        }
        return variants;
    }

    /** Puts some variants in a manifest's options, in an order that does not depend on how they were typed. */
    static void record(List<Variant> variants, Map<String, String> options) {
        options.replace("engine", joined(variants, 0, ","));
        options.replace("fairness", joined(variants, 1, ","));
        options.replace("objective", joined(variants, 2, "/"));
    }

    private static String joined(List<Variant> variants, int word, String between) {
        return variants.stream()
                .map(variant -> variant.words().get(word))
                .distinct()
                .sorted()
                .collect(Collectors.joining(between));
    }
}
