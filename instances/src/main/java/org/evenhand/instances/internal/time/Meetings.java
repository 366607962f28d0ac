package org.evenhand.instances.internal.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.time.TimeWords.ClockPiece;
import org.evenhand.instances.internal.time.TimeWords.DatePiece;
import org.evenhand.instances.internal.time.TimeWords.DayPiece;
import org.evenhand.instances.internal.time.TimeWords.OtherPiece;
import org.evenhand.instances.internal.time.TimeWords.Piece;
import org.jspecify.annotations.Nullable;

/**
 * Puts the pieces of one item's time together. Days gather until a time of day is added to them, so "Mon, Wed 9-10" is two
 * meetings and "Mon 9-11; Thu 14-16" is two as well. Throws a {@link DateTimeException} on what is no time.
 */
final class Meetings {
    /** The day from which days without a date are counted. It is a Monday. */
    static final long MONDAY = LocalDate.of(2001, 1, 1).toEpochDay();

    private static final int LONGEST_RANGE = 1000;
    private static final int HALF_DAY = Interval.DAY / 2;

    /** Without "am" or "pm", and with no sign of a clock of 24 hours, nothing starts before this hour. */
    private static final int EARLIEST_HOUR = 7;

    /**
     * What a list leaves unsaid, and settles for all its rows alike.
     *
     * @param year that of a date without one; the months before {@code firstMonth} are in the next
     * @param twelveHours whether no time shows a clock of 24 hours
     */
    record Convention(boolean dayFirst, int year, int firstMonth, boolean twelveHours) {}

    private final Convention convention;
    private final List<Interval> intervals = new ArrayList<>();
    private final List<Long> days = new ArrayList<>();
    private @Nullable ClockPiece from;
    private @Nullable ClockPiece to;
    private @Nullable Long lastDay;
    private boolean daysFollow;
    private int duration;

    private Meetings(Convention convention) {
        this.convention = convention;
    }

    /** Takes the pieces of the days and the start, those of a separate end, and any duration in minutes. */
    static List<Interval> of(List<Piece> start, List<Piece> end, int duration, Convention convention) {
        Meetings meetings = new Meetings(convention);
        meetings.duration = duration;
        boolean ranging = false;
        for (Piece piece : start) {
            if (piece instanceof ClockPiece clock) {
                meetings.addClock(clock, ranging);
            } else if (!(piece instanceof OtherPiece)) {
                meetings.addDay(piece, ranging);
            }
            ranging = piece instanceof OtherPiece other && other.isRange();
        }
        for (Piece piece : end) {
            if (piece instanceof ClockPiece clock) {
                meetings.to = clock;
            } else if (!(piece instanceof OtherPiece)) {
                meetings.lastDay = meetings.dayAfter(piece);
            }
        }
        meetings.finish();
        return meetings.intervals;
    }

    private void addClock(ClockPiece clock, boolean ranging) {
        if (from != null && to == null && (ranging || lastDay != null)) {
            to = clock;
            return;
        }
        if (from != null) {
            List<Long> same = daysFollow ? List.of() : List.copyOf(days);
            finish();
            days.addAll(same);
        }
        from = clock;
        daysFollow = days.isEmpty();
    }

    private void addDay(Piece piece, boolean ranging) {
        if (ranging && !days.isEmpty() && from != null && to == null && !daysFollow) {
            lastDay = dayAfter(piece);
        } else if (ranging && !days.isEmpty() && (from == null || daysFollow)) {
            long last = dayAfter(piece);
            for (long day = days.get(days.size() - 1) + 1; day <= last; day++) {
                days.add(day);
            }
        } else {
            if (from != null && !daysFollow) {
                finish();
            }
            days.add(day(piece));
        }
    }

    /** Returns the day on which a range ends. From Friday, Monday is in the next week. */
    private long dayAfter(Piece piece) {
        long day = day(piece);
        long first = days.isEmpty() ? day : days.get(days.size() - 1);
        day += day < first && piece instanceof DayPiece named && named.ofWeek() ? 7 : 0;
        if (day < first || day > first + LONGEST_RANGE) {
            throw new DateTimeException("The range ends before it starts, or years later.");
        }
        return day;
    }

    private long day(Piece piece) {
        if (piece instanceof DayPiece named) {
            return MONDAY + named.day() - (named.ofWeek() ? 0 : 1);
        }
        DatePiece date = (DatePiece) piece;
        boolean dayFirst = convention.dayFirst || !date.ambiguous();
        int month = dayFirst ? date.second() : date.first();
        int year = date.year() > 0 ? date.year() : convention.year + (month < convention.firstMonth ? 1 : 0);
        return LocalDate.of(year, month, dayFirst ? date.first() : date.second())
                .toEpochDay();
    }

    private void finish() {
        if (days.isEmpty() && from == null) {
            throw new DateTimeException("There is neither a day nor a start.");
        }
        for (long day : days.isEmpty() ? List.of(lastDay == null ? MONDAY : lastDay) : days) {
            intervals.add(on(day));
        }
        days.clear();
        from = null;
        to = null;
        lastDay = null;
    }

    /** A workbook leaves out a time of 00:00, so a day beside a time of day stands for its beginning. */
    private Interval on(long day) {
        long midnight = day * Interval.DAY;
        if (from == null && to == null) {
            return new Interval(midnight, ((lastDay == null ? day : lastDay) + 1) * Interval.DAY, true);
        }
        int start = from == null ? 0 : start(from);
        long lastMidnight = lastDay == null ? midnight : lastDay * Interval.DAY;
        if (to == null) {
            return new Interval(midnight + start, Math.max(lastMidnight, midnight + start + duration), false);
        }
        long end = lastMidnight + minutes(to, to.half());
        if (to.half() == ' '
                && (convention.twelveHours || (from != null && from.half() != 'h' && from.hour() > to.hour()))) {
            for (end = lastMidnight + minutes(to, 'a'); end <= midnight + start; ) {
                end += HALF_DAY;
            }
        }
        return new Interval(midnight + start, end <= midnight + start ? end + Interval.DAY : end, false);
    }

    /** In "1-3pm" and "11-1pm", the start is the latest that is before the end. */
    private int start(ClockPiece clock) {
        if (clock.half() == ' ' && to != null && (to.half() == 'a' || to.half() == 'p')) {
            int sameHalf = minutes(clock, to.half());
            return sameHalf < minutes(to, to.half()) ? sameHalf : (sameHalf + HALF_DAY) % Interval.DAY;
        }
        boolean afternoon = clock.half() == ' ' && convention.twelveHours && clock.hour() < EARLIEST_HOUR;
        return minutes(clock, afternoon ? 'p' : clock.half());
    }

    private static int minutes(ClockPiece clock, char half) {
        // Those who plan a night write 25:30 for half past one.
        if (clock.hour() > 30 || clock.minute() > 59) {
            throw new DateTimeException("No clock shows that.");
        }
        int hour = clock.hour() > 12
                ? clock.hour()
                : half == 'a' ? clock.hour() % 12 : half == 'p' ? clock.hour() % 12 + 12 : clock.hour();
        return 60 * hour + clock.minute();
    }
}
