package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.evenhand.instances.internal.Ceilings;
import org.evenhand.verifier.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each test runs in a Java of its own, for the sake of its heap. */
class SmallHeapTest {
    @TempDir
    Path folder;

    /** Reads a file, and prints the summary or the refusal. */
    static final class Read {
        private Read() {}

        public static void main(String[] args) {
            try {
                System.out.println(Instances.read(Path.of(args[0]), DEFAULTS).summary());
            } catch (InvalidInputException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void aMutatedFileGivesAnInstanceOrAnInputError() throws Exception {
        assertThat(run(256, Mutations.class, "120")).containsPattern("accepted \\d{3,}");
    }

    @Test
    void nineMillionEntriesOfPrefLibTakeLittleMoreThanFourBytesEach() throws Exception {
        Path file = folder.resolve("a.soc");
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int item = 1; item <= 9_000; item++) {
                out.write("# ALTERNATIVE NAME " + item + ": item " + item + "\n");
            }
            String order = IntStream.rangeClosed(1, 9_000)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(",", "1: ", "\n"));
            out.write(order.repeat(1_000));
        }
        assertThat(run(64, Read.class, file.toString())).startsWith("1,000 agents, 9,000 items");
        assertThat(run(24, Read.class, file.toString())).contains("does not fit in the memory limit");
    }

    @Test
    void aCountThatCannotFitIsRefusedOnItsLine() throws Exception {
        Path file = Files.writeString(folder.resolve("a.soc"), "# ALTERNATIVE NAME 1: x\n1900000: 1\n");
        assertThat(run(256, Read.class, file.toString()))
                .contains("line 2: The input does not fit in the memory limit");
    }

    private static String run(int megabytes, Class<?> program, String argument, String... flags) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx" + megabytes + "m"));
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), program.getName(), argument));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    static Stream<Arguments> pastALimit() {
        int many = Ceilings.LIST + 2;
        String entries = "2,000,000 entries";
        String letters = "1,000,000 characters";
        return Stream.of(
                Arguments.of("a.json", "{\"preferences\": {\"north\": [", "[],", 8_000_000, entries),
                Arguments.of("a.json", "{\"valuations\": {\"north\": [", "null,", many, entries),
                Arguments.of("a.csv", "Rank,desk\nnorth", ",1", many, "line 2: This line has more than a name"),
                Arguments.of("a.csv", "Rank,desk\r\nnorth,", "x", 60_000_000, "line 2: A name or a cell"),
                Arguments.of("a.csv", "Rank,desk\nnorth,\"", "1\nsouth,", 8_000_000, "quote is closed"),
                Arguments.of("a.toi", "# ALTERNATIVE NAME 1: x\n1: ", "{},", 20_000_000, entries),
                Arguments.of("a.soc", "# ALTERNATIVE NAME 1: ", "x", 60_000_000, letters));
    }

    @ParameterizedTest
    @MethodSource("pastALimit")
    void inputPastALimitIsRefusedByThatLimitAndNotByTheHeap(
            String name, String start, String repeated, int times, String expected) throws Exception {
        Path file = Files.writeString(
                folder.resolve(name), start + repeated.repeat(times) + (name.endsWith(".json") ? "[]]}}" : ""));
        assertThat(run(192, Read.class, file.toString())).contains(expected).doesNotContain("memory");
    }

    @Test
    void aWorkbooksCellPastTheLimitIsRefusedBeforeItIsWhole() throws Exception {
        Path file = folder.resolve("a.ods");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("content.xml"));
            String cell = "<table-cell><p>" + "<s c='900000'/>".repeat(1_000) + "</p></table-cell>";
            zip.write(("<spreadsheet><table><table-row>" + cell + "</table-row></table></spreadsheet>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        assertThat(run(64, Read.class, file.toString())).contains("1,000,000 characters");
    }

    @Test
    void aTableWithARowForEachOfTooManyItemsIsRefusedByThatLimit() throws Exception {
        Path file = write("a.csv", "Item,north\n", Ceilings.ITEMS + 1, item -> item + ",1\n", "");
        assertThat(run(512, Read.class, file.toString())).contains("line 2000002: There are at least 2,000,001 items");
    }

    @Test
    void readingEndsWhileTheHeapStillHasRoom() throws Exception {
        for (Path file : List.of(
                write("a.json", "{\"valuations\": [", 1_000_000, row -> "[1],", "[]]}"),
                write("a.csv", "Rank,desk\n", 1_000_000, row -> "agent " + row + ",text " + row + "\n", ""),
                write("a.soi", "# ALTERNATIVE NAME 1: x\n", 1_000_000, row -> "0: 1\n", ""))) {
            assertThat(run(48, Read.class, file.toString(), "-XX:+ExitOnOutOfMemoryError"))
                    .contains("does not fit in the memory limit");
        }
    }

    private Path write(String name, String start, int rows, IntFunction<String> row, String end) throws Exception {
        return Files.writeString(
                folder.resolve(name),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("", start, end)));
    }
}
