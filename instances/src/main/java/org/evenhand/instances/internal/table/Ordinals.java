package org.evenhand.instances.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the place that a header asks for or a cell gives, as in "Choice 2", "2nd", "Zweitwunsch" and "2e choix". */
public final class Ordinals {
    private static final int MAX_LENGTH = 500;

    /** Digits with the letters or the full stop that follow them at once; or a word. */
    private static final Pattern TOKEN = Pattern.compile("(\\d+)(\\.?\\p{L}{1,4}(?!\\p{L})|\\.)?|\\p{L}+");

    /** A place, and the tokens that say so, from the first to just past the last. */
    private record Found(int place, int from, int to) {}

    /** A word, or a number with its ending; the number is 0 in a word. */
    private record Token(int number, String letters) {}

    private final WordList list = WordList.get();
    private final List<Token> tokens = new ArrayList<>();

    private Ordinals(String text) {
        Matcher token = TOKEN.matcher(text.length() > MAX_LENGTH ? "" : WordList.answer(text));
        while (token.find()) {
            String digits = token.group(1);
            if (digits == null || digits.length() > 6) {
                tokens.add(new Token(0, token.group()));
            } else if (isChoice(token.group().substring(digits.length()).replace(".", ""))) {
                tokens.add(new Token(Integer.parseInt(digits), "."));
                tokens.add(new Token(0, token.group().substring(digits.length()).replace(".", "")));
            } else {
                tokens.add(new Token(Integer.parseInt(digits), token.group().substring(digits.length())));
            }
        }
    }

    /** Returns the place that a header asks for anywhere in its text, or 0. */
    public static int inHeader(String header) {
        Ordinals ordinals = new Ordinals(header);
        Found found = ordinals.find();
        if (found != null) {
            return found.place;
        }
        // A lone "1e" may be an item among 1a and 1b.
        boolean lone =
                ordinals.tokens.size() == 1 && ordinals.tokens.get(0).letters.length() > 1;
        return lone ? ordinals.ordinal(0) : 0;
    }

    /** Returns the first ordinal in a header, as in "your 2nd preferred topic", or 0. */
    static int anywhere(String header) {
        Ordinals ordinals = new Ordinals(header);
        return IntStream.range(0, ordinals.tokens.size())
                .filter(k -> ordinals.tokens.get(k).letters.length() > 1)
                .map(ordinals::ordinal)
                .filter(place -> place > 0)
                .findFirst()
                .orElse(0);
    }

    /** Returns the place that a cell gives if it says nothing else, or 0. */
    static int inCell(String cell) {
        Ordinals ordinals = new Ordinals(cell);
        List<Token> tokens = ordinals.tokens;
        if (tokens.size() == 1 && tokens.get(0).number > 0 && cell.matches("#\\d+|\\d+\\.?[ºª°]")) {
            return tokens.get(0).number;
        }
        Found found = ordinals.find();
        if (found != null) {
            return found.from == 0 && found.to == tokens.size() ? found.place : 0;
        }
        return tokens.size() == 1 && Character.isLetterOrDigit(cell.charAt(0)) ? ordinals.ordinal(0) : 0;
    }

    private @Nullable Found find() {
        for (int k = 0; k < tokens.size(); k++) {
            int at = k + 1 < tokens.size() && list.has(WordKind.IDENTIFIER, word(k + 1)) ? k + 2 : k + 1;
            boolean numbered = at < tokens.size()
                    && tokens.get(at).number > 0
                    && tokens.get(at).letters.length() < 2;
            // A compound is more often followed by a year than by a place beyond 99.
            if (numbered
                    && (list.has(WordKind.CHOICE, word(k)) || (isChoice(word(k)) && tokens.get(at).number < 100))) {
                return new Found(tokens.get(at).number, k, at + 1);
            }
        }
        for (int k = 0; k < tokens.size(); k++) {
            for (String ending : list.all(WordKind.CHOICE_ENDING)) {
                String word = word(k);
                int place = word.endsWith(ending) ? spelt(word.substring(0, word.length() - ending.length())) : 0;
                if (place > 0) {
                    return new Found(place, k, k + 1);
                }
            }
            int place = k + 1 < tokens.size() ? beforeChoice(k) : 0;
            if (place > 0) {
                return new Found(place, k, k + 2);
            }
        }
        return null;
    }

    private int beforeChoice(int k) {
        Token token = tokens.get(k);
        boolean choice = isChoice(word(k + 1));
        if (!choice && !list.has(WordKind.PLACE, word(k + 1))) {
            return 0;
        }
        if (token.number == 0) {
            return spelt(token.letters);
        }
        return !token.letters.isEmpty() || (k == 0 && choice) ? token.number : 0;
    }

    private int ordinal(int k) {
        Token token = tokens.get(k);
        if (token.number == 0) {
            return list.position(WordKind.ORDINALS, token.letters);
        }
        return list.has(WordKind.ORDINAL_ENDING, token.letters) ? token.number : 0;
    }

    private int spelt(String word) {
        return Math.max(list.position(WordKind.ORDINALS, word), list.position(WordKind.ORDINAL_STEMS, word));
    }

    private boolean isChoice(String word) {
        for (String ending : list.all(WordKind.CHOICE_ENDING)) {
            if (word.endsWith(ending)) {
                return true;
            }
        }
        return list.has(WordKind.CHOICE, word);
    }

    private String word(int k) {
        return tokens.get(k).number == 0 ? tokens.get(k).letters : "";
    }
}
