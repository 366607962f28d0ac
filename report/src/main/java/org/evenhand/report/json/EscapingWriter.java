package org.evenhand.report.json;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import org.evenhand.report.text.SafeText;

/**
 * Passes JSON on, escaping what JSON allows in a string but a terminal would act on, and surrogates, since UTF-8 cannot
 * hold a lone one. Closing it leaves the writer below open.
 */
public final class EscapingWriter extends Writer {
    private static final char DELETE = 0x7f;

    private final Writer out;

    public EscapingWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        int from = offset;
        for (int at = offset; at < offset + length; at++) {
            char c = text[at];
            if (c >= DELETE && (SafeText.isActive(c) || Character.isSurrogate(c))) {
                out.write(text, from, at - from);
                out.write("\\u" + HexFormat.of().toHexDigits(c));
                from = at + 1;
            }
        }
        out.write(text, from, offset + length - from);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
