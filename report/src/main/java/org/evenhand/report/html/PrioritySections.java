package org.evenhand.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.evenhand.report.facts.WaitingList;
import org.evenhand.report.text.PriorityWords;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Priorities;
import org.evenhand.verifier.internal.English;

/** The cut-offs with their waiting lists, and the lottery's tickets. */
final class PrioritySections {
    private static final int MOST_ROWS = 2500;
    private static final int MOST_WAITING = 20_000;

    record PriorityRow(String name, String number, String text) {}

    private PrioritySections() {}

    static List<Section> of(Allocation allocation) {
        Instance instance = allocation.instance();
        List<Section> sections = new ArrayList<>();
        List<WaitingList> lists = WaitingList.of(allocation);
        if (!lists.isEmpty()) {
            String intro =
                    "Priority 1 comes first. Those who wait would rather have the item, and = joins any who are tied.";
            sections.add(new Section("waiting", "Cut-offs and waiting lists", room -> {
                int most = Math.max(1, room.of(MOST_WAITING) / Math.min(lists.size(), MOST_ROWS));
                return table(
                        intro,
                        new PriorityRow("Full item", "Last place went to priority", "Waiting list"),
                        lists,
                        room,
                        list -> new PriorityRow(
                                instance.itemName(list.item()),
                                English.number(list.cutoff()),
                                PriorityWords.waiting(list, instance, most)));
            }));
        }
        instance.priorities().lottery().ifPresent(text -> {
            List<Map.Entry<String, String>> tickets = instance.agents().stream()
                    .map(agent -> Map.entry(agent, Priorities.ticket(text, agent)))
                    .sorted(Map.Entry.comparingByValue())
                    .toList();
            List<PriorityRow> rows = new ArrayList<>();
            tickets.forEach(entry ->
                    rows.add(new PriorityRow(entry.getKey(), English.number(rows.size() + 1), entry.getValue())));
            sections.add(new Section(
                    "tickets",
                    "The lottery's tickets",
                    room -> table(
                            PriorityWords.lottery(instance).orElseThrow(),
                            new PriorityRow("Participant", "Drawn", "Ticket"),
                            rows,
                            room,
                            row -> row)));
        });
        return sections;
    }

    private static <T> String table(
            String intro, PriorityRow head, List<T> all, Room room, Function<T, PriorityRow> row) {
        List<PriorityRow> rows = room.first(all, MOST_ROWS).stream().map(row).toList();
        String note = rows.size() == all.size()
                ? ""
                : "To keep this page small, these are the first " + English.number(rows.size()) + " of "
                        + English.number(all.size()) + ".";
        return Templates.fill("priorities", Map.of("intro", intro, "head", head, "rows", rows, "note", note));
    }
}
