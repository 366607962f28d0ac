package org.evenhand.cli.packaged;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The fenced blocks of a page of the manual. */
record Page(Path file, List<Block> blocks) {
    private static final Pattern FENCE =
            Pattern.compile("^( *)```(\\w*)\\n(.*?)^ *```$", Pattern.DOTALL | Pattern.MULTILINE);

    record Block(String language, int line, String text) {
        /** Splits a console block at its prompts. A command goes on after a backslash. */
        List<Example> examples() {
            List<Example> examples = new ArrayList<>();
            for (String part : ("\n" + text).split("\n\\$ ", -1)) {
                if (!part.isBlank()) {
                    String[] halves = part.split("(?<!\\\\)\n", 2);
                    examples.add(new Example(halves[0], halves.length == 1 ? "" : halves[1]));
                }
            }
            return examples;
        }
    }

    record Example(String command, String output) {}

    static Page read(Path file) throws IOException {
        String text = Files.readString(file);
        List<Block> blocks = new ArrayList<>();
        Matcher fence = FENCE.matcher(text);
        while (fence.find()) {
            int line = (int) text.substring(0, fence.start()).lines().count() + 1;
            blocks.add(new Block(
                    fence.group(2), line, fence.group(3).indent(-fence.group(1).length())));
        }
        return new Page(file, blocks);
    }

    /** Returns the pattern for output as a page shows it, where {@code ...} stands for any text or none. */
    static Pattern shown(String output) {
        return Pattern.compile(
                Arrays.stream(tidy(output).split("\\s*\\.\\.\\.\\s*", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")),
                Pattern.DOTALL);
    }

    static String tidy(String output) {
        return output.strip().replaceAll(" +\n", "\n");
    }
}
