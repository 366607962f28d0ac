package org.evenhand.instances.internal.time;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.instances.internal.time.Meetings.Convention;
import org.evenhand.instances.internal.time.TimeWords.ClockPiece;
import org.evenhand.instances.internal.time.TimeWords.DatePiece;
import org.evenhand.instances.internal.time.TimeWords.DayPiece;
import org.evenhand.instances.internal.time.TimeWords.OtherPiece;
import org.evenhand.instances.internal.time.TimeWords.Piece;
import org.evenhand.instances.internal.time.Times.Days;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of a whole list, since one row cannot tell 3/4 from 4/3. Of the conventions under which every row
 * makes sense, it takes the one that puts the rows closest together.
 */
public final class TimeCells {
    /** One item's pieces, and the days of the week that stood beside its dates. */
    private record Row(List<Piece> start, List<Piece> end, int minutes, List<Integer> weekdays) {}

    private final Map<String, Row> rows = new LinkedHashMap<>();
    private @Nullable String unreadable;
    private boolean guessed;

    /** Returns whether a cell holds days or times of day, and no other word. */
    public static boolean isTime(String cell) {
        List<Piece> pieces = TimeWords.of(cell);
        return !pieces.contains(new OtherPiece(false))
                && pieces.stream().anyMatch(piece -> !(piece instanceof OtherPiece));
    }

    /** Returns whether a cell holds a day or more than a bare number. Periods 1, 2 and 3 are no times of day. */
    public static boolean isPlainlyTime(String cell) {
        return TimeWords.of(cell).stream()
                .anyMatch(piece -> piece instanceof ClockPiece clock ? !clock.bare() : !(piece instanceof OtherPiece));
    }

    /** Adds an item by the text of its days and start, that of its end, and its duration. The last two may be missing. */
    public void add(String item, String start, String end, int minutes) {
        List<Piece> pieces = TimeWords.of(start);
        List<Integer> weekdays = pieces.stream()
                .flatMap(piece -> piece instanceof DayPiece day && day.ofWeek() ? Stream.of(day.day()) : Stream.empty())
                .toList();
        rows.put(item, new Row(dated(pieces), dated(TimeWords.of(end)), minutes, weekdays));
    }

    /** Adds an item whose name has a time among other words, and returns whether it has. A lone number there is no hour. */
    public boolean addName(String item) {
        List<Piece> all = dated(TimeWords.of(item));
        List<Piece> pieces = new ArrayList<>();
        for (int at = 0; at < all.size(); at++) {
            boolean ranged =
                    (isRange(all, at + 1) && isClock(all, at + 2)) || (isRange(all, at - 1) && isClock(all, at - 2));
            if (!(all.get(at) instanceof ClockPiece clock) || !clock.bare() || ranged) {
                pieces.add(all.get(at));
            }
        }
        rows.put(item, new Row(pieces, List.of(), 0, List.of()));
        return pieces.stream()
                .anyMatch(piece -> piece instanceof ClockPiece clock ? !clock.bare() : !(piece instanceof OtherPiece));
    }

    private static boolean isRange(List<Piece> pieces, int at) {
        return at >= 0 && at < pieces.size() && pieces.get(at).equals(new OtherPiece(true));
    }

    private static boolean isClock(List<Piece> pieces, int at) {
        return at >= 0 && at < pieces.size() && pieces.get(at) instanceof ClockPiece;
    }

    /** Beside a date, the day's name is only a check. */
    private static List<Piece> dated(List<Piece> pieces) {
        return pieces.stream().anyMatch(DatePiece.class::isInstance)
                ? pieces.stream().filter(piece -> !(piece instanceof DayPiece)).toList()
                : pieces;
    }

