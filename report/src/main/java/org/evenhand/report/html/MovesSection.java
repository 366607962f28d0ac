package org.evenhand.report.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.report.facts.Holding;
import org.evenhand.search.Move;
import org.evenhand.verifier.internal.English;
import org.jspecify.annotations.Nullable;

/** The moves of a repair, with what each item is to its giver and its receiver. */
final class MovesSection {
    private static final int MOST_SHOWN = 4000;

    record Party(String who, String place) {}

    record MoveRow(String item, Party from, Party to) {}

    private MovesSection() {}

    static Section of(List<Move> moves, Standing before, Standing after, List<String> dropped) {
        String left = dropped.isEmpty() ? "" : "No longer taking part: " + English.list(dropped, 20) + ".";
        return new Section("moves", "What changes hands", room -> html(moves, before, after, left, room));
    }

    private static String html(List<Move> moves, Standing before, Standing after, String left, Room room) {
        Map<List<String>, Holding> given = byNames(before);
        Map<List<String>, Holding> received = byNames(after);
        List<MoveRow> rows = room.first(moves, MOST_SHOWN).stream()
                .map(move -> new MoveRow(
                        move.item(), party(given, move.from(), move.item()), party(received, move.to(), move.item())))
                .toList();
        String note = rows.size() == moves.size()
                ? ""
                : "These are the first " + English.number(rows.size()) + " of " + English.count(moves.size(), "move")
                        + ".";
        return Templates.fill("moves", Map.of("rows", rows, "dropped", left, "note", note));
    }

    private static Party party(Map<List<String>, Holding> holdings, @Nullable String agent, String item) {
        if (agent == null) {
            return new Party("", "");
        }
        Holding holding = holdings.get(List.of(agent, item));
        return new Party(agent, holding == null ? "" : holding.place());
    }

    private static Map<List<String>, Holding> byNames(Standing standing) {
        Map<List<String>, Holding> holdings = new HashMap<>();
        for (int agent = 0; agent < standing.instance.agentCount(); agent++) {
            for (Holding holding : standing.distribution.bundle(agent)) {
                holdings.put(List.of(standing.instance.agentName(agent), holding.name()), holding);
            }
        }
        return holdings;
    }
}
