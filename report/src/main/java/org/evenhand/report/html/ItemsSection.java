package org.evenhand.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.Occupancy;
import org.evenhand.report.facts.Distribution;
import org.evenhand.report.facts.Holding;
import org.evenhand.report.text.Prose;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.English;

/** Each item with how full it is and who holds it. */
final class ItemsSection {
    private static final int MOST_ITEMS = 2000;
    private static final int MOST_HOLDERS = 12_000;

    record Holder(String agent, String place, boolean first) {}

    record ItemRow(
            String item, String fill, String width, String state, boolean wrong, List<Holder> holders, String more) {}

    private final Distribution distribution;
    private final Instance instance;

    private ItemsSection(Distribution distribution) {
        this.distribution = distribution;
        this.instance = distribution.instance();
    }

    static Section of(Distribution distribution) {
        return new Section("items", "Who has each item", new ItemsSection(distribution)::html);
    }

    private String html(Room room) {
        List<Occupancy> all = distribution.items();
        List<Occupancy> emptiestFirst = all.stream()
                .sorted(Comparator.comparing((Occupancy item) -> item.holders().size() <= item.copies())
                        .thenComparingDouble(ItemsSection::share))
                .toList();
        List<Occupancy> shown = room.first(emptiestFirst, MOST_ITEMS);
        int total = shown.stream().mapToInt(item -> item.holders().size()).sum();
        int most = total <= room.of(MOST_HOLDERS) ? total : Math.max(1, room.of(MOST_HOLDERS) / shown.size());
        List<ItemRow> rows = shown.stream()
                .sorted(Comparator.comparingInt(Occupancy::item))
                .map(item -> row(item, most))
                .toList();
        String note = shown.size() == all.size()
                ? ""
                : "To keep this page small, these are the " + English.number(shown.size()) + " least full of "
                        + English.count(all.size(), "item") + ".";
        boolean shared = all.stream().anyMatch(item -> item.copies() > 1);
        return Templates.fill(
                "items", Map.of("rows", rows, "note", note, "shared", shared, "totals", shared ? totals(all) : ""));
    }

    private static String totals(List<Occupancy> items) {
        long full = items.stream().filter(item -> item.free() == 0).count();
        long closed = items.stream().filter(Occupancy::closed).count();
        long empty = items.stream()
                        .filter(item -> item.free() > 0 && item.holders().isEmpty())
                        .count()
                - closed;
        return English.number(full) + " of " + English.count(items.size(), "item") + English.agree(full, " is", " are")
                + " full"
                + (closed == 0 ? "" : ", " + English.number(closed) + " closed")
                + (empty == 0 ? "" : ", " + English.number(empty) + " empty") + ".";
    }

    private ItemRow row(Occupancy item, int most) {
        List<Holder> holders = item.holders().stream()
                .limit(most)
                .map(agent -> holder(agent, item.item()))
                .toList();
        int omitted = item.holders().size() - holders.size();
        return new ItemRow(
                instance.itemName(item.item()),
                English.number(item.holders().size()) + " of " + English.number(item.copies()),
                Prose.rounded(100 * Math.min(1, share(item))),
                item.state(),
                item.holders().size() > item.copies(),
                holders,
                omitted == 0 ? "" : English.number(omitted));
    }

    private Holder holder(int agent, int item) {
        Holding held = distribution.bundle(agent).stream()
                .filter(each -> each.item() == item)
                .findFirst()
                .orElseThrow();
        return new Holder(
                instance.agentName(agent), held.place(), held.placing().isBest());
    }

    private static double share(Occupancy item) {
        return item.copies() == 0 ? 1 : (double) item.holders().size() / item.copies();
    }
}
