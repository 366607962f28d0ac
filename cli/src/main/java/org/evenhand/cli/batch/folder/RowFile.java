package org.evenhand.cli.batch.folder;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the whole lines of a results file. What follows the last line end is torn, and is never shown. */
final class RowFile {
    interface RowVisitor {
        void line(long offset, byte[] line) throws IOException;
    }

    private RowFile() {}

    /** Shows each line, without its line end, and returns the offset just after the last. A missing file has none. */
    static long scan(Path file, RowVisitor visitor) throws IOException {
        if (!Files.exists(file)) {
            return 0;
        }
        long offset = 0;
        byte[] buffer = new byte[1 << 16];
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (InputStream in = Files.newInputStream(file)) {
            for (int size = in.read(buffer); size >= 0; size = in.read(buffer)) {
                int from = 0;
                for (int at = 0; at < size; at++) {
                    if (buffer[at] == '\n') {
                        line.write(buffer, from, at - from);
                        visitor.line(offset, line.toByteArray());
                        offset += line.size() + 1L;
                        line.reset();
                        from = at + 1;
                    }
                }
                line.write(buffer, from, size - from);
            }
        }
        return offset;
    }
}
