package org.evenhand.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.batch.Batches.batch;
import static org.evenhand.cli.batch.Batches.library;
import static org.evenhand.cli.batch.Batches.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder keeps the goals and the rules that it began with. */
class ObjectiveResumeTest {
    @TempDir
    Path dir;

    private Path begun(Object... flags) throws IOException {
        Path out = dir.resolve("out");
        assertThat(batch(library(dir.resolve("l.jsonl"), 3), out, flags).code()).isZero();
        Path results = out.resolve("results.jsonl");
        Files.write(results, Files.readAllLines(results).subList(0, 1));
        return out;
    }

    private static List<String> objectives(Path out) throws IOException {
        return rows(out).stream()
                .map(row -> row.at("/options/objective").asText())
                .toList();
    }

    @Test
    void aNewFolderTakesTheDefaultGoals() throws IOException {
        assertThat(objectives(begun())).containsExactly("served,grades,rank-sum");
    }

    @Test
    void aFolderResumesWithItsOwnObjectiveAndRefusesAnother() throws IOException {
        Path out = begun("--objective", "rank-sum");
        assertThat(batch(dir.resolve("l.jsonl"), out, "--objective", "grades,rank-sum")
                        .err())
                .contains("objective was rank-sum and is now grades,rank-sum");
        assertThat(batch(dir.resolve("l.jsonl"), out).code()).isZero();
        assertThat(objectives(out)).containsExactly("rank-sum", "rank-sum", "rank-sum");
    }

    @Test
    void fillingAndLimitsFromFlagsAreRecorded() throws IOException {
        Path out = begun("--task", "repair", "--leftovers", "--fill", "--min-holders", 1);
        assertThat(batch(dir.resolve("l.jsonl"), out, "--task", "repair", "--leftovers", "--min-holders", 1)
                        .err())
                .contains("fill was true and is now not set");
        assertThat(batch(
                                dir.resolve("l.jsonl"),
                                out,
                                "--task",
                                "repair",
                                "--leftovers",
                                "--fill",
                                "--min-holders",
                                1,
                                "--or-closed")
                        .err())
                .contains("made with other options");
        assertThat(batch(dir.resolve("l.jsonl"), dir.resolve("other"), "--fill").err())
                .contains("--fill is for repair");
    }
}
