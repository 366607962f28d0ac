package org.evenhand.instances.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.instances.format.Cells;

/** What a header says, by the {@link WordList}. Each test takes a header as it was typed. */
public final class Vocabulary {
    private static final List<String> PLURALS = List.of("", "s", "es", "e", "n", "en", "nen");

    /** As in Schüler/in, étudiant(e) and alumno/a. */
    private static final Pattern GENDER_ENDING = Pattern.compile("(?<=\\p{L}{4})[/(*:·]-?(in|innen|e|a|r)\\)?$");

    /** That is "/-innen)", and a line end of two characters. */
    private static final int LONGEST_ENDING = 10;

    private Vocabulary() {}

    /** Returns the header in lower case without accents, with one space for each run of punctuation. */
    public static String words(String header) {
        return WordList.words(header);
    }

    static Naming naming(String header) {
        String core = core(header);
        if (isOne(WordKind.PERSON, core) || is(WordKind.NAME, header) || joins(WordKind.PERSON, WordKind.NAME, core)) {
            return is(WordKind.USERNAME, header) && !core.equals("username") ? Naming.ACCOUNT : Naming.PERSON;
        }
        if (joins(WordKind.PERSON, WordKind.IDENTIFIER, core) && !isBookkeeping(header)) {
            return Naming.PERSON_ID;
        }
        if (mentions(WordKind.OTHER_PERSON, header)) {
            return Naming.NONE;
        }
        if (isNamePart(header) || (mentionsName(header) && !isItem(header))) {
            return Naming.SOME_NAME;
        }
        if (endsWith(WordKind.EMAIL, header) || endsWith(WordKind.USERNAME, header)) {
            return Naming.ACCOUNT;
        }
        return is(WordKind.ROW_NUMBER, header) ? Naming.ROW_NUMBER : Naming.NONE;
    }

    public static boolean isAgent(String header) {
        return naming(header).compareTo(Naming.ACCOUNT) >= 0;
    }

    public static boolean isUsername(String header) {
        return is(WordKind.USERNAME, header);
    }

    /** A lone "first" is a place and a lone "family" may be the agent, so these count only beside their other half. */
    private static boolean isNamePart(String header) {
        return (is(WordKind.GIVEN_NAME, header) || is(WordKind.FAMILY_NAME, header))
                && !WordList.get().has(WordKind.GIVEN_NAME, words(header) + " name")
                && !WordList.get().has(WordKind.FAMILY_NAME, words(header) + " name");
    }

    public static boolean isItem(String header) {
        String core = core(header);
        return isOne(WordKind.THING, core)
                || Stream.of(WordKind.NAME, WordKind.TITLE, WordKind.IDENTIFIER)
                        .anyMatch(kind -> joins(WordKind.THING, kind, core));
    }

    static boolean isTime(String header) {
        return is(WordKind.TIME, header);
    }

    /** Returns whether a column is a form's or a spreadsheet's own, and so no item even if it holds numbers. */
    public static boolean isBookkeeping(String header) {
        return header.equals("#")
                || Stream.of(WordKind.TIME, WordKind.ROW_NUMBER, WordKind.BOOKKEEPING, WordKind.TOTAL)
                        .anyMatch(kind -> is(kind, header));
    }

    public static boolean isRemark(String header) {
        return header.endsWith("?") || endsWith(WordKind.REMARK, header);
    }

    static boolean isValue(String header) {
        return cells(header) != Cells.AUTO || is(WordKind.VALUE, header);
    }

    /** Returns what a header says of the numbers below it. */
    static Cells cells(String header) {
        boolean ranks = mentions(WordKind.RANKS, header);
        return ranks == mentions(WordKind.SCORES, header) ? Cells.AUTO : ranks ? Cells.RANKS : Cells.SCORES;
    }

    /** Returns whether a header asks what somebody does not want. "No" may be a number, and "at least" a count. */
    static boolean refuses(String header) {
        String words = words(header).replaceAll("\\b(no|at least|au moins|al menos|last)\\b|(?<!n )\\bt\\b", "");
        return (mentions(WordKind.NEGATION, words) || mentions(WordKind.WORST, words))
                && !mentions(WordKind.CONDITION, words);
    }

