package org.evenhand.instances.internal.preflib;

import java.io.BufferedReader;
import java.io.IOException;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;

/** A cursor over a file's lines that are not blank, trimmed. */
final class PrefLibLines {
    private final NamedBytes source;
    private final BufferedReader reader;
    private String text = "";
    private long number;

    PrefLibLines(NamedBytes source, BufferedReader reader) {
        this.source = source;
        this.reader = reader;
    }

    /** Moves on, and returns false at the end, where the text is empty. */
    boolean advance() throws IOException {
        text = "";
        while (text.isEmpty()) {
            String line = reader.readLine();
            if (line == null) {
                return false;
            }
            number++;
            text = TypedText.trim(line);
        }
        return true;
    }

    /** Moves to a line that has to be there. */
    String next(String expected) throws IOException {
        if (!advance()) {
            throw place().error("The file ends before " + expected + ".");
        }
        return text;
    }

    String text() {
        return text;
    }

    Location place() {
        return source.at(number);
    }
}
