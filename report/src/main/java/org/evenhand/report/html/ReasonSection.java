package org.evenhand.report.html;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.evenhand.report.text.Prose;
import org.evenhand.search.LeastEnvy;
import org.evenhand.search.Reason;
import org.evenhand.search.Result;
import org.evenhand.search.Status;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.internal.English;

/** Why a search has no allocation to show, and what to try. */
final class ReasonSection {
    private static final int MOST_SHOWN = 2000;

    private ReasonSection() {}

    static Section of(Result result) {
        String title = result.status() == Status.INFEASIBLE ? "Why not" : "What to try";
        return new Section("reason", title, room -> html(result, room));
    }

    private static String html(Result result, Room room) {
        List<Reason.Demand> members = List.of();
        String advice = result.status() == Status.INFEASIBLE
                ? ""
                : "A fair allocation may still exist. Search for longer with --time-limit, or with another --engine.";
        if (result.reason().orElse(null) instanceof Reason.Clash clash) {
            members = clash.members();
            if (!clash.irreducible()) {
                advice = "A longer --time-limit may shorten this list.";
            }
        }
        List<Reason.Demand> shown = room.first(members, MOST_SHOWN);
        int omitted = members.size() - shown.size();
        return Templates.fill(
                "reason",
                Map.of(
                        "cause", result.reason().map(Reason::text).orElse(""),
                        "demands", shown.stream().map(ReasonSection::demand).toList(),
                        "note", omitted == 0 ? "" : "And " + English.number(omitted) + " more.",
                        "advice", advice,
                        "nearest",
                                result.leastEnvy().map(ReasonSection::nearest).orElse(List.of())));
    }

    private static Map<String, String> demand(Reason.Demand demand) {
        return Map.of("kind", demand.rule().equals("envy") ? "fairness" : "rule", "text", demand.text());
    }

    private static List<Map<String, String>> nearest(LeastEnvy least) {
        String text = (least.proved() ? "The least envy that the rules allow is " : "The least envy found is ")
                + Prose.items(least.envy()) + ".";
        String flag = "--fairness " + new Fairness(least.envy()).toString().toLowerCase(Locale.ROOT);
        return List.of(Map.of("text", text, "flag", flag));
    }
}
