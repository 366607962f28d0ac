package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.DEFAULTS;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.verifier.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    private static String run(int megabytes, Class<?> program, String argument) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + megabytes + "m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        program.getName(),
                        argument)
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
