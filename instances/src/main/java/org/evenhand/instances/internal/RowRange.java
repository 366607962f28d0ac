package org.evenhand.instances.internal;

import java.io.Serializable;

/** Some rows of a file, by the numbers that an editor or a spreadsheet shows. Both ends are included. */
public record RowRange(long from, long to) implements Serializable {
    /** The end of a range that runs to the last row. */
    public static final long END = Integer.MAX_VALUE;

    public static final RowRange ALL = new RowRange(1, END);

    /** Returns the range as it is typed: 3, 3-5 or 3-. */
    @Override
    public String toString() {
        return from == to ? "" + from : from + "-" + (to == END ? "" : to);
    }
}
