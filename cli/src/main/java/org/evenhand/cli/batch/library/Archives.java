package org.evenhand.cli.batch.library;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** Reads the members of zip archives in place, and keeps the archive last used open for the next member. */
final class Archives implements AutoCloseable {
    private final Map<String, ZipFile> recent = new HashMap<>();

    /** Returns the names of an archive's visible files, in natural order. */
    List<String> members(String archive) throws IOException {
        try (ZipFile zip = open(archive)) {
            return zip.stream()
                    .filter(member -> !member.isDirectory())
                    .map(ZipEntry::getName)
                    .filter(name -> Arrays.stream(name.split("/"))
                            .noneMatch(part -> !part.equals(".") && FileNames.isHidden(part)))
                    .distinct()
                    .sorted(NaturalOrder::compare)
                    .toList();
        }
    }

    Content content(String archive, String member) {
        return () -> {
            ZipFile zip = open(archive);
            try {
                return stream(zip, member);
            } catch (IOException e) {
                zip.close();
                throw e;
            }
        };
    }

    /** The runtime shares one index among the handles of an archive, so while one is held, another costs little. */
    private synchronized ZipFile open(String archive) throws IOException {
        if (!recent.containsKey(archive)) {
            close();
            recent.put(archive, handle(archive));
        }
        return handle(archive);
    }

    private static ZipFile handle(String archive) throws IOException {
        try {
            return new ZipFile(archive);
        } catch (ZipException notUtf8) {
            return new ZipFile(archive, Charset.forName("IBM437"));
        }
    }

    private static InputStream stream(ZipFile zip, String name) throws IOException {
        ZipEntry member = zip.getEntry(name);
        if (member == null) {
            throw new NoSuchFileException(name);
        }
        if (!FileNames.extension(name).equals("jsonl")) {
            Entry.requireWithinLimit(member.getSize());
        }
        CRC32 checksum = new CRC32();
        return new FilterInputStream(new CheckedInputStream(zip.getInputStream(member), checksum)) {
            @Override
            public int read() throws IOException {
                return checked(super.read());
            }

            @Override
            public int read(byte[] bytes, int from, int length) throws IOException {
                return checked(super.read(bytes, from, length));
            }

            private int checked(int read) throws ZipException {
                if (read < 0 && checksum.getValue() != member.getCrc()) {
                    throw new ZipException("its checksum is wrong, so the archive is damaged");
                }
                return read;
            }

            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    @Override
    public synchronized void close() {
        recent.values().forEach(IOUtils::closeQuietly);
        recent.clear();
    }
}
