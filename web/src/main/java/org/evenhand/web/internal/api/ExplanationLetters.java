package org.evenhand.web.internal.api;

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
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.explain.Explanation;
import org.evenhand.report.explain.Explanations;
import org.evenhand.report.text.SafeText;
import org.evenhand.verifier.Instance;

/** Everyone's private explanation, as an archive with a text file for each. */
final class ExplanationLetters {
    private static final int LONGEST_NAME = 60;

    /** The mode of a plain file that only its owner may read and write. */
    private static final int OWNERS_FILE = 0x8180;

    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}\\p{M}@._ -]|^[ .-]");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private ExplanationLetters() {}

    static byte[] zipped(CheckAnswer check, boolean namesOthers) throws IOException {
        Explanations explanations = Explanations.of(check);
        Instance remaining = check.allocation().instance();
        Set<String> gone = Set.copyOf(check.settings().without());
        IntFunction<Explanation> sides = namesOthers ? explanations::to : explanations::privatelyTo;
        Set<String> taken = new HashSet<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            for (String agent : check.instance().agents()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(fileName(agent, taken));
                // Without a mode the entry counts as made on MS-DOS, and unzip reads its name in an old code page.
                entry.setUnixMode(OWNERS_FILE);
                zip.putArchiveEntry(entry);
                List<String> lines = gone.contains(agent)
                        ? List.of(
                                "For " + agent,
                                "You are recorded as having dropped out, so you get nothing. If that is a mistake, tell the organiser.")
                        : sides.apply(remaining.agentNumber(agent)).lines();
                for (String line : lines) {
                    zip.write((SafeText.of(line) + "\n").getBytes(UTF_8));
                }
                zip.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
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
        return name + ".txt";
    }
}
