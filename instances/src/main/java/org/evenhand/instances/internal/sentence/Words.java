package org.evenhand.instances.internal.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sentence.Sentence.Whose;
import org.evenhand.verifier.InvalidInputException;

/** Cuts a sentence into words, quoted names, commas and signs, in one pass. */
final class Words {
    /** A word processor curls the quotes. Each opening one has those that may close it. */
    private static final String OPENING = "\"'“‘„«";

    private static final List<String> CLOSING = List.of("\"", "'", "”\"", "’'", "“”\"", "»");
    private static final String SIGNS = "=!<>≠≤≥";

    enum Sort {
        BARE,
        QUOTED,
        SIGN,
        COMMA,
        END
    }

    /** A word, and the characters that it takes, from 0. */
    record Word(Sort sort, Whose whose, String text, int from, int to) {
        boolean is(String keyword) {
            return sort == Sort.BARE && whose == Whose.UNSAID && text.equalsIgnoreCase(keyword);
        }
    }

    private final String text;
    private int at;

    private Words(String text) {
        this.text = text;
    }

    /** Returns the words, and last one of the sort END. */
    static List<Word> of(String text) {
        Words cutter = new Words(text);
        List<Word> words = new ArrayList<>();
        while (cutter.at < text.length()) {
            if (TypedText.isSpace(text.charAt(cutter.at))) {
                cutter.at++;
            } else {
                words.add(cutter.next());
            }
        }
        words.add(new Word(Sort.END, Whose.UNSAID, "", text.length(), text.length()));
        return words;
    }

    private Word next() {
        int from = at;
        if (text.charAt(at) == ',') {
            return new Word(Sort.COMMA, Whose.UNSAID, ",", from, ++at);
        }
        while (at < text.length() && SIGNS.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        if (at > from) {
            return new Word(Sort.SIGN, Whose.UNSAID, text.substring(from, at), from, at);
        }
        Whose whose = prefix();
        int quote = OPENING.indexOf(text.charAt(at));
        if (quote >= 0) {
            return new Word(Sort.QUOTED, whose, quoted(CLOSING.get(quote)), from, at);
        }
        int start = at;
        while (at < text.length() && continuesWord()) {
            at++;
        }
        return new Word(Sort.BARE, whose, text.substring(start, at), from, at);
    }

    private Whose prefix() {
        for (Whose whose : List.of(Whose.AGENT, Whose.ITEM, Whose.PAIR)) {
            String prefix = whose.name().toLowerCase(Locale.ROOT) + ".";
            if (text.regionMatches(true, at, prefix, 0, prefix.length()) && at + prefix.length() < text.length()) {
                at += prefix.length();
                return whose;
            }
        }
        return Whose.UNSAID;
    }

    /** A comma between digits is part of a number, and an apostrophe within a word is part of the word. */
    private boolean continuesWord() {
        char letter = text.charAt(at);
        if (letter == ',') {
            return Character.isDigit(text.charAt(at - 1))
                    && at + 1 < text.length()
                    && Character.isDigit(text.charAt(at + 1));
        }
        return !TypedText.isSpace(letter) && SIGNS.indexOf(letter) < 0;
    }

    /** A closing quote that is doubled stands for itself. */
    private String quoted(String closing) {
        int from = at++;
        StringBuilder inside = new StringBuilder();
        while (at < text.length()) {
            char letter = text.charAt(at++);
            if (closing.indexOf(letter) >= 0) {
                if (at == text.length() || text.charAt(at) != letter) {
                    return inside.toString();
                }
                at++;
            }
            inside.append(letter);
        }
        throw new InvalidInputException("At position " + (from + 1) + ", a quote opens and never closes; close it.");
    }
}
