package org.evenhand.cli.options;

import java.time.Duration;
import org.evenhand.report.answer.TimeLimit;

/** The value of an option that takes a length of time. */
public final class TimeWords extends Typed<Duration> {
    @Override
    Duration parse(String typed) {
        return TimeLimit.parse(typed);
    }
}
