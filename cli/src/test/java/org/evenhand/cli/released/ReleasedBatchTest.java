package org.evenhand.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each folder has three whole rows of five, the first an error, and then a torn line. */
class ReleasedBatchTest {
    private static final String RELEASES = "org.evenhand.cli.released.Release#all";

    @ParameterizedTest
    @MethodSource(RELEASES)
    void anInterruptedSolveResumesWithTheObjectiveThatItBeganWith(Release release, @TempDir Path copy)
            throws Exception {
        List<JsonNode> rows = resume(release, copy, "half-solved", "--effort 20");
        assertThat(rows.subList(1, 5))
                .allMatch(row -> row.at("/options/objective").asText().equals("rank-sum"));
        assertHasTheReleasedRows(release, rows);
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void anInterruptedRepairResumesUnderItsRules(Release release, @TempDir Path copy) throws Exception {
        String flags =
                "--task repair --rules sweep.rules.json --max-items 3 --unranked last --leftovers --time-limit 30s";
        assertThat(resume(release, copy, "half-repaired", flags).subList(1, 5))
                .allMatch(row -> row.get("status").asText().equals("optimal"));
    }

    static List<Arguments> batches() throws IOException {
        return Release.everyLineOf("batches.txt");
    }

    @ParameterizedTest
    @MethodSource("batches")
    void aBatchResumesUnderTheFlagsThatBeganIt(Release release, List<String> line, @TempDir Path copy)
            throws Exception {
        List<JsonNode> rows = resume(release, copy, line.get(0), String.join(" ", line.subList(1, line.size())));
        assertThat(rows.subList(3, 5))
                .noneMatch(row -> row.get("status").asText().equals("error"));
    }

    @Test
    void aBatchThatBeganWithoutLengthsGoesOnWithoutThem(@TempDir Path copy) throws Exception {
        Release release = new Release("0.1.0-f0c0337");
        List<String> line = release.lines("batches.txt").stream()
                .filter(words -> words.contains("--budget"))
                .findFirst()
                .orElseThrow();

        List<JsonNode> rows = resume(release, copy, line.get(0), String.join(" ", line.subList(1, line.size())));

        assertThat(rows.subList(3, 5))
                .allMatch(row -> row.at("/options/lengths").asInt() == 1);
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void aNewBatchKeepsTheFieldsOfRowsAndErrorsAndItsColumns(Release release, @TempDir Path copy) throws Exception {
        release.copyFilesTo(copy);
        Release.runIn(copy, "batch sweep.jsonl --out new --objective rank-sum --effort 20 --jobs 1");
        assertHasTheReleasedRows(release, rows(copy.resolve("new/results.jsonl")));
        assertThat(Files.readAllLines(copy.resolve("new/results.csv")).get(0).split(","))
                .contains(Files.readAllLines(release.file("half-solved/results.csv"))
                        .get(0)
                        .split(","));
    }

    private static List<JsonNode> resume(Release release, Path copy, String folder, String flags) throws Exception {
        release.copyFilesTo(copy);
        Run run = Release.runIn(copy, "batch sweep.jsonl --jobs 1 --out " + folder + " " + flags);
        assertThat(run.out() + run.err()).contains("5 of 5 rows", "3 of them from an earlier run");
        Path results = copy.resolve(folder + "/results.jsonl");
        assertThat(Files.readAllLines(results))
                .hasSize(5)
                .startsWith(Files.readAllLines(release.file(folder + "/results.jsonl"))
                        .subList(0, 3)
                        .toArray(String[]::new));
        assertThat(Files.readAllLines(copy.resolve(folder + "/results.csv"))).hasSize(6);
        return rows(results);
    }

    private static void assertHasTheReleasedRows(Release release, List<JsonNode> rows) throws Exception {
        List<JsonNode> released = rows(release.folder().resolve("documents/batch-rows.jsonl"));
        assertThat(rows).hasSameSizeAs(released);
        for (int row = 0; row < rows.size(); row++) {
            JsonPromise.assertKept(released.get(row), rows.get(row), "row " + (row + 1));
        }
    }

    private static List<JsonNode> rows(Path file) throws Exception {
        return Files.readAllLines(file).stream().map(Run::parse).toList();
    }
}
