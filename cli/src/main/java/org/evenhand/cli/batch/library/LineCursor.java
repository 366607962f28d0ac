package org.evenhand.cli.batch.library;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** The lines of a {@code .jsonl} library that are not blank, named {@code FILE:LINE}, in bounded memory. */
final class LineCursor implements Cursor {
    /** A longer line is not kept but fetched again by the job that needs it, which alone may then run out of memory. */
    private static final int MAX_KEPT = 1 << 22;

    private final NamedContent file;
    private final byte[] buffer = new byte[1 << 16];
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private @Nullable InputStream in;
    private int position;
    private int limit;
    private long offset;
    private long number;
    private boolean ended;

    LineCursor(NamedContent file) {
        this.file = file;
    }

    @Override
    public @Nullable Entry next() {
        try {
            while (!ended) {
                Content line = readLine();
                if (line != null) {
                    return Entry.line(new NamedContent(file.name() + ":" + number, line));
                }
            }
            return null;
        } catch (IOException e) {
            ended = true;
            return Entry.unreadable(file.name() + ":" + number, e);
        }
    }

    /** Returns the next line, or null if it is blank. */
    private @Nullable Content readLine() throws IOException {
        number++;
        kept.reset();
        long from = offset;
        long length = 0;
        boolean blank = true;
        while (fill()) {
            int end = position;
            while (end < limit && buffer[end] != '\n') {
                blank &= buffer[end] == ' ' || buffer[end] == '\t' || buffer[end] == '\r';
                end++;
            }
            length += end - position;
            Entry.requireWithinLimit(length);
            if (length <= MAX_KEPT) {
                kept.write(buffer, position, end - position);
            }
            position = end + 1;
            if (end < limit) {
                break;
            }
        }
        offset += length + 1;
        if (blank) {
            return null;
        }
        return length <= MAX_KEPT ? Content.of(kept.toByteArray()) : slice(file, from, length);
    }

    private boolean fill() throws IOException {
        if (in == null) {
            in = openAsUtf8(file);
        }
        if (position >= limit) {
            position = 0;
            limit = in.readNBytes(buffer, 0, buffer.length);
            ended = limit == 0;
        }
        return !ended;
    }

    private static Content slice(NamedContent file, long from, long length) {
        return () -> {
            InputStream in = openAsUtf8(file);
            try {
                in.skipNBytes(from);
                return BoundedInputStream.builder()
                        .setInputStream(in)
                        .setMaxCount(length)
                        .get();
            } catch (IOException e) {
                in.close();
                throw e;
            }
        };
    }

    /** Drops a byte-order mark and recodes UTF-16, which is what a redirection in Windows PowerShell writes. */
    private static InputStream openAsUtf8(NamedContent file) throws IOException {
        InputStream in = new BufferedInputStream(file.content().open());
        try {
            in.mark(3);
            int mark = in.read() << 8 | in.read();
            if (mark == 0xEFBB && in.read() == 0xBF) {
                return in;
            }
            in.reset();
            if (mark != 0xFFFE && mark != 0xFEFF) {
                return in;
            }
            return ReaderInputStream.builder()
                    .setReader(new InputStreamReader(in, StandardCharsets.UTF_16))
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(in);
    }
}
