package org.evenhand.instances;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.evenhand.instances.format.AllocationFormat;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.sheet.XlsxWriter;
import org.evenhand.instances.internal.table.TableWriter;
import org.evenhand.instances.internal.time.Calendars;
import org.evenhand.instances.internal.time.Times;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.internal.forms.SeveralEach;
import org.jspecify.annotations.Nullable;

/**
 * The items' periods and times, as the lists gave them, and what they make of an allocation: a timetable, calendars, and who
 * is in two places at once. An instance holds none of this. Immutable.
 */
public final class ItemSchedule {
    /** That of items with neither periods nor times. */
    public static final ItemSchedule NONE = new ItemSchedule(Map.of(), Times.NONE);

    private static final String NO_PERIOD = "no period";

    /** Two items of one agent that are going on at one moment. */
    public record Overlap(String agent, String first, String second) {}

    private final Map<String, List<String>> periods;
    private final Times times;

    ItemSchedule(Map<String, List<String>> periods, Times times) {
        this.periods = Collections.unmodifiableMap(periods.isEmpty() ? days(times) : periods);
        this.times = times;
    }

    private static Map<String, List<String>> days(Times times) {
        Map<String, List<String>> days = new LinkedHashMap<>();
        if (times.columns().contains("day")) {
            times.byItem().keySet().stream()
                    .sorted(Comparator.comparingLong(times::start))
                    .forEach(item -> {
                        for (String day : times.cell(item, "day").split("; ", -1)) {
                            days.computeIfAbsent(day, unused -> new ArrayList<>())
                                    .add(item);
                        }
                    });
        }
        return days;
    }

    /** Returns each period's items, the periods in order. Without a column of periods, they are the items' days. */
    public Map<String, List<String>> periods() {
        return periods;
    }

    /** Returns whether the items have dates with a year, as a calendar needs. */
    public boolean hasDates() {
        return times.days() == Times.Days.DATED;
    }

    /** Returns for each agent its items in each period. Items that have no period come last, under "no period". */
    public Map<String, Map<String, List<String>>> timetable(Allocation allocation) {
        Map<String, List<String>> ofItem = new HashMap<>();
        periods.forEach((period, items) -> items.forEach(item ->
                ofItem.computeIfAbsent(item, unused -> new ArrayList<>()).add(period)));
        Map<String, List<String>> bundles = SeveralEach.gathered(allocation).toMap();
        Set<String> columns = new LinkedHashSet<>(periods.keySet());
        if (!bundles.values().stream().flatMap(List::stream).allMatch(ofItem::containsKey)) {
            columns.add(NO_PERIOD);
        }
        Map<String, Map<String, List<String>>> rows = new LinkedHashMap<>();
        bundles.forEach((agent, items) -> {
            Map<String, List<String>> row = new LinkedHashMap<>();
            columns.forEach(period -> row.put(period, new ArrayList<>()));
            for (String item : inOrder(items)) {
                ofItem.getOrDefault(item, List.of(NO_PERIOD))
                        .forEach(period ->
                                Objects.requireNonNull(row.get(period)).add(item));
            }
            rows.put(agent, row);
        });
        return rows;
    }

    /** Returns the timetable as a header and a row for each agent. A cell with several items has semicolons between them. */
    public List<List<String>> rows(Allocation allocation) {
        List<List<String>> rows = new ArrayList<>();
        timetable(allocation).forEach((agent, row) -> {
            if (rows.isEmpty()) {
                rows.add(
                        Stream.concat(Stream.of("agent"), row.keySet().stream()).toList());
            }
            rows.add(Stream.concat(Stream.of(agent), row.values().stream().map(items -> String.join("; ", items)))
                    .toList());
        });
        return rows;
    }

    /** Returns, for each agent that has any, its first two items whose times of day overlap. */
    public List<Overlap> overlaps(Allocation allocation) {
        List<Overlap> overlaps = new ArrayList<>();
        if (!times.byItem().isEmpty()) {
            SeveralEach.gathered(allocation)
                    .toMap()
                    .forEach((agent, items) ->
                            times
                                    .within(
                                            inOrder(items).stream()
                                                    .filter(times::isClocked)
                                                    .distinct()
                                                    .toList(),
                                            0)
                                    .stream()
                                    .filter(set -> set.size() > 1)
                                    .findFirst()
                                    .ifPresent(set -> overlaps.add(new Overlap(agent, set.get(0), set.get(1)))));
        }
        return overlaps;
    }

    private List<String> inOrder(List<String> items) {
        return items.stream()
                .sorted(Comparator.comparingLong(item -> times.of(item).isEmpty() ? 0 : times.start(item)))
                .toList();
    }

    /** Throws an {@link InvalidInputException} unless there are periods. */
    public void requirePeriods() {
        if (periods.isEmpty()) {
            throw new InvalidInputException(
                    "The items have no periods or days, so there is no timetable; give their list a column such as Period or Day.");
        }
    }

    /** Throws an {@link InvalidInputException} unless there are dates. */
    public void requireDates() {
        if (!hasDates()) {
            throw new InvalidInputException(
                    "The items have no dates with a year, so there are no calendars; give their list a column Date, as in 2027-03-01.");
        }
    }

    /** Writes a row for each agent and a column for each period, as CSV, TSV or a workbook. A workbook has the rosters too. */
    public void writeTimetable(Allocation allocation, AllocationFormat format, OutputStream out) throws IOException {
        requirePeriods();
        List<List<Object>> rows =
                rows(allocation).stream().map(List::<Object>copyOf).toList();
        switch (format) {
            case CSV, TSV ->
                Sheets.writeText(rows, format == AllocationFormat.CSV ? ',' : '\t', allocation.instance(), out);
            case XLSX ->
                new XlsxWriter(out, Location.of("the timetable"))
                        .add("Timetable", rows)
                        .addIfItFits("Rosters", TableWriter.byItem(SeveralEach.gathered(allocation)))
                        .finish();
            case JSON, HOTCRP, EASYCHAIR, OPENREVIEW ->
                throw new InvalidInputException(
                        "A timetable is CSV, TSV or a workbook, and not " + format.label() + ".");
        }
    }

    /** Returns each agent's items as the text of an iCalendar file. */
    public Map<String, String> calendars(Allocation allocation) {
        requireDates();
        Map<String, String> calendars = new LinkedHashMap<>();
        SeveralEach.gathered(allocation)
                .toMap()
                .forEach((agent, items) -> calendars.put(
                        agent,
                        Calendars.of(agent, inOrder(items).stream().distinct().toList(), times)));
        return calendars;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ItemSchedule that && periods.equals(that.periods) && times.equals(that.times);
    }

    @Override
    public int hashCode() {
        return Objects.hash(periods, times);
    }
}
