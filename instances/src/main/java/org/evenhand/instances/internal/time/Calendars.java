package org.evenhand.instances.internal.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** Writes one person's items as an iCalendar file (RFC 5545). The times have no zone, so they show as they were typed. */
public final class Calendars {
    private static final int LINE_OCTETS = 75;
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

    private final StringBuilder text = new StringBuilder();

    private Calendars() {}

    /** An event keeps its id from run to run, so that a second import does not double it. */
    public static String of(String agent, List<String> items, Times times) {
        Calendars calendar = new Calendars();
        calendar.lines("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Evenhand//EN", "X-WR-CALNAME:" + escaped(agent));
        for (String item : items) {
            for (Interval interval : times.of(item)) {
                calendar.lines(
                        "BEGIN:VEVENT",
                        "UID:"
                                + UUID.nameUUIDFromBytes(
                                        (agent + "\n" + item + "\n" + interval.start()).getBytes(UTF_8)),
                        "DTSTAMP:" + MOMENT.format(LocalDateTime.now(ZoneOffset.UTC)) + "Z",
                        "SUMMARY:" + escaped(item),
                        "DTSTART" + moment(interval.start(), interval));
                if (interval.end() > interval.start()) {
                    calendar.lines("DTEND" + moment(interval.end(), interval));
                }
                calendar.lines("END:VEVENT");
            }
        }
        calendar.lines("END:VCALENDAR");
        return calendar.text.toString();
    }

    private static String moment(long minutes, Interval interval) {
        String moment = MOMENT.format(LocalDateTime.ofEpochSecond(60 * minutes, 0, ZoneOffset.UTC));
        return interval.wholeDays() ? ";VALUE=DATE:" + moment.substring(0, moment.indexOf('T')) : ":" + moment;
    }

    private static String escaped(String name) {
        return name.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cc}", " ");
    }

    /** A long line goes on after a space on the next, and no letter is cut in two. */
    private void lines(String... lines) {
        for (String line : lines) {
            int octets = 0;
            for (int letter : line.codePoints().toArray()) {
                int size = Character.toString(letter).getBytes(UTF_8).length;
                if (octets + size > LINE_OCTETS) {
                    text.append("\r\n ");
                    octets = 1;
                }
                text.appendCodePoint(letter);
                octets += size;
            }
            text.append("\r\n");
        }
    }
}
