package org.evenhand.instances.internal.time;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** When each item is going on. An item may meet several times, and one that is not here has no time. */
public record Times(Map<String, List<Interval>> byItem, Days days) {
    public static final Times NONE = new Times(Map.of(), Days.UNSAID);

    /** How much is known of the days. Those without a date lie in a year that is not the real one. */
    public enum Days {
        UNSAID,
        NUMBERED,
        OF_THE_WEEK,
        WITHOUT_YEAR,
        DATED
    }

    public List<Interval> of(String item) {
        return byItem.getOrDefault(item, List.of());
    }

    /** Returns whether an item has a time of day, and not only days. */
    public boolean isClocked(String item) {
        return of(item).stream().anyMatch(interval -> !interval.wholeDays());
    }

    /** Returns whether an item runs into the next day. */
    public boolean passesMidnight(String item) {
        return of(item).stream().anyMatch(each -> !each.wholeDays() && each.end() / Interval.DAY > each.day());
    }

    /** Returns the first start of an item that has a time. */
    public long start(String item) {
        return of(item).stream().mapToLong(Interval::start).min().orElseThrow();
    }

    /** Returns the largest sets of these items that all reach into one stretch of so many minutes, which may be 0. */
    public List<List<String>> within(List<String> items, long minutes) {
        return sweep(items, interval -> minutes == 0 ? interval.past() : interval.end() + minutes);
    }

    /** As {@link #within}, for days. For items that have only days, a stretch begins at midnight. */
    public List<List<String>> withinDays(List<String> items, double count) {
        long minutes = Math.round(count * Interval.DAY);
        return sweep(items, interval -> interval.end() + minutes - (interval.wholeDays() ? Interval.DAY : 0));
    }

    /**
     * Intervals share a moment exactly when each two overlap, so the largest sets are those going on just before an end
     * that follows a start. Takes time in proportion to sorting and to what it returns.
     */
    private List<List<String>> sweep(List<String> items, ToLongFunction<Interval> end) {
        record Event(long time, int change, int item) {}
        List<Event> events = new ArrayList<>();
        for (int item = 0; item < items.size(); item++) {
            for (Interval interval : of(items.get(item))) {
                events.add(new Event(interval.start(), 1, item));
                events.add(new Event(Math.max(interval.start() + 1, end.applyAsLong(interval)), -1, item));
            }
        }
        events.sort(Comparator.comparingLong(Event::time).thenComparingInt(Event::change));
        Set<List<String>> sets = new LinkedHashSet<>();
        Map<Integer, Integer> going = new TreeMap<>();
        boolean grown = false;
        for (Event event : events) {
            if (grown && event.change < 0) {
                sets.add(going.keySet().stream().map(items::get).toList());
            }
            grown = event.change > 0;
            going.merge(event.item, event.change, (count, change) -> count + change == 0 ? null : count + change);
        }
        return List.copyOf(sets);
    }

    /** Returns the names of the columns that follow from the times. */
    public List<String> columns() {
        return switch (days) {
            case UNSAID -> byItem.isEmpty() ? List.of() : List.of("hours");
            case NUMBERED -> List.of("hours", "day");
            case OF_THE_WEEK -> List.of("hours", "day", "weekday");
            case WITHOUT_YEAR -> List.of("hours", "day", "month");
            case DATED -> List.of("hours", "day", "weekday", "week", "month");
        };
    }

    /** Returns an item's cell in one of the {@link #columns}, which may be empty. A meeting belongs to the day on which it starts. */
    public String cell(String item, String column) {
        if (column.equals("hours")) {
            long minutes = of(item).stream()
                    .mapToLong(each -> each.end() - each.start())
                    .sum();
            return minutes == 0 ? "" : Double.toString(Math.round(minutes / 0.006) / 1e4);
        }
        Set<String> values = new LinkedHashSet<>();
        for (Interval interval : of(item)) {
            interval.days().forEach(day -> values.add(label(day, column)));
        }
        return String.join("; ", values);
    }

    private String label(long day, String column) {
        LocalDate date = LocalDate.ofEpochDay(day);
        String year = days == Days.DATED ? " " + date.getYear() : "";
        return switch (column) {
            case "weekday" -> brief(date.getDayOfWeek());
            case "month" -> brief(date.getMonth()) + year;
            case "week" ->
                String.format(
                        Locale.ROOT,
                        "%d-W%02d",
                        date.get(IsoFields.WEEK_BASED_YEAR),
                        date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            default ->
                switch (days) {
                    case UNSAID -> "";
                    case NUMBERED -> "day " + (day - Meetings.MONDAY + 1);
                    case OF_THE_WEEK -> brief(date.getDayOfWeek());
                    case WITHOUT_YEAR, DATED -> date.getDayOfMonth() + " " + brief(date.getMonth()) + year;
                };
        };
    }

    private static String brief(Enum<?> name) {
        return name.name().charAt(0) + name.name().substring(1, 3).toLowerCase(Locale.ROOT);
    }

    /** Returns an item's first meeting as it was understood, such as "1 Mar 2027 22:00 to 06:00". */
    public String describe(String item) {
        Interval first = of(item).get(0);
        String clock = first.wholeDays()
                ? ""
                : clock(first.start()) + (first.end() > first.start() ? " to " + clock(first.end()) : "");
        return (label(first.day(), "day") + " " + clock).strip();
    }

    private static String clock(long minutes) {
        return LocalTime.MIDNIGHT.plusMinutes(minutes).toString();
    }
}
