package org.evenhand.report.html;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.evenhand.report.facts.Distribution;
import org.evenhand.report.facts.LimitCounts;
import org.evenhand.report.text.LimitWords;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Rule;
import org.evenhand.verifier.internal.English;

/** Each limit in plain words, with where it came from and what the allocation makes of it. */
final class LimitsSection {
    private static final int MOST_SHOWN = 500;

    record LimitRow(String name, String meaning, String origin, String counts, String state, boolean broken) {}

    private LimitsSection() {}

    static Section of(Distribution distribution) {
        List<Limit> limits = distribution.instance().limits();
        List<LimitRow> rows = limits.stream()
                .limit(MOST_SHOWN)
                .map(limit -> row(limit, distribution))
                .toList();
        return new Section("limits", "The limits", room -> {
            List<LimitRow> shown = room.first(rows, MOST_SHOWN);
            String note = shown.size() == limits.size()
                    ? ""
                    : "To keep this page small, these are the first " + English.number(shown.size()) + " of "
                            + English.count(limits.size(), "limit") + ".";
            return Templates.fill("limits", Map.of("rows", shown, "note", note));
        });
    }

    private static LimitRow row(Limit limit, Distribution distribution) {
        Instance instance = distribution.instance();
        NavigableMap<Long, Integer> values = LimitCounts.of(limit, distribution).values();
        boolean broken = values.keySet().stream().anyMatch(count -> !limit.allows(count));
        boolean tight = limit.min() < limit.max() && values.containsKey((long) limit.max());
        String meaning = LimitWords.meaning(limit, instance);
        return new LimitRow(
                limit.name(),
                meaning,
                instance.origin(Rule.LIMITS, limit.name()).orElse(""),
                range(limit, values),
                broken ? "broken" : tight ? "kept, at its maximum" : "kept",
                broken);
    }

    /** Where none is allowed too, the zeros stand apart from the range of the rest. */
    private static String range(Limit limit, NavigableMap<Long, Integer> values) {
        NavigableMap<Long, Integer> some = limit.orNone() ? values.tailMap(0L, false) : values;
        if (some.isEmpty()) {
            return "none";
        }
        String range =
                English.number(some.firstKey()) + (some.size() == 1 ? "" : " to " + English.number(some.lastKey()));
        return some.size() < values.size() ? range + ", or none" : range;
    }
}
