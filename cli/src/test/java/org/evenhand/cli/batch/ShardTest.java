package org.evenhand.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.batch.Batches.answers;
import static org.evenhand.cli.batch.Batches.batch;
import static org.evenhand.cli.batch.Batches.column;
import static org.evenhand.cli.batch.Batches.library;
import static org.evenhand.cli.batch.Batches.rows;
import static org.evenhand.cli.batch.Batches.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.evenhand.cli.batch.Batches.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardTest {
    @TempDir
    Path dir;

    private Path library;

    @BeforeEach
    void runThreeShards() throws IOException {
        library = library(dir.resolve("l.jsonl"), 11);
        Files.writeString(library, "oops\n", StandardOpenOption.APPEND);
        for (int k = 1; k <= 3; k++) {
            batch(library, shard(k), "--task", "verify", "--shard", k + "/3");
        }
        batch(library, dir.resolve("whole"), "--task", "verify");
    }

    private Path shard(int k) {
        return dir.resolve("shard-" + k);
    }

    @Test
    void mergedShardsGiveTheRowsOfOneRunInItsOrder() throws IOException {
        Path merged = dir.resolve("merged");

        Outcome outcome = run("batch", "--merge", shard(3), shard(1), shard(2), shard(1), "--out", merged);

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(rows(shard(2))).hasSize(4);
        assertThat(answers(merged)).isEqualTo(answers(dir.resolve("whole")));
        assertThat(column(merged, "instance")).isEqualTo(column(dir.resolve("whole"), "instance"));
    }

    @Test
    void aPartialMergeSaysSoAndCanBeFinishedByMergingOrRunning() throws IOException {
        Path merged = dir.resolve("merged");

        assertThat(batch(shard(3), merged, "--merge").code()).isEqualTo(3);
        assertThat(batch(shard(1), merged, "--merge").out()).contains("8 of 12 rows");
        assertThat(batch(library, merged, "--task", "verify").out()).contains("8 of them from an earlier run");
        assertThat(answers(merged)).isEqualTo(answers(dir.resolve("whole")));
    }

    @Test
    void shardsOfOtherOptionsOrAnotherLibraryAreRefused() throws IOException {
        batch(library, shard(4), "--task", "verify", "--shard", "2/3", "--fairness", "sd-ef");
        batch(library(library, 13), shard(5), "--task", "verify", "--shard", "2/3");

        assertThat(batch(shard(1), dir.resolve("m"), "--merge", shard(4)).err()).contains("other options");
        assertThat(batch(shard(1), dir.resolve("m"), "--merge", shard(5)).err()).contains("another library");
        assertThat(dir.resolve("m")).doesNotExist();
    }

    @Test
    void aShardBeyondASmallLibraryIsEmptyAndFinished() throws IOException {
        assertThat(batch(library, shard(20), "--shard", "20/20").code()).isZero();
        assertThat(rows(shard(20))).isEmpty();
    }
}
