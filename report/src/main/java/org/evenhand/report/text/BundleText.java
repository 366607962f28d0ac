package org.evenhand.report.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.instances.ItemSchedule;
import org.evenhand.instances.internal.Occupancy;
import org.evenhand.instances.internal.Placing;
import org.evenhand.report.facts.Distribution;
import org.evenhand.report.facts.Holding;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.forms.SeveralEach;

/** Who holds what, as lines of aligned text: a row for each agent, and a row for each item. */
public final class BundleText {
    private static final int WIDTH = 100;

    /** A longer name sticks out rather than pushing every row to the right. */
    private static final int MOST_NAME_COLUMNS = 32;

    private static final int MOST_LEFT_OVER = 50;
    private static final int MOST_PERIODS = 8;

    private final Distribution distribution;
    private final Instance instance;
    private final List<String> lines = new ArrayList<>();

    private BundleText(Distribution distribution) {
        this.distribution = distribution;
        this.instance = distribution.instance();
    }

    /** Returns an allocation on one line, for a list of many. */
    public static String line(Allocation allocation) {
        List<String> bundles = new ArrayList<>();
        SeveralEach.gathered(allocation)
                .toMap()
                .forEach((agent, items) ->
                        bundles.add(agent + ": " + (items.isEmpty() ? "nothing" : String.join(", ", items))));
        return String.join("; ", bundles);
    }

    /**
     * Returns the view by agent and then the view by item, each with an empty line after it. Where no item has several
     * copies, or there are more than {@code mostRows}, the second only names what is left over.
     */
    static List<String> tables(Distribution held, ItemSchedule schedule, int mostRows) {
        Distribution distribution = held.gathered();
        BundleText text = new BundleText(distribution);
        if (schedule.periods().size() < 2
                || schedule.periods().size() > MOST_PERIODS
                || !text.timetable(schedule.timetable(held.allocation()))) {
            text.byAgent();
        }
        boolean shared = false;
        for (Occupancy item : distribution.items()) {
            shared |= item.copies() > 1;
        }
        if (shared && text.instance.itemCount() <= mostRows) {
            text.byItem();
        } else {
            text.leftOver();
        }
        text.lines.add("");
        return text.lines;
    }

    private void byAgent() {
        lines.add("Bundles" + withPlaces());
        int column = column(instance.agents());
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            List<String> items = new ArrayList<>();
            for (Holding held : distribution.bundle(agent)) {
                items.add(placed(held));
            }
            wrap(
                    "  " + padded(instance.agentName(agent), column),
                    column + 4,
                    items.isEmpty() ? List.of("nothing") : items);
        }
    }

    private String withPlaces() {
        return instance.hasWishes()
                ? ", with the holder's " + (instance.scale().isEmpty() ? "rank" : "grade") + " of each item:"
                : ":";
    }

    private String placed(Holding held) {
        return held.name()
                + (instance.hasWishes()
                        ? " (" + (held.placing().kind() == Placing.Basis.CHOICE ? held.rank() : held.place()) + ")"
                        : "");
    }

    /** Adds a row for each agent and a column for each period, unless some cell would have several items or nobody has two. */
    private boolean timetable(Map<String, Map<String, List<String>>> timetable) {
        if (distribution.isSingle()
                || timetable.values().stream()
                        .flatMap(row -> row.values().stream())
                        .anyMatch(cell -> cell.size() > 1)) {
            return false;
        }
        List<List<String>> rows = new ArrayList<>();
        timetable.forEach((agent, periods) -> {
            if (rows.isEmpty()) {
                rows.add(Stream.concat(Stream.of(""), periods.keySet().stream()).toList());
            }
            Map<String, String> cells = new HashMap<>();
            distribution.bundle(instance.agentNumber(agent)).forEach(held -> cells.put(held.name(), placed(held)));
            rows.add(Stream.concat(
                            Stream.of(agent),
                            periods.values().stream()
                                    .map(items -> items.isEmpty() ? "-" : cells.getOrDefault(items.get(0), "")))
                    .toList());
        });
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(at -> column(rows.stream().map(row -> row.get(at)).toList()))
                .toArray();
        lines.add("Timetable" + withPlaces());
        for (List<String> row : rows) {
            lines.add(IntStream.range(0, widths.length)
                    .mapToObj(at -> padded(row.get(at), widths[at]))
                    .collect(Collectors.joining("", "  ", ""))
                    .stripTrailing());
        }
        return true;
    }

    private void byItem() {
        lines.add("");
        lines.add("Items, with how full each is and who holds it:");
        List<String> fills = new ArrayList<>();
        for (Occupancy item : distribution.items()) {
            fills.add(English.number(item.holders().size()) + " of " + English.number(item.copies())
                    + (item.closed() ? ", closed" : ""));
        }
        int nameColumn = column(instance.items());
        int fillColumn = column(fills);
        for (Occupancy item : distribution.items()) {
            List<String> holders = new ArrayList<>();
            for (int agent : item.holders()) {
                holders.add(instance.agentName(agent));
            }
            String lead = "  " + padded(instance.itemName(item.item()), nameColumn)
                    + padded(fills.get(item.item()), fillColumn);
            wrap(lead, nameColumn + fillColumn + 6, holders);
        }
    }

    private void leftOver() {
        List<String> left = new ArrayList<>();
        for (Occupancy item : distribution.items()) {
            if (item.free() > 0) {
                left.add(instance.itemName(item.item())
                        + (item.free() == 1 ? "" : " (" + English.count(item.free(), "copy") + ")"));
            }
        }
        if (left.size() > MOST_LEFT_OVER) {
            int more = left.size() - MOST_LEFT_OVER;
            left.subList(MOST_LEFT_OVER, left.size()).clear();
            left.add("and " + English.number(more) + " more");
        }
        if (!left.isEmpty()) {
            wrap("Left over: ", 2, left);
        }
    }

    private void wrap(String lead, int indent, List<String> parts) {
        StringBuilder line = new StringBuilder(parts.isEmpty() ? lead.stripTrailing() : lead + parts.get(0));
        for (int k = 1; k < parts.size(); k++) {
            String part = parts.get(k);
            if (line.length() + part.length() + 3 > WIDTH) {
                lines.add(line.append(',').toString());
                line = new StringBuilder(" ".repeat(indent)).append(part);
            } else {
                line.append(", ").append(part);
            }
        }
        lines.add(line.toString());
    }

    private static int column(List<String> names) {
        int column = 0;
        for (String name : names) {
            column = Math.max(column, Math.min(width(SafeText.of(name)), MOST_NAME_COLUMNS));
        }
        return column;
    }

    private static String padded(String name, int column) {
        String safe = SafeText.of(name);
        return safe + " ".repeat(Math.max(0, column - width(safe)) + 2);
    }

    /** Returns the width in a fixed-pitch font, near enough: accents take no column, and East Asian signs take two. */
    private static int width(String text) {
        int columns = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean wide = (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xff01 && c <= 0xff60);
            columns += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
        }
        return columns;
    }
}
