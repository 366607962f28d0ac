package org.evenhand.instances.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Named bytes, on disk or in memory, that can be opened as often as a reader needs. */
public final class NamedBytes {
    private static final int HEAD = 1 << 16;

    private final String name;
    private final @Nullable Path file;
    private final byte[] content;
    private final @Nullable String encoding;
    private final boolean numbered;
    private @Nullable Decoding decoding;

    private NamedBytes(String name, @Nullable Path file, byte[] content, @Nullable String encoding, boolean numbered) {
        this.name = name;
        this.file = file;
        this.content = content;
        this.encoding = encoding;
        this.numbered = numbered;
    }

    public static NamedBytes of(String name, byte[] content, @Nullable String encoding) {
        return new NamedBytes(name, null, content, encoding, true);
    }

    public static NamedBytes of(Path file, @Nullable String encoding) {
        if (Files.isRegularFile(file)) {
            return new NamedBytes(file.toString(), file, new byte[0], encoding, true);
        }
        return of(file.toString(), readAll(file), encoding);
    }

    /** Returns one line of a library in UTF-8. Its name already says which line it is. */
    public static NamedBytes ofLine(String name, byte[] content) {
        return new NamedBytes(name, null, content, null, false);
    }

    /** Returns the bytes of a file or a pipe. */
    public static byte[] readAll(Path file) {
        Location place = Location.of(file.toString());
        if (Files.isDirectory(file)) {
            throw place.error("This is a folder; name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes((int) Ceilings.UNPACKED + 1);
            Ceilings.check(content.length, Ceilings.UNPACKED, "byte", place);
            return content;
        } catch (IOException e) {
            throw unreadable(place, e);
        } catch (OutOfMemoryError e) {
            throw Ceilings.pastTheHeap(place);
        }
    }

    /** Returns the end of a file's name in lower case, without the dot; empty if there is none. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        boolean inName = dot > Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
        return inName ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    public String extension() {
        return extension(name);
    }

    public Location place() {
        return Location.of(name);
    }

    public Location at(long line) {
        return place().at(numbered ? line : 0);
    }

    public InputStream open() throws IOException {
        return new HeapGuard(file == null ? new ByteArrayInputStream(content) : Files.newInputStream(file), place());
    }

    /** Opens the text, past any byte-order mark. */
    public Reader openText() throws IOException {
        if (decoding == null) {
            decoding = Decoding.of(this, encoding);
        }
        return decoding.open(this);
    }

    /** Returns the beginning of the text, for telling what kind of file this is. */
    public String head() {
        try (Reader text = openText()) {
            char[] head = new char[file == null ? Math.min(HEAD, content.length) : HEAD];
            int size = 0;
            for (int read = 0; read >= 0 && size < head.length; size += Math.max(read, 0)) {
                read = text.read(head, size, head.length - size);
            }
            return new String(head, 0, size);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Returns whether the bytes begin with these values. */
    public boolean startsWith(int... signature) {
        try (InputStream in = open()) {
            for (int expected : signature) {
                if (in.read() != expected) {
                    return false;
                }
            }
            return true;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Returns a few words on the encoding of the text that was opened; empty for UTF-8. */
    public String encodingNote() {
        return decoding == null ? "" : decoding.note();
    }

    public InvalidInputException unreadable(IOException fault) {
        return unreadable(place(), fault);
    }

    private static InvalidInputException unreadable(Location place, IOException fault) {
        return place.error("Cannot read the file: " + FileFaults.describe(fault) + ".", fault);
    }
}
