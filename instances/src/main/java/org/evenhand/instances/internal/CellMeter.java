package org.evenhand.instances.internal;

import java.io.IOException;
import java.io.Reader;
import org.evenhand.verifier.internal.English;

/**
 * Holds delimited text to the limits as it passes, since a parser hands over a line only once it has all of it. Blanks and
 * quotes are not counted, as the parser may drop them.
 */
public final class CellMeter extends Reader {
    private final Reader text;
    private final Location file;
    private final char separator;
    private final boolean hasQuotes;

    private long line = 1;
    private long firstLineOfRow = 1;
    private int cells;
    private int length;
    private char previous;
    private boolean beganWithQuote;
    private boolean inQuotes;

    /** With {@code hasQuotes}, a cell that begins with a quote may hold separators and line ends. */
    public CellMeter(NamedBytes source, char separator, boolean hasQuotes) throws IOException {
        this.text = source.openText();
        this.file = source.place();
        this.separator = separator;
        this.hasQuotes = hasQuotes;
    }

    @Override
    public int read(char[] buffer, int offset, int most) throws IOException {
        int count = text.read(buffer, offset, most);
        for (int at = offset; at < offset + count; at++) {
            pass(buffer[at]);
        }
        return count;
    }

    private void pass(char letter) {
        boolean endsLine = letter == '\r' || letter == '\n';
        if (endsLine && !(previous == '\r' && letter == '\n')) {
            line++;
        }
        previous = letter;
        if (!inQuotes && (endsLine || letter == separator)) {
            length = 0;
            beganWithQuote = false;
            if (endsLine) {
                cells = 0;
                firstLineOfRow = line;
            }
        } else if (letter == '"' && hasQuotes) {
            beganWithQuote |= length == 0;
            inQuotes = beganWithQuote && !inQuotes;
        } else if (letter > ' ') {
            cells += length++ == 0 ? 1 : 0;
            if (cells > 1 + Ceilings.LIST || length > Ceilings.TEXT) {
                refuse(file.at(firstLineOfRow));
            }
        }
    }

    private void refuse(Location place) {
        if (length > Ceilings.TEXT) {
            throw Ceilings.tooLong(place, inQuotes ? "see that its quote is closed" : "shorten it");
        }
        throw place.error("This line has more than a name and " + English.number(Ceilings.LIST)
                + " entries, which is the limit on agents and on items; use a part of the input.");
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
