package org.evenhand.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import org.evenhand.cli.Main;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.params.provider.Arguments;

/** What one release left in the folder {@code compatibility}. */
record Release(String version) {
    static List<Release> all() {
        return List.of(new Release("0.1.0"), new Release("0.1.0-f0c0337"));
    }

    /** Returns each release with the words of each line of one of its lists. Early releases lack some lists. */
    static List<Arguments> everyLineOf(String list) throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (Release release : all()) {
            if (Files.exists(release.folder().resolve(list))) {
                release.lines(list).forEach(line -> all.add(Arguments.of(release, line)));
            }
        }
        return all;
    }

    Path folder() {
        return Path.of("..", "compatibility", version);
    }

    Path file(String name) {
        return folder().resolve("files").resolve(name);
    }

    /** Returns the words of each line of one of its lists. */
    List<List<String>> lines(String name) throws IOException {
        return Files.readAllLines(folder().resolve(name)).stream()
                .map(line -> List.of(line.split(" +")))
                .toList();
    }

    void copyFilesTo(Path scratch) throws IOException {
        PathUtils.copyDirectory(folder().resolve("files"), scratch);
    }

    /**
     * Runs a command in this process, on a copy of the files. A budget's sizes are now lengths too, which corrects wrong
     * results; with those switched off, all else must be as it was released.
     */
    static Run runOn(Path copy, List<String> words, String... more) {
        List<Object> arguments = new ArrayList<>();
        String previous = "";
        for (String word : words) {
            arguments.add(word.contains(".") || previous.equals("--out") ? copy.resolve(word) : word);
            previous = word;
        }
        arguments.addAll(List.of(more));
        if (words.contains("--budget")) {
            arguments.addAll(List.of("--lengths", "1"));
        }
        return Run.evenhand(arguments.toArray());
    }

    /** Runs a command in a process of its own, for a batch, which names its rows by their path from the working folder. */
    static Run runIn(Path copy, String command) throws Exception {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(List.of(command.split(" ")));
        Path out = copy.resolve("out.txt");
        Path err = copy.resolve("err.txt");
        Process process = new ProcessBuilder(words)
                .directory(copy.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("ends: %s", command)
                    .isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
