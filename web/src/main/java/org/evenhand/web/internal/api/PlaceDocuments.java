package org.evenhand.web.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import org.evenhand.instances.internal.Placing;
import org.evenhand.report.facts.Distribution;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.English;

/** Places as the page shows them: their words, and a tone that picks their colour. */
final class PlaceDocuments {
    /** The later choices of a long ranking share one part of the bar. */
    private static final int MOST_CHOICES = 5;

    private PlaceDocuments() {}

    static Placing placing(Instance instance, int agent, int item) {
        return Placing.of(instance, agent, item, instance.rank(agent, item));
    }

    static Map<String, Object> of(Placing placing, Instance instance) {
        return Map.of(
                "words",
                placing.kind() == Placing.Basis.CHOICE ? English.ordinal(placing.number()) : placing.label(),
                "tone",
                tone(placing, instance),
                "isForbidden",
                placing.kind() == Placing.Basis.FORBIDDEN);
    }

    static List<Map<String, Object>> of(SortedSet<Placing> placings, Instance instance) {
        return placings.stream().map(placing -> of(placing, instance)).toList();
    }

    /** Returns the parts of the bar that counts each place, best first. */
    static List<Map<String, Object>> tally(Distribution distribution) {
        Instance instance = distribution.instance();
        List<Placing> choices = distribution.places().keySet().stream()
                .filter(placing -> placing.kind() == Placing.Basis.CHOICE)
                .toList();
        List<Placing> later =
                choices.size() > MOST_CHOICES ? choices.subList(MOST_CHOICES - 1, choices.size()) : List.of();
        List<Map<String, Object>> parts = new ArrayList<>();
        distribution.places().forEach((placing, count) -> {
            if (!later.contains(placing)) {
                parts.add(part(count, placing.label(), tone(placing, instance)));
            } else if (placing.equals(later.get(0))) {
                int all = later.stream()
                        .mapToInt(each -> distribution.places().getOrDefault(each, 0))
                        .sum();
                parts.add(part(all, placing.label() + " or later", tone(placing, instance)));
            }
        });
        if (!distribution.unplaced().isEmpty()) {
            parts.add(part(
                    distribution.unplaced().size(),
                    distribution.isSingle() ? "without a place" : "with nothing",
                    "bad"));
        }
        return parts;
    }

    private static Map<String, Object> part(int count, String words, String tone) {
        return Map.of("count", count, "words", words, "tone", tone);
    }

    private static String tone(Placing placing, Instance instance) {
        return switch (placing.kind()) {
            case CHOICE -> placing.isBest() ? "best" : placing.number() == 2 ? "good" : "fair";
            case GRADE -> placing.isBest() ? "best" : gradeTone(placing.number(), instance);
            case UNANSWERED -> "fair";
            case UNLISTED -> "poor";
            case FORBIDDEN -> "bad";
        };
    }

    /** A grade is good or poor as it lies before or after that of a blank. Without one, only the last is poor. */
    private static String gradeTone(int grade, Instance instance) {
        List<String> scale = instance.scale();
        int blank =
                instance.unrankedGrade().map(word -> scale.indexOf(word) + 1).orElse(0);
        if (blank == 0) {
            return grade == scale.size() ? "poor" : "good";
        }
        return grade < blank ? "good" : grade == blank ? "fair" : "poor";
    }
}
