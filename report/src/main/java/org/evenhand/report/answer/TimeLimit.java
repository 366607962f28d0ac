package org.evenhand.report.answer;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.option.ValueSyntax;

/** Reads a length of time such as {@code 500ms}, {@code 2.5s} or {@code 1h30m}. A bare number is seconds. */
public final class TimeLimit extends ValueSyntax<Duration> {

    public static final TimeLimit SYNTAX = new TimeLimit();

    private static final String PART = "\\G([0-9]+(?:\\.[0-9]*)?|\\.[0-9]+) ?(ms|min|sec|s|m|h|d|$) ?";

    private TimeLimit() {
        super("TIME");
    }

    @Override
    public Object json(Duration time) {
        return BigDecimal.valueOf(time.toNanos(), 9).stripTrailingZeros().toPlainString() + "s";
    }

    /** Returns the seconds. */
    @Override
    public Object recorded(Duration time) {
        return time.toNanos() / 1e9;
    }

    @Override
    public Duration parse(String typed) {
        Matcher part = Pattern.compile(PART).matcher(typed.toLowerCase(Locale.ROOT));
        double nanos = 0;
        int end = 0;
        while (part.find() && (end == 0 || !part.group(2).isEmpty())) {
            nanos += Double.parseDouble(part.group(1)) * nanosIn(part.group(2));
            end = part.end();
        }
        if (end == 0 || end < typed.length()) {
            throw refusal(typed, "a time such as 500ms, 10s, 5m or 2h");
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
