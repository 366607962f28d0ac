package org.evenhand.instances.internal.time;

import java.util.stream.LongStream;

/**
 * A stretch of time, in minutes from the start of 1970 on the local clock. The end is not part of it.
 *
 * @param end the start, where none was given
 * @param wholeDays whether only days were given
 */
public record Interval(long start, long end, boolean wholeDays) {
    public static final int DAY = 24 * 60;

    /** An item with no end is going on in its first minute. */
    long past() {
        return Math.max(end, start + 1);
    }

    long day() {
        return Math.floorDiv(start, DAY);
    }

    /** Returns the days that it fills, or else the one on which it starts. */
    LongStream days() {
        return LongStream.rangeClosed(day(), wholeDays ? end / DAY - 1 : day());
    }
}
