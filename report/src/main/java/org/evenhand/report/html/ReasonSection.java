package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evenhand.report.text.SearchWords;
import org.evenhand.search.Reason;
import org.evenhand.search.Status;
import org.evenhand.verifier.internal.English;

/** Why a search has no allocation to show, and what to try. */
final class ReasonSection {
    private static final int MOST_SHOWN = 2000;

    private ReasonSection() {}

    static Section of(SearchWords words) {
        String title = words.answer().result().status() == Status.INFEASIBLE ? "Why not" : "What to try";
        return new Section("reason", title, room -> html(words, room));
    }

    private static String html(SearchWords words, Room room) {
        Optional<Reason> reason = words.answer().result().reason();
        List<Reason.Demand> members = List.of();
        List<String> notes = new ArrayList<>();
        if (reason.orElse(null) instanceof Reason.Clash clash) {
            members = room.first(clash.members(), MOST_SHOWN);
            if (members.size() < clash.members().size()) {
                notes.add("And " + English.number(clash.members().size() - members.size()) + " more.");
            }
            if (!clash.irreducible()) {
                notes.add("A longer search may shorten this list.");
            }
        }
        return Templates.fill(
                "reason",
                Map.of(
                        "cause", reason.map(Reason::text).orElse(words.failure()),
                        "demands", members.stream().map(ReasonSection::demand).toList(),
                        "note", String.join(" ", notes),
                        "advice", words.advice()));
    }

    private static Map<String, String> demand(Reason.Demand demand) {
        return Map.of("kind", demand.rule().equals("envy") ? "fairness" : "rule", "text", demand.text());
    }
}
