package org.evenhand.instances;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.json.JsonDocument;
import org.evenhand.instances.internal.json.JsonOut;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.jspecify.annotations.Nullable;

/** One line of a {@code .jsonl} library: an instance, or {@code {"instance": ..., "start": ...}} with any other keys. */
public final class LibraryLine {
    private final JsonDocument document;
    private final Reading reading;

    private LibraryLine(NamedBytes source, ReadOptions options) {
        document = new JsonDocument(source);
        reading = new InstanceReader(options).read(source, document);
    }

    /** Reads a line. Messages call it by {@code name}, which is usually {@code FILE:LINE}. */
    public static LibraryLine parse(String name, String line, ReadOptions options) {
        return parse(name, line.getBytes(StandardCharsets.UTF_8), options);
    }

    /** Reads a line from its bytes. */
    public static LibraryLine parse(String name, byte[] line, ReadOptions options) {
        return new LibraryLine(NamedBytes.ofLine(name, line), options);
    }

    /** Returns the line for an instance and perhaps a start, without a line end. */
    public static String write(Instance instance, @Nullable Allocation start) {
        StringWriter line = new StringWriter();
        try {
            JsonOut.line(instance, start, line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    public Reading reading() {
        return reading;
    }

    /** Reads the start allocation, if there is one. A fault in it shows only here, so it hinders no other task. */
    public Optional<Allocation> start() {
        return document.start(reading.instance());
    }
}
