package org.evenhand.instances.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Tidies what people type, and quotes lists of it in messages. */
public final class TypedText {
    /** How many of a list a message shows. */
    public static final int MAX_LISTED = 5;

    private TypedText() {}

    /** Returns the text without the blanks around it, no-break and zero-width spaces included. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** Returns the text trimmed, with one plain space between words and its accents composed. */
    public static String tidy(String text) {
        StringBuilder tidy = new StringBuilder(text.length());
        boolean ascii = true;
        boolean gap = false;
        for (int k = 0; k < text.length(); k++) {
            char letter = text.charAt(k);
            if (isSpace(letter)) {
                gap = tidy.length() > 0;
            } else {
                tidy.append(gap ? " " : "").append(letter);
                ascii &= letter < 128;
                gap = false;
            }
        }
        return ascii ? tidy.toString() : Normalizer.normalize(tidy, Normalizer.Form.NFC);
    }

    /** Returns a key that is the same for all ways to type a name: any spacing, case, width or typography. */
    public static String fold(String text) {
        String tidy = tidy(text);
        if (isAscii(tidy)) {
            return tidy.toLowerCase(Locale.ROOT);
        }
        return Normalizer.normalize(tidy, Normalizer.Form.NFKC)
                .replace('’', '\'')
                .replace('–', '-')
                .toLowerCase(Locale.ROOT);
    }

    public static boolean isAscii(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) > 127) {
                return false;
            }
        }
        return true;
    }

    /** Returns the first few names in quotes, and how many more there are. */
    public static String some(List<String> names) {
        List<String> quoted = new ArrayList<>();
        for (String name : names.subList(0, Math.min(names.size(), MAX_LISTED))) {
            quoted.add(Location.quote(name));
        }
        int more = names.size() - quoted.size();
        return String.join(", ", quoted) + (more > 0 ? " and " + more + " more" : "");
    }

    public static boolean isSpace(char letter) {
        return letter <= ' '
                ? Character.isWhitespace(letter)
                : letter > 127 && (Character.isSpaceChar(letter) || letter == '\u200B' || letter == '\uFEFF');
    }
}
