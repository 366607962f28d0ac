package org.evenhand.report.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.evenhand.instances.ItemSchedule;
import org.evenhand.verifier.Allocation;

/** An archive with a file for each agent, such as its letter or its calendar. */
public final class PersonalFiles {
    private static final int LONGEST_NAME = 60;

    /** The mode of a plain file that only its owner may read and write. */
    private static final int OWNERS_FILE = 0x8180;

    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}\\p{M}@._ -]|^[ .-]");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private PersonalFiles() {}

    /** Takes the text for each agent's name, and the files' extension with its dot. */
    public static byte[] zipped(List<String> agents, IntFunction<String> text, String extension) throws IOException {
        Set<String> taken = new HashSet<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            for (int agent = 0; agent < agents.size(); agent++) {
                ZipArchiveEntry entry = new ZipArchiveEntry(fileName(agents.get(agent), taken) + extension);
                // Without a mode the entry counts as made on MS-DOS, and unzip reads its name in an old code page.
                entry.setUnixMode(OWNERS_FILE);
                zip.putArchiveEntry(entry);
                zip.write(text.apply(agent).getBytes(UTF_8));
                zip.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    public static byte[] calendars(ItemSchedule schedule, Allocation allocation) throws IOException {
        List<String> calendars = List.copyOf(schedule.calendars(allocation).values());
        return zipped(allocation.instance().agents(), calendars::get, ".ics");
    }

    /** Returns a name that stays in the folder it is unpacked into, and replaces no other, whatever the file system. */
    private static String fileName(String agent, Set<String> taken) {
        int[] letters = agent.codePoints().toArray();
        int half = LONGEST_NAME / 2;
        // Long names that begin alike tend to differ at their end.
        String shortened = letters.length <= LONGEST_NAME
                ? agent
                : new String(letters, 0, half) + "..." + new String(letters, letters.length - half, half);
        String safe = UNSAFE.matcher(shortened).replaceAll("_");
        String stem = WINDOWS_DEVICE.matcher(safe).matches() ? "_" + safe : safe;
        String name = stem;
        for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = stem + " (" + count + ")";
        }
        return name;
    }
}
