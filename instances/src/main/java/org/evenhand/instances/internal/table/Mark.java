package org.evenhand.instances.internal.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.TypedText;

/**
 * What a cell says of one item for one agent.
 *
 * @param level a rank, or a bid's place on the scale, from 1 for the keenest
 * @param number the number, as typed
 * @param conflict whether the cell forbids the item, with or without a value
 */
record Mark(Kind kind, int level, String number, boolean conflict) {
    enum Kind {
        BLANK,
        NUMBER,
        RANK,
        BID,
        TEXT
    }

    private static final Set<String> BLANKS = Set.of("", "-", "--", "–", "—", "n/a", "na", "nan", "null");
    private static final List<Set<String>> BIDS = List.of(
            Set.of("very high", "eager", "strong yes"),
            Set.of("yes", "y", "high", "willing", "want", "interested", "true"),
            Set.of("maybe", "in a pinch", "if needed", "if need be"),
            Set.of("neutral", "no answer", "no bid", "indifferent"),
            Set.of("no", "n", "low", "not willing", "unwilling", "not interested", "false"),
            Set.of("very low", "strong no"));
    private static final Pattern CONFLICT = Pattern.compile("(\\S+ )?(?:conflicts?(?: of interest)?|coi|forbidden)");
    private static final Pattern RANK = Pattern.compile("(?:(?:choice|rank|preference) ?#?|#)(\\d{1,6})"
            + "|(\\d{1,6})\\.? (?:choice|preference)|(\\w+)(?: (?:choice|preference|place|pick|priority))?");
    private static final Pattern LABELLED = Pattern.compile(
            "(\\d+) ?[-=:(] ?(?:the )?" + "(?:best|worst|most|least|highest|lowest|top|first|last|favou?rite)\\b.*");

    /** Returns whether a cell is empty or holds only a sign for "nothing". */
    static boolean isBlank(String cell) {
        return cell.length() <= 4 && BLANKS.contains(TypedText.fold(cell));
    }

    static Mark of(String cell) {
        String text = TypedText.fold(cell);
        Matcher conflict = CONFLICT.matcher(text);
        if (conflict.matches()) {
            String value = conflict.group(1) == null ? "" : conflict.group(1).strip();
            Kind kind = value.isEmpty() ? Kind.BLANK : Numbers.isNumber(value) ? Kind.NUMBER : Kind.TEXT;
            return new Mark(kind, 0, value, kind != Kind.TEXT);
        }
        if (BLANKS.contains(text) || Numbers.isNumber(text)) {
            return new Mark(BLANKS.contains(text) ? Kind.BLANK : Kind.NUMBER, 0, text, false);
        }
        Matcher labelled = LABELLED.matcher(text);
        if (labelled.matches()) {
            return new Mark(Kind.NUMBER, 0, labelled.group(1), false);
        }
        for (int level = 0; level < BIDS.size(); level++) {
            if (BIDS.get(level).contains(text.replace('_', ' '))) {
                return new Mark(Kind.BID, level + 1, "", false);
            }
        }
        int rank = rank(text);
        return new Mark(rank > 0 ? Kind.RANK : Kind.TEXT, rank, "", false);
    }

    boolean isValue() {
        return conflict || (kind != Kind.BLANK && kind != Kind.TEXT);
    }

    private static int rank(String text) {
        Matcher rank = RANK.matcher(text);
        if (!rank.matches()) {
            return 0;
        }
        String digits = rank.group(1) == null ? rank.group(2) : rank.group(1);
        return digits == null ? Vocabulary.ordinal(rank.group(3)) : Integer.parseInt(digits);
    }
}
