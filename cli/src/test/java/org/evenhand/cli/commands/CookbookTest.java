package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each sentence of the manual's cookbook on its example files. */
class CookbookTest {
    private static final Path DOCS = Path.of("..", "docs");

    static Stream<String> sentences() throws IOException {
        String page = Files.readString(DOCS.resolve("limits.md"));
        return Pattern.compile("\\| `([^`]+)` \\|")
                .matcher(
                        page.substring(page.indexOf("## Wishes and their"), page.indexOf("### What a sentence cannot")))
                .results()
                .map(row -> row.group(1));
    }

    @ParameterizedTest
    @MethodSource("sentences")
    void aSentenceOfTheCookbookBindsSomebodyAndCanBeMet(String sentence) {
        Path files = DOCS.resolve("examples");
        Run run = Run.evenhand(
                "solve",
                files.resolve("shift-wishes.csv"),
                "--agents",
                files.resolve("volunteers.csv"),
                "--items",
                files.resolve("shifts.csv"),
                "--leftovers",
                "--effort",
                20,
                "--limit",
                sentence);

        assertThat(run.code()).as(run.err() + run.out()).isZero();
        assertThat(run.err()).doesNotContain("matches nobody", "makes no limit", "Nobody has", "Nothing has");
    }

    @Test
    void twoListsNeedNoInstanceButAnExistingFileIsNeverTakenForTheOutput(@TempDir Path folder) throws IOException {
        Path agents = Files.writeString(folder.resolve("judges.csv"), "Judge\nnorth\nsouth\n");
        Path items = Files.writeString(folder.resolve("entries.csv"), "Item\ndesk\nlamp\n");
        Path result = folder.resolve("result.csv");

        assertThat(Run.evenhand("solve", "--agents", agents, "--items", items, "--out", result)
                        .out())
                .startsWith("Everyone holds 1 item.")
                .doesNotContain("answer", "rank");
        assertThat(Run.evenhand("verify", "--agents", agents, "--items", items, result)
                        .code())
                .isZero();
        assertThat(Run.evenhand("convert", "--agents", agents, "--items", items, result)
                        .err())
                .contains("'OUTPUT'");
        assertThat(Run.evenhand("solve", "--agents", agents).err()).contains("'INSTANCE'");
    }

    @Test
    void allocationsThatDifferOnlyInWhichCopyIsWhoseCountOnce(@TempDir Path folder) throws IOException {
        Path chairs = Files.writeString(
                folder.resolve("chairs.json"), "{\"preferences\": {\"north\": [\"chair\"], \"south\": [\"chair\"]}}");

        assertThat(Run.evenhand("count", chairs, "--copies", 3, "--several-each")
                        .out())
                .contains("There are 2 ");
        assertThat(Run.evenhand("solve", chairs, "--copies", 4, "--several-each", "--json")
                        .json()
                        .at("/allocation/north")
                        .toString())
                .isEqualTo("[\"chair\",\"chair\"]");
    }
}
