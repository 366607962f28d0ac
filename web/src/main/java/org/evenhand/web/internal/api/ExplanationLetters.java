package org.evenhand.web.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.explain.Explanations;
import org.evenhand.report.text.SafeText;

/** Everyone's private explanation, as an archive with a text file for each. */
final class ExplanationLetters {
    private static final int LONGEST_NAME = 60;
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}\\p{M}@._ -]|^[ .-]");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private ExplanationLetters() {}

    static byte[] zipped(CheckAnswer check) throws IOException {
        Explanations explanations = Explanations.of(check);
        List<String> agents = check.allocation().instance().agents();
        Set<String> taken = new HashSet<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int agent = 0; agent < agents.size(); agent++) {
                zip.putNextEntry(new ZipEntry(fileName(agents.get(agent), taken)));
                for (String line : explanations.to(agent).lines()) {
                    zip.write((SafeText.of(line) + "\n").getBytes(UTF_8));
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Returns a name that stays in the folder it is unpacked into, and replaces no other, whatever the file system. */
    private static String fileName(String agent, Set<String> taken) {
        int[] start = agent.codePoints().limit(LONGEST_NAME).toArray();
        String safe = UNSAFE.matcher(new String(start, 0, start.length)).replaceAll("_");
        String stem = WINDOWS_DEVICE.matcher(safe).matches() ? "_" + safe : safe;
        String name = stem;
        for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = stem + " (" + count + ")";
        }
        return name + ".txt";
    }
}
