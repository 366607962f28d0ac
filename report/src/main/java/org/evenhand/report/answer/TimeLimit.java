package org.evenhand.report.answer;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.verifier.InvalidInputException;

/** Reads a length of time such as {@code 500ms}, {@code 2.5s} or {@code 1h30m}. A bare number is seconds. */
public final class TimeLimit {
    private static final Pattern PART =
            Pattern.compile("\\G([0-9]+(?:\\.[0-9]*)?|\\.[0-9]+) ?(ms|min|sec|s|m|h|d|$) ?");

    private TimeLimit() {}

    public static Duration parse(String typed) {
        Matcher part = PART.matcher(typed.toLowerCase(Locale.ROOT));
        double nanos = 0;
        int end = 0;
        while (part.find() && (end == 0 || !part.group(2).isEmpty())) {
            nanos += Double.parseDouble(part.group(1)) * nanosIn(part.group(2));
            end = part.end();
        }
        if (end == 0 || end < typed.length()) {
            throw new InvalidInputException("\"" + typed + "\" is not a time such as 500ms, 10s, 5m or 2h.");
        }
        return Duration.ofNanos(Math.round(nanos));
    }

    private static double nanosIn(String unit) {
        return switch (unit) {
            case "ms" -> 1e6;
            case "m", "min" -> 60e9;
            case "h" -> 3600e9;
            case "d" -> 86400e9;
            default -> 1e9;
        };
    }
}