    /** Returns the times, or nothing if some row is {@link #unreadable}. */
    public Optional<Times> read() {
        Days days = null;
        for (Map.Entry<String, Row> row : rows.entrySet()) {
            Days own = daysOf(row.getValue());
            if (days != null && days != own) {
                unreadable = row.getKey();
                return Optional.empty();
            }
            days = own;
        }
        Map<String, List<Interval>> best = null;
        for (Convention convention : conventions(days)) {
            Map<String, List<Interval>> read = read(convention);
            guessed |= read != null && best != null && days == Days.DATED && !read.equals(best);
            best = read != null && (best == null || span(read) < span(best)) ? read : best;
        }
        return best == null || days == null ? Optional.empty() : Optional.of(new Times(best, days));
    }

    /** Returns an item whose time made no sense, alone or beside the others. */
    public Optional<String> unreadable() {
        return Optional.ofNullable(unreadable);
    }

    /** Returns the items with a time that says neither morning nor afternoon, and that was not taken as it stands. */
    public List<String> withGuessedHours(Times times) {
        return rows.entrySet().stream()
                .filter(row -> Stream.concat(row.getValue().start.stream(), row.getValue().end.stream())
                        .noneMatch(piece -> piece instanceof ClockPiece clock && clock.half() != ' '))
                .map(Map.Entry::getKey)
                .filter(item -> times.of(item).stream()
                        .anyMatch(each -> !each.wholeDays() && Math.floorMod(each.end(), Interval.DAY) / 60 > 12))
                .toList();
    }

    /** Returns whether the dates also made sense with day and month the other way round. */
    public boolean wasGuessed() {
        return guessed;
    }

    private List<Convention> conventions(@Nullable Days days) {
        boolean twelveHours = pieces().noneMatch(piece -> piece instanceof ClockPiece clock && clock.half() == 'h');
        boolean ambiguous = pieces().anyMatch(piece -> piece instanceof DatePiece date && date.ambiguous());
        // A common year, one that runs from summer to summer, and the same two with a 29 February.
        int[][] years = days == Days.WITHOUT_YEAR
                ? new int[][] {{2001, 1}, {2001, 8}, {2004, 1}, {2003, 8}}
                : new int[][] {{2001, 1}};
        List<Convention> conventions = new ArrayList<>();
        for (boolean dayFirst : ambiguous ? List.of(true, false) : List.of(true)) {
            for (int[] year : years) {
                conventions.add(new Convention(dayFirst, year[0], year[1], twelveHours));
            }
        }
        return conventions;
    }

    private Stream<Piece> pieces() {
        return rows.values().stream().flatMap(row -> Stream.concat(row.start.stream(), row.end.stream()));
    }

    private static Days daysOf(Row row) {
        for (Piece piece : Stream.concat(row.start.stream(), row.end.stream()).toList()) {
            if (piece instanceof DatePiece date) {
                return date.year() > 0 ? Days.DATED : Days.WITHOUT_YEAR;
            } else if (piece instanceof DayPiece day) {
                return day.ofWeek() ? Days.OF_THE_WEEK : Days.NUMBERED;
            }
        }
        return Days.UNSAID;
    }

    private @Nullable Map<String, List<Interval>> read(Convention convention) {
        Map<String, List<Interval>> read = new LinkedHashMap<>();
        for (Map.Entry<String, Row> entry : rows.entrySet()) {
            Row row = entry.getValue();
            try {
                List<Interval> intervals = Meetings.of(row.start, row.end, row.minutes, convention);
                int weekday = Math.floorMod(intervals.get(0).day() - Meetings.MONDAY, 7);
                if (daysOf(row) == Days.DATED && !row.weekdays.isEmpty() && !row.weekdays.contains(weekday)) {
                    throw new DateTimeException("That date is on another day of the week.");
                }
                read.put(entry.getKey(), intervals);
            } catch (DateTimeException noTime) {
                unreadable = entry.getKey();
                return null;
            }
        }
        return read;
    }

    private static long span(Map<String, List<Interval>> read) {
        LongSummaryStatistics starts = read.values().stream()
                .flatMap(List::stream)
                .mapToLong(Interval::start)
                .summaryStatistics();
        return starts.getMax() - starts.getMin();
    }
}