    /** Returns whether a header says "conflict" and nothing that could change the meaning. */
    public static boolean isConflict(String header) {
        WordList list = WordList.get();
        String rest = Arrays.stream(words(header).replace("type", " type").split(" "))
                .filter(word -> !word.isEmpty() && !list.has(WordKind.CONFLICT_DETAIL, word))
                .collect(Collectors.joining(" "));
        return is(WordKind.CONFLICT, rest);
    }

    /** Returns whether the whole text is an entry of this kind, with or without its articles and spaces. */
    static boolean is(WordKind kind, String text) {
        WordList list = WordList.get();
        String words = words(text);
        String spaced = spaced(text);
        return list.has(kind, words)
                || list.has(kind, core(text, words))
                || (spaced.length() > text.length() && list.has(kind, words(spaced)));
    }

    /** Returns "Start Date" for "StartDate". */
    static String spaced(String text) {
        StringBuilder spaced = new StringBuilder();
        boolean afterLower = false;
        for (int k = 0; k < text.length(); k++) {
            char letter = text.charAt(k);
            int type = Character.getType(letter);
            spaced.append(afterLower && type == Character.UPPERCASE_LETTER ? " " : "")
                    .append(letter);
            afterLower = type == Character.LOWERCASE_LETTER;
        }
        return spaced.toString();
    }

    /** Returns whether any one word of the text is an entry of this kind. */
    static boolean mentions(WordKind kind, String text) {
        WordList list = WordList.get();
        return Arrays.stream(words(text).split(" ")).anyMatch(word -> list.has(kind, word));
    }

    static boolean endsWith(WordKind kind, String text) {
        String words = words(text);
        int from = 0;
        do {
            if (WordList.get().has(kind, words.substring(from))) {
                return true;
            }
            from = words.indexOf(' ', from) + 1;
        } while (from > 0);
        return false;
    }

    private static boolean mentionsName(String header) {
        WordList list = WordList.get();
        String words = words(header);
        String[] parts = words.split(" ", -1);
        boolean counts = list.all(WordKind.COUNT_OF).stream().anyMatch(start -> words.startsWith(start + " "));
        for (int k = 0; k < parts.length && !counts && !is(WordKind.USERNAME, header); k++) {
            boolean standsOut = k == 0 || k == parts.length - 1 || list.has(WordKind.FILLER, parts[k - 1]);
            if (standsOut && list.has(WordKind.NAME, parts[k])) {
                return true;
            }
        }
        return false;
    }

    private static String core(String header) {
        return core(header, words(header));
    }

    private static String core(String header, String words) {
        // The pattern is slow, and an ending is short.
        Matcher ending =
                GENDER_ENDING.matcher(header).region(Math.max(0, header.length() - LONGEST_ENDING), header.length());
        String[] parts = (ending.useTransparentBounds(true).find() ? words(header.substring(0, ending.start())) : words)
                .split(" ", -1);
        StringJoiner core = new StringJoiner(" ");
        for (int k = 0; k < parts.length; k++) {
            if (k == parts.length - 1 || !WordList.get().has(WordKind.FILLER, parts[k])) {
                core.add(parts[k]);
            }
        }
        return core.toString();
    }

    /** Takes a plural too, whose ending is also what joins the parts of a German or a Dutch compound. */
    private static boolean isOne(WordKind kind, String text) {
        WordList list = WordList.get();
        return PLURALS.stream()
                .anyMatch(end -> text.endsWith(end) && list.has(kind, text.substring(0, text.length() - end.length())));
    }

    /** As in "student id", "Matrikelnummer" and "nom élève". */
    private static boolean joins(WordKind subject, WordKind detail, String text) {
        for (String entry : WordList.get().all(detail)) {
            // A single letter after the subject tells one from another, as in "Student N".
            boolean after = entry.length() > 1
                    && text.endsWith(entry)
                    && isOne(
                            subject,
                            text.substring(0, text.length() - entry.length()).strip());
            if (after || (text.startsWith(entry + " ") && isOne(subject, text.substring(entry.length() + 1)))) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a cell is a poll's word for an option that somebody was never asked about. */
    public static boolean isUnknown(String cell) {
        return WordList.get().has(WordKind.UNKNOWN, words(cell));
    }

    public static boolean isParticipants(String header) {
        return is(WordKind.PARTICIPANTS, header);
    }
}
