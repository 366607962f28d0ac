package org.evenhand.instances.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.evenhand.verifier.internal.Control;
import org.jspecify.annotations.Nullable;

/**
 * How a source's bytes become text. A byte-order mark decides; then the user; then UTF-8 if every byte fits it; then
 * Windows-1252 if the result looks right, which the note owns up to with a sample word. The whole file is tried first, so no character is ever
 * replaced.
 *
 * @param skipped the length of the byte-order mark
 */
record Decoding(Charset charset, int skipped, String note) {
    private static final int BUFFER = 1 << 13;
    private static final int MAX_ACCENTS_IN_A_ROW = 3;
    private static final String WESTERN_SIGNS = "\u00A0\u00AD–—‘’“”„…•€£¥¢§©®™°±×÷·«»¡¿½¼¾²´";

    /** What a trial decoding met: the first undecodable line, or 0, and the first word beyond ASCII before it. */
    private record Trial(long badLine, String sample) {}

    static Decoding of(NamedBytes source, @Nullable String requested) throws IOException {
        byte[] head;
        try (InputStream in = source.open()) {
            head = in.readNBytes(BUFFER);
        }
        Decoding known = marked(head);
        if (known == null) {
            known = requested == null ? wide(head) : plain(named(requested, source), 0);
        }
        Decoding first = known == null ? plain(StandardCharsets.UTF_8, 0) : known;
        Trial trial = first.attempt(source, false);
        if (trial.badLine == 0) {
            return first;
        }
        if (known == null && trial.sample.isEmpty()) {
            Charset western = Charset.forName("windows-1252");
            Trial second = plain(western, 0).attempt(source, true);
            if (second.badLine == 0) {
                return new Decoding(western, 0, "Windows-1252 text, as in " + Location.quote(second.sample));
            }
        }
        throw source.at(trial.badLine)
                .error(
                        "This is not valid {} text; save the file as UTF-8, or name its encoding with {}.",
                        first.charset.name(),
                        Control.of("encoding"));
    }

    Reader open(NamedBytes source) throws IOException {
        InputStream in = source.open();
        in.readNBytes(skipped);
        return new InputStreamReader(in, charset.newDecoder());
    }

    private static Decoding plain(Charset charset, int skipped) {
        return new Decoding(charset, skipped, charset.equals(StandardCharsets.UTF_8) ? "" : charset.name() + " text");
    }

    private static Charset named(String name, NamedBytes source) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw source.place()
                    .error("Unknown encoding " + Location.quote(name) + "; try UTF-8, windows-1250 or Shift_JIS.", e);
        }
    }

    private static @Nullable Decoding marked(byte[] head) {
        int first = ByteBuffer.wrap(Arrays.copyOf(head, 4)).getInt();
        if (head.length >= 4 && (first == 0xFFFE0000 || first == 0xFEFF)) {
            return plain(Charset.forName(first == 0xFEFF ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (first >>> 8 == 0xEFBBBF) {
            return plain(StandardCharsets.UTF_8, 3);
        }
        return switch (first >>> 16) {
            case 0xFFFE -> plain(StandardCharsets.UTF_16LE, 2);
            case 0xFEFF -> plain(StandardCharsets.UTF_16BE, 2);
            default -> null;
        };
    }

    /** Spots UTF-16 without a mark by the zero halves of its separators and Latin letters. */
    private static @Nullable Decoding wide(byte[] head) {
        int[] zeros = new int[2];
        for (int k = 0; k < head.length; k++) {
            zeros[k % 2] += head[k] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= head.length / 8) {
            return null;
        }
        return plain(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0);
    }

    private Trial attempt(NamedBytes source, boolean guessed) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer text = CharBuffer.allocate(2 * BUFFER);
        char[] letters = text.array();
        long line = 1;
        char previous = 0;
        int run = 0;
        String sample = "";
        try (InputStream in = source.open()) {
            in.readNBytes(skipped);
            for (int read = 0; read >= 0; ) {
                read = in.read(bytes.array(), bytes.position(), bytes.remaining());
                bytes.position(bytes.position() + Math.max(read, 0)).flip();
                CoderResult result = decoder.decode(bytes, text.clear(), read < 0);
                for (int k = 0, size = text.position(); k < size; k++) {
                    char letter = letters[k];
                    run = letter > 127 && Character.isLetter(letter) ? run + 1 : 0;
                    if (guessed && letter > 127 && !isWestern(previous, letter, run)) {
                        return new Trial(line, sample);
                    }
                    if (letter == 0) {
                        throw source.at(line)
                                .error(
                                        "This is not text: it holds a zero byte. Give JSON, PrefLib, CSV or a workbook.");
                    } else if (letter == '\r' || (letter == '\n' && previous != '\r')) {
                        line++;
                    } else if (letter > 127 && sample.isEmpty()) {
                        sample = wordAround(letters, k, size);
                    }
                    previous = letter;
                }
                if (result.isError()) {
                    return new Trial(line, sample);
                }
                bytes.compact();
            }
        }
        return new Trial(0, sample);
    }

    /** Any bytes decode as Windows-1252, but other code pages and stray UTF-8 give what no Western text holds. */
    private static boolean isWestern(char previous, char letter, int run) {
        boolean brokenUtf8 =
                previous == '\u00C2' || previous == '\u00C3' || (previous == '\u00E2' && letter == '\u20AC');
        if (brokenUtf8 || run > MAX_ACCENTS_IN_A_ROW) {
            return false;
        }
        boolean inWords = Character.isLetter(letter) && letter != 'ˆ' && letter != 'ƒ';
        return inWords
                ? !(Character.isUpperCase(letter) && Character.isLowerCase(previous))
                : WESTERN_SIGNS.indexOf(letter) >= 0;
    }

    private static String wordAround(char[] letters, int at, int size) {
        int from = at;
        int to = at + 1;
        while (from > 0 && Character.isLetter(letters[from - 1])) {
            from--;
        }
        while (to < size && Character.isLetter(letters[to])) {
            to++;
        }
        return new String(letters, from, to - from);
    }
}
