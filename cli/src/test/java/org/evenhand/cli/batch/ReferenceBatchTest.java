package org.evenhand.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.batch.Batches.JSON;
import static org.evenhand.cli.batch.Batches.batch;
import static org.evenhand.cli.batch.Batches.library;
import static org.evenhand.cli.batch.Batches.rows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Batches over reference data that may lie beside the checkout. */
class ReferenceBatchTest {
    private static final Path SHARED = Path.of("../../shared");

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"solve", "repair", "verify", "count"})
    void everyTinyCaseGetsItsKnownAnswer(String task) throws IOException {
        Path library = SHARED.resolve("suite/tiny.jsonl");
        assumeTrue(Files.exists(library));
        List<String> cases = Files.readAllLines(library);

        String goal = task.equals("solve") ? "--objective=rank-sum" : "--task=" + task;
        assertThat(batch(library, out, goal, "--time-limit", "5m").code()).isZero();

        assertThat(rows(out)).hasSameSizeAs(cases);
        for (JsonNode row : rows(out)) {
            String name = row.get("instance").asText();
            JsonNode known = JSON.readTree(cases.get(Integer.parseInt(name.substring(name.lastIndexOf(':') + 1)) - 1));
            switch (task) {
                case "solve" -> assertOptimum(row, known.get("leastRankSum"));
                case "repair" -> assertOptimum(row, known.get("leastMoves"));
                case "count" -> assertThat(row.get("count")).as(name).isEqualTo(known.get("sdEf1Count"));
                default ->
                    assertThat(row.get("brokenRules").isEmpty() ? row.get("envy") : JSON.nullNode())
                            .as(name)
                            .isEqualTo(known.get("startEnvy"));
            }
        }
    }

    private static void assertOptimum(JsonNode row, JsonNode optimum) {
        assertThat(row.get("status").asText()).as("%s", row).isEqualTo(optimum.isNull() ? "infeasible" : "optimal");
        assertThat(row.get("objective")).as("%s", row).isEqualTo(optimum);
    }

    @Test
    void realFilesGetAnErrorRowOnlyWhereTheyMustBeRefused() throws IOException {
        assumeTrue(Files.exists(SHARED.resolve("data")));

        batch(
                SHARED.resolve("data/other"),
                out,
                SHARED.resolve("data/preflib"),
                SHARED.resolve("data/preflib-legacy"),
                "--engine",
                "round-robin",
                "--time-limit",
                "100ms");

        assertThat(rows(out))
                .hasSize(27)
                .filteredOn(row -> row.get("status").asText().equals("error"))
                .extracting(row ->
                        Path.of(row.get("instance").asText()).getFileName().toString())
                .containsExactlyInAnyOrder("00034-00000002.soi", "00057-00000006.cat");
    }
}
