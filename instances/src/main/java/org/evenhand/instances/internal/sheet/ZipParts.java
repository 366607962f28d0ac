package org.evenhand.instances.internal.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.instances.internal.HeapGuard;
import org.evenhand.instances.internal.Location;

/** The parts of a zipped workbook, read in memory. */
final class ZipParts implements Closeable {
    private final ZipFile zip;
    private final Location place;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    /** Holds the declared sizes against the limit before unpacking anything, then each part against its declaration. */
    ZipParts(byte[] content, Location place) throws IOException {
        this.place = place;
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get();
        long total = 0;
        for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
            total += Math.min(Math.max(part.getSize(), 0), Long.MAX_VALUE / 2);
            Ceilings.check(total, Ceilings.UNPACKED, "unpacked byte", place);
            parts.put(key(part.getName()), part);
        }
        byte[] buffer = new byte[1 << 14];
        for (ZipArchiveEntry part : parts.values()) {
            CRC32 sum = new CRC32();
            long left = part.getSize();
            try (InputStream in = zip.getInputStream(part)) {
                for (int read = in.read(buffer); read >= 0 && left >= 0; read = in.read(buffer)) {
                    sum.update(buffer, 0, read);
                    left -= read;
                }
            }
            if (left != 0 || sum.getValue() != part.getCrc()) {
                throw place.error("The workbook is damaged: a part's size or checksum is not as declared.");
            }
        }
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    XmlCursor open(String name) throws IOException, XMLStreamException {
        ZipArchiveEntry part = parts.get(key(name));
        if (part == null) {
            throw new IOException("The part " + name + " is missing.");
        }
        return new XmlCursor(new HeapGuard(zip.getInputStream(part), place), place);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
