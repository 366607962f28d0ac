package org.evenhand.instances.internal.time;

/**
 * A stretch of time, in minutes from the start of 1970 on the local clock. The end is not part of it.
 *
 * @param end the start, where none was given
 * @param wholeDays whether only days were given
 */
public record Interval(long start, long end, boolean wholeDays) {
    static final int DAY = 24 * 60;

    /** An item with no end is going on in its first minute. */
    long past() {
        return Math.max(end, start + 1);
    }

    long day() {
        return Math.floorDiv(start, DAY);
    }
}
