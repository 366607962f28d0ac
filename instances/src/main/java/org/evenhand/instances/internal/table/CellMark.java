package org.evenhand.instances.internal.table;

import java.util.Arrays;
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
public record CellMark(CellKind kind, int level, String number, boolean conflict) {
    /** What sort of thing a cell holds. */
    public enum CellKind {
        BLANK,
        NUMBER,
        RANK,
        BID,
        TEXT
    }

    /** The level of a bid that is neither for nor against. */
    static final int NEUTRAL = WordKind.BIDS.indexOf(WordKind.NEUTRAL) + 1;

    static final CellMark TEXT = new CellMark(CellKind.TEXT, 0, "", false);

    private static final int MAX_WORDS_LENGTH = 60;
    private static final Set<String> BLANKS = Set.of("", "-", "--", "–", "—", "n/a", "#n/a", "na", "nan", "null");
    private static final Pattern LABELLED = Pattern.compile("(\\d+) ?[-=:(] ?(\\p{L}.*)");

    /** Returns whether a cell is empty or holds only a sign for "nothing". */
    public static boolean isBlank(String cell) {
        return cell.length() <= 4 && BLANKS.contains(TypedText.fold(cell));
    }

    public static CellMark of(String cell) {
        String text = TypedText.fold(cell);
        if (BLANKS.contains(text) || Numbers.isNumber(text)) {
            return new CellMark(BLANKS.contains(text) ? CellKind.BLANK : CellKind.NUMBER, 0, text, false);
        }
        Matcher labelled = LABELLED.matcher(text);
        if (labelled.matches() && opensWithExtreme(labelled.group(2))) {
            return new CellMark(CellKind.NUMBER, 0, labelled.group(1), false);
        }
        return text.length() > MAX_WORDS_LENGTH ? TEXT : ofWords(text, TypedText.trim(cell));
    }

    public boolean isValue() {
        return conflict || (kind != CellKind.BLANK && kind != CellKind.TEXT);
    }

    /** Returns the rank that the cell could be, or 0. */
    int rank() {
        boolean whole =
                kind == CellKind.NUMBER && number.length() < 7 && number.chars().allMatch(Character::isDigit);
        return kind == CellKind.RANK ? level : whole ? Integer.parseInt(number) : 0;
    }

    /** Returns whether this is a "no" or a 0. */
    public boolean isDenial() {
        return kind == CellKind.BID ? level > NEUTRAL : kind == CellKind.NUMBER && number.matches("0([.,]0*)?");
    }

    private static CellMark ofWords(String text, String typed) {
        WordList list = WordList.get();
        String answer = WordList.answer(text);
        for (int level = 1; level <= WordKind.BIDS.size(); level++) {
            if (list.has(WordKind.BIDS.get(level - 1), answer)) {
                return new CellMark(CellKind.BID, level, "", false);
            }
        }
        String words = WordList.words(answer);
        if (list.has(WordKind.CONFLICT, words) || list.has(WordKind.UNKNOWN, words)) {
            return new CellMark(CellKind.BLANK, 0, "", list.has(WordKind.CONFLICT, words));
        }
        String[] parts = text.split(" ", 2);
        if (parts.length == 2 && list.has(WordKind.CONFLICT, WordList.words(parts[1])) && Numbers.isNumber(parts[0])) {
            return new CellMark(CellKind.NUMBER, 0, parts[0], true);
        }
        int rank = mayBeRank(words) ? Ordinals.inCell(typed) : 0;
        return rank > 0 ? new CellMark(CellKind.RANK, rank, "", false) : TEXT;
    }

    /** Most text is names, which this rules out cheaply: a rank has three words at most, as in "choice no 2". */
    private static boolean mayBeRank(String words) {
        int second = words.indexOf(' ', words.indexOf(' ') + 1);
        return second < 0 || words.indexOf(' ', second + 1) < 0;
    }

    private static boolean opensWithExtreme(String label) {
        WordList list = WordList.get();
        return Arrays.stream(WordList.words(label).split(" "))
                .filter(word -> !list.has(WordKind.FILLER, word))
                .limit(1)
                .anyMatch(word -> list.has(WordKind.BEST, word)
                        || list.has(WordKind.WORST, word)
                        || list.has(WordKind.EXTREME, word));
    }
}
