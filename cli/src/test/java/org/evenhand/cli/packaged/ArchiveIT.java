package org.evenhand.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The unpacked archive, as real processes under a path with spaces. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    static final String CHOICES = "Name,Choice 1,Choice 2,Choice 3\nnorth,piano,desk,lamp\nsouth,desk,lamp,piano\n";

    @TempDir
    static Path scratch;

    private static Path home;
    private static Shell shell;

    @BeforeAll
    static void unpack() throws Exception {
        home = Shell.unpack(scratch.resolve("my tools"));
        Path work = Files.createDirectories(scratch.resolve("my work"));
        shell = Shell.in(work).with("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
        Files.writeString(work.resolve("our choices.csv"), CHOICES);
        Files.writeString(work.resolve("draft.json"), "{\"north\": [\"piano\"], \"south\": [\"desk\", \"lamp\"]}");
        shell.succeed("evenhand generate --family impartial --agents 8 --items 60 > wide.json");
    }

    /** The JDK of the tests, and every other of release 17 or later that is installed beside it. */
    static Set<Path> jdks() throws IOException {
        Path own = Path.of(System.getProperty("java.home")).toRealPath();
        Pattern recent = Pattern.compile("JAVA_VERSION=\"(1[7-9]|[2-9][0-9])");
        Set<Path> homes = new TreeSet<>(Set.of(own));
        try (Stream<Path> neighbours = Files.list(own.getParent())) {
            for (Path other : neighbours.toList()) {
                Path release = other.resolve("release");
                if (Files.isRegularFile(release)
                        && recent.matcher(Files.readString(release)).find()) {
                    homes.add(other.toRealPath());
                }
            }
        }
        return homes;
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void everyEngineSolvesACsvWithNoWarning(Path jdk) throws Exception {
        for (String engine : List.of("auto", "choco", "optaplanner")) {
            Run run = shell.with("JAVA_HOME", jdk)
                    .succeed("evenhand solve 'our choices.csv' --effort 5 --json --out 'an answer.xlsx' --engine "
                            + engine);
            assertThat(run.json().get("objective").asInt()).isEqualTo(4);
            assertThat(run.err()).matches("Read our choices.csv: .*\nWrote an answer.xlsx\n");
        }
        Run check = shell.with("JAVA_HOME", jdk).succeed("evenhand verify 'our choices.csv' 'an answer.xlsx'");
        assertThat(check.err()).hasLineCount(1);
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void verifyStartsFromSharedClassesAndLoadsNoSolverOrOtherCommand(Path jdk) throws Exception {
        shell.with("JAVA_HOME", jdk)
                .succeed("JAVA_OPTS=-Xlog:class+load:file=loaded.txt evenhand verify 'our choices.csv' draft.json");
        // The JDK's own archive lacks this class, which decodes the files. Under a path with a space, Java 17 shares
        // none of ours.
        assertThat(Files.readString(shell.folder().resolve("loaded.txt")))
                .contains("java.nio.charset.CharsetDecoder source: shared objects file")
                .doesNotContain("chocosolver", "optaplanner", "SolveCommand", "cli.batch", "cli.report");
    }

    @Test
    void aDamagedClassArchiveIsPassedOverInSilence() throws Exception {
        Shell other = shell.with("COPY", Shell.unpack(scratch.resolve("damaged")));
        other.succeed(
                "\"$COPY/bin/evenhand\" --version && cd \"$COPY\"/lib/*.cds/* && rm -f classes.jsa && echo junk > classes.jsa");
        Run run = other.succeed("\"$COPY/bin/evenhand\" --version");
        assertThat(run.out() + run.err()).matches("evenhand [0-9][^\n]*\n");
    }

    @Test
    void anOldWorkbookIsReadWithoutAWordFromTheLibrary() throws Exception {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet();
            for (String line : CHOICES.lines().toList()) {
                HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                for (String cell : line.split(",", -1)) {
                    row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell);
                }
            }
            book.write(shell.folder().resolve("old.xls").toFile());
        }
        Run run = shell.succeed("evenhand verify old.xls draft.json --json");
        assertThat(run.json().get("rankSum").asInt()).isEqualTo(4);
        assertThat(run.err()).hasLineCount(1);
    }

    @Test
    void theJarRunsAlone() throws Exception {
        Run run = shell.with("JAR", home.resolve("lib/evenhand.jar"))
                .succeed("\"$JAVA_HOME/bin/java\" -jar \"$JAR\" verify 'our choices.csv' draft.json --json");
        assertThat(run.json().get("fair").asBoolean()).isTrue();
    }

    @Test
    void namesAndPathsAreUtf8UnderAnyLocale() throws Exception {
        for (String locale : List.of("LC_ALL=C", "LC_ALL= LC_CTYPE= LANG=xx_XX.UTF-8")) {
            Run run = shell.succeed("""
                    trap 'rm größe.json' EXIT
                    echo '{"preferences": {"süd": ["机"], "øst": ["机"]}}' > größe.json
                    %s evenhand solve größe.json --without øst""".formatted(locale));
            assertThat(run.out()).contains("süd  机 (1)").doesNotContain("øst");
        }
    }

    @Test
    void aChainOfLinksLeadsToTheLauncher() throws Exception {
        Run run = shell.with("TARGET", home.resolve("bin/evenhand"))
                .succeed("mkdir links && ln -s \"$TARGET\" links/one && ln -s one links/two && links/two --version");
        assertThat(run.out()).startsWith("evenhand ");
    }

    @Test
    void aWrongJavaHomeIsNamed() throws Exception {
        Run run = shell.with("JAVA_HOME", "/no/such/jdk").run("evenhand --version");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("/no/such/jdk");
    }

    @Test
    void aJavaThatIsTooOldIsNamed() throws Exception {
        Run run = shell.run("""
                mkdir -p old/bin && echo 'echo openjdk version \\"11.0.2\\" >&2' > old/bin/java && chmod +x old/bin/java
                JAVA_HOME=old evenhand --version""");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("older than 17");
    }

    @Test
    void anInstanceCanComeFromAPipe() throws Exception {
        Run run = shell.succeed("cat 'our choices.csv' | evenhand verify - draft.json --json");
        assertThat(run.json().get("rankSum").asInt()).isEqualTo(4);
    }

    @Test
    void aSolveShowsProgressAndASignalEndsItWithTheBestSoFar() throws Exception {
        Run run = shell.succeed("""
                evenhand generate --family correlated --agents 100 --items 1030 > hard.json
                JAVA_OPTS=-Devenhand.terminal=true evenhand solve hard.json --time-limit 1h --out best.csv 2> err.txt & job=$!
                until grep -qs 'rank sum [0-9]' err.txt || ! kill -0 $job; do sleep 0.1; done
                kill -TERM $job; wait $job && evenhand verify hard.json best.csv > /dev/null""");
        assertThat(run.out()).contains("Fair (SD-EF1)", "The search was stopped after");
    }

    @Test
    void aSignalEndsAListAsAWholeDocument() throws Exception {
        // Output shows that the count is under way. A background job of a script ignores SIGINT, so SIGTERM stands in.
        Run run = shell.run("""
                evenhand count wide.json --fairness sd-ef9 --list --json --time-limit 1h > list.json & job=$!
                until [ -s list.json ] || ! kill -0 $job; do sleep 0.05; done
                kill -TERM $job; wait $job; code=$?
                cat list.json; exit $code""");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.json().get("complete").asBoolean()).isFalse();
        assertThat(run.json().get("allocations"))
                .hasSize(run.json().get("count").asInt());
    }

    @Test
    void aListEndsQuietlyWhenItsReaderDoes() throws Exception {
        Run run = shell.succeed("evenhand count wide.json --fairness sd-ef9 --list --time-limit 1h | head -n 2");
        assertThat(run.out()).hasLineCount(2);
        assertThat(run.err()).doesNotContain("Error", "Exception");
    }

    @Test
    void runningOutOfMemoryNamesTheLimit() throws Exception {
        Run run = shell.run("JAVA_OPTS=-Xmx32m evenhand generate --family impartial --agents 3000 --items 9000");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("32 MB", "-Xmx").hasLineCount(1);
    }

    @Test
    void completionOffersCommandsAndValues() throws Exception {
        Run run = shell.with("SCRIPT", home.resolve("completion/evenhand.bash")).succeed("""
                source "$SCRIPT"
                offer() { COMP_LINE="$*" COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _complete_evenhand; echo "${COMPREPLY[*]}"; }
                offer evenhand rep
                offer evenhand solve --engine ro""");
        assertThat(run.out().lines()).containsExactly("repair", "round-robin");
    }

    @Test
    void theJarAndTheArchiveCarryEveryLibrarysNotice() throws Exception {
        try (FileSystem jar = FileSystems.newFileSystem(home.resolve("lib/evenhand.jar"))) {
            for (Path notices : List.of(home.resolve("third-party"), jar.getPath("META-INF/third-party"))) {
                List<String> libraries = Files.readAllLines(notices.resolve("README.txt")).stream()
                        .filter(line -> line.contains(" | "))
                        .toList();
                assertThat(String.join("\n", libraries)).contains("choco-solver", "trove4j", "jmustache");
                for (String library : libraries) {
                    String name = library.split(":", -1)[1];
                    String text = library.contains("Apache") ? "Apache-2.0.txt" : name + ".txt";
                    assertThat(List.of(notices.resolve(text), notices.resolve(name + "-jar/LICENSE.txt")))
                            .as("a licence for %s, which belongs in cli/src/notices/texts", library)
                            .anyMatch(Files::isRegularFile);
                }
                assertThat(notices.resolve("LGPL-2.1.txt")).isRegularFile();
            }
        }
    }

    @Test
    void theWindowsLauncherHasWindowsLineEndsAndQuietensJavaLikeTheOther() throws Exception {
        Matcher quiet = Pattern.compile("quiet='(.+)'").matcher(Files.readString(home.resolve("lib/launch.sh")));
        assertThat(quiet.find()).isTrue();
        assertThat(Files.readString(home.resolve("bin/evenhand.cmd")))
                .contains("EVENHAND_FLAGS=" + quiet.group(1), "\"%EVENHAND_JAVA%\" %EVENHAND_FLAGS% ")
                .startsWith("@echo off\r\n")
                .doesNotContainPattern("[^\r]\n");
    }
}
