package org.evenhand.instances.internal.preflib;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.TierBuffer;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Ranking;

/** Parses lines such as {@code 2: 3,{1,4},2}, or {@code 2,3,{1,4},2} in the legacy format. */
final class OrderParser {
    /** A ranking that {@code count} voters share; in a .cat file, {@code entries} has each tier's category. */
    record CountedOrder(long count, Ranking ranking, List<Integer> entries, List<String> conflicts, Location place) {}

    private static final char END = '\n';
    private static final long TOO_LARGE = 1_000_000_000_000L;

    private final PrefLibHeader header;
    private final Draft draft;
    private final TierBuffer row = new TierBuffer();
    private final boolean[] isConflict;
    private final int unrankedEntry;
    private String line = "";
    private Location place;
    private int at;

    OrderParser(PrefLibHeader header, Draft draft) {
        this.header = header;
        this.draft = draft;
        this.place = draft.origin;
        this.unrankedEntry = header.unrankedEntry();
        this.isConflict = new boolean[header.categories.size()];
        for (int entry = 0; entry < isConflict.length; entry++) {
            isConflict[entry] = header.isConflict(entry);
        }
    }

    CountedOrder parse(String text, Location where) {
        line = text;
        place = where;
        at = 0;
        long count = number("the number of voters");
        if (!skip(header.legacy ? ',' : ':') && !(header.legacy && peek() == END)) {
            throw unexpected(header.legacy ? "a comma" : "a colon after the number of voters");
        }
        List<String> conflicts = new ArrayList<>();
        List<Integer> entries = new ArrayList<>();
        for (int entry = 0; peek() != END; entry++) {
            if (isConflict.length > 0 && entry >= isConflict.length) {
                throw place.error("This line has more categories than the " + isConflict.length + " that are named.");
            }
            boolean ranks = false;
            if (skip('{')) {
                while (!skip('}')) {
                    ranks |= readItem(entry, conflicts);
                    if (!skip(',') && peek() != '}') {
                        throw unexpected("a comma or }");
                    }
                }
            } else {
                ranks = readItem(entry, conflicts);
            }
            row.endTier();
            if (ranks && header.isCategorical()) {
                entries.add(entry);
            }
            if (!skip(',') && peek() != END) {
                throw unexpected("a comma");
            }
        }
        return new CountedOrder(count, row.finish(), entries, conflicts, place);
    }

    /** Returns whether the item joins the ranking. */
    private boolean readItem(int entry, List<String> conflicts) {
        long id = number("an item's id");
        int item = header.item(id);
        if (item < 0) {
            throw place.error("The id " + id + " is never declared; name it in the header, or correct it.");
        }
        if (isConflict.length > 0 && isConflict[entry]) {
            conflicts.add(draft.items.name(item));
            return false;
        }
        if (entry == unrankedEntry) {
            return false;
        }
        boolean fresh = row.add(item);
        if (!fresh) {
            draft.warnings.add(
                    "repeated item",
                    place,
                    Location.quote(draft.items.name(item)) + " (id " + id
                            + ") is ranked twice; its first place counts.");
        }
        return fresh;
    }

    private long number(String what) {
        if (!isDigit(peek())) {
            throw unexpected(what);
        }
        long value = 0;
        for (; at < line.length() && isDigit(line.charAt(at)); at++) {
            value = 10 * value + (line.charAt(at) - '0');
            if (value >= TOO_LARGE) {
                throw place.error("The number at column " + (at + 1) + " is far above the limit for " + what + ".");
            }
        }
        return value;
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    private boolean skip(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private char peek() {
        while (at < line.length() && TypedText.isSpace(line.charAt(at))) {
            at++;
        }
        return at < line.length() ? line.charAt(at) : END;
    }

    private InvalidInputException unexpected(String expected) {
        String found = at < line.length() ? Location.quote(line.substring(at, Math.min(at + 12, line.length()))) : "";
        return place.error("Expected " + expected + " at column " + (at + 1)
                + (found.isEmpty() ? ", where the line ends." : ", not " + found + "."));
    }
}
