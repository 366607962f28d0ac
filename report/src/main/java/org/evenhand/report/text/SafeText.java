package org.evenhand.report.text;

import java.util.HexFormat;

/** Keeps a user's text from acting on the terminal that shows it. */
public final class SafeText {
    private SafeText() {}

    /** Returns the text on one line, with each character that could move the cursor or reorder text spelt out. */
    public static String of(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (!isActive(c)) {
                safe.append(c);
            } else if (c == '\n') {
                safe.append("\\n");
            } else if (c == '\t') {
                safe.append("\\t");
            } else {
                safe.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return safe.toString();
    }

    /** Returns whether a character is a control, a line or paragraph separator, or an override of direction. */
    public static boolean isActive(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
