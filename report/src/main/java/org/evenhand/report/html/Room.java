package org.evenhand.report.html;

import java.util.List;

/** How much detail a page may hold. A page that comes out too large is made again with half the room. */
record Room(int halvings) {
    static final Room FULL = new Room(0);

    Room halved() {
        return new Room(halvings + 1);
    }

    /** Returns what is left of an allowance of {@code full}, which is at least 1. */
    int of(int full) {
        return Math.max(1, full >> halvings);
    }

    /** Returns as many of the first members as fit an allowance of {@code full}. */
    <T> List<T> first(List<T> members, int full) {
        return members.subList(0, Math.min(members.size(), of(full)));
    }
}
