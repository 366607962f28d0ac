package org.evenhand.instances.internal.time;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The cells of a column, or some typed values, as days and times. "Sat" then equals "Saturday", and "1/3/2027" equals "1 March 2027". */
public final class TimeValues {
    /** Reading stops after this many different cells that are no time, unless as many were. */
    private static final int SAMPLE = 20;

    private final Map<String, Times> byText = new HashMap<>();

    private TimeValues() {}

    /** Reads different texts together where one convention fits all, and else one by one. Some or all may be no time. */
    public static TimeValues of(Collection<String> texts) {
        TimeValues values = new TimeValues();
        List<String> times = new ArrayList<>();
        int others = 0;
        for (String text : texts) {
            // A lone letter is rather a label than Monday or Friday.
            if (text.length() > 1
                    && !text.matches("[\\d.,]{1,5}")
                    && TimeCells.isTime(text)
                    && TimeCells.isPlainlyTime(text)) {
                times.add(text);
            } else if (++others > SAMPLE + times.size()) {
                return values;
            }
        }
        if (!values.add(times)) {
            times.forEach(text -> values.add(List.of(text)));
        }
        return values;
    }

    private boolean add(List<String> texts) {
        TimeCells cells = new TimeCells();
        texts.forEach(text -> cells.add(text, text, "", 0));
        Optional<Times> read = cells.read();
        read.ifPresent(times -> texts.forEach(text -> byText.put(text, times)));
        return read.isPresent();
    }

    public boolean isEmpty() {
        return byText.isEmpty();
    }

    /** Returns whether all of them are times of day, with no day. */
    public boolean areClocks() {
        return !isEmpty() && byText.values().stream().allMatch(times -> times.days() == Times.Days.UNSAID);
    }

    /** Returns the most that can be compared of these and the others. */
    public Detail sharedWith(TimeValues others) {
        Set<Times.Days> kinds = EnumSet.noneOf(Times.Days.class);
        boolean clocked = true;
        for (TimeValues side : List.of(this, others)) {
            for (Map.Entry<String, Times> cell : side.byText.entrySet()) {
                kinds.add(cell.getValue().days());
                clocked &= cell.getValue().isClocked(cell.getKey());
            }
        }
        return new Detail(kinds.stream().findFirst().orElse(Times.Days.UNSAID), clocked);
    }

    /** What is compared of two times: so much of the day, and perhaps the time of day. */
    public record Detail(Times.Days days, boolean clock) {}

    /** Returns a number for each day or start in a cell, which is greater for a later one. None if it is no time of that detail. */
    public List<Long> points(String text, Detail detail) {
        Times times = byText.get(text);
        boolean comparable = times != null
                && (detail.days == Times.Days.UNSAID
                        ? times.isClocked(text)
                        : times.days() == detail.days
                                || (times.days() == Times.Days.DATED && detail.days != Times.Days.NUMBERED));
        List<Long> points = new ArrayList<>();
        for (Interval interval : times != null && comparable ? times.of(text) : List.<Interval>of()) {
            long minute = detail.clock || detail.days == Times.Days.UNSAID
                    ? Math.floorMod(interval.start(), Interval.DAY)
                    : 0;
            interval.days().forEach(day -> {
                LocalDate date = LocalDate.ofEpochDay(day);
                long number = switch (detail.days) {
                    case UNSAID -> 0;
                    case OF_THE_WEEK -> date.getDayOfWeek().getValue();
                    case WITHOUT_YEAR -> 32L * date.getMonthValue() + date.getDayOfMonth();
                    case NUMBERED, DATED -> day;
                };
                points.add(number * Interval.DAY + minute);
            });
        }
        return points;
    }
}
