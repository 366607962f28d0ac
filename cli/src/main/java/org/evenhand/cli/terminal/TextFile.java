package org.evenhand.cli.terminal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.evenhand.instances.internal.AtomicFile;

/** Writes a file of UTF-8 text, whole or not at all. */
public final class TextFile {
    /** What goes into the file. */
    @FunctionalInterface
    public interface Body {
        void writeTo(Writer out) throws IOException;
    }

    private TextFile() {}

    public static void write(Path file, Body body) {
        AtomicFile.write(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            body.writeTo(out);
            out.flush();
        });
    }
}
