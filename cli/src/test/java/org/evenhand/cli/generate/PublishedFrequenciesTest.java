package org.evenhand.cli.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the experiment of docs/generate.md, which also gives the source of the published figures. */
class PublishedFrequenciesTest {
    private static final double[] PUBLISHED = {0.064, 0.118, 0.193, 0.261};
    private static final double[] PUBLISHED_MEAN = {0.075, 0.238, 1.258, 7.019};
    private static final double[] PUBLISHED_MEAN_ERROR = {0.0096, 0.025, 0.141, 0.677};
    private static final int PROFILES = 1000;

    @TempDir
    Path folder;

    @Test
    void generateAndBatchFindSdEfAsOftenAsWasPublished() throws IOException {
        Path library = folder.resolve("sd-ef.jsonl");
        Path results = folder.resolve("sd-ef");
        run("generate --family correlated --agents 3 --items-per-agent 2..5 --count 1000 --out", library);
        run("batch --task count --fairness sd-ef --time-limit 600s --out", results, library);

        List<String> rows = Files.readAllLines(results.resolve("results.jsonl"));
        assertThat(rows).hasSize(4 * PROFILES);
        int[] found = new int[4];
        long[] total = new long[4];
        for (String line : rows) {
            JsonNode row = Run.parse(line);
            assertThat(row.get("complete").asBoolean()).as(line).isTrue();
            int size = row.get("items").asInt() / 3 - 2;
            found[size] += row.get("count").asLong() > 0 ? 1 : 0;
            total[size] += row.get("count").asLong();
        }
        String manual = Files.readString(Path.of("../docs/generate.md"));
        for (int size = 0; size < 4; size++) {
            double share = (double) found[size] / PROFILES;
            double mean = (double) total[size] / PROFILES;
            // The difference of two samples of one size has √2 times the standard error of either.
            double errors = 2 * Math.sqrt(2);
            assertThat(share).isCloseTo(PUBLISHED[size], within(errors * Math.sqrt(share * (1 - share) / PROFILES)));
            assertThat(mean).isCloseTo(PUBLISHED_MEAN[size], within(errors * PUBLISHED_MEAN_ERROR[size]));
            assertThat(manual)
                    .contains(String.format(
                            Locale.ROOT,
                            "| %d | %.1f%% | %.1f%% | %.3f | %.3f |",
                            6 + 3 * size,
                            100 * share,
                            100 * PUBLISHED[size],
                            mean,
                            PUBLISHED_MEAN[size]));
        }
    }

    private static void run(String words, Path... paths) {
        Run run = Run.evenhand(
                Stream.concat(Stream.of(words.split(" ")), Stream.of(paths)).toArray());
        assertThat(run.code()).as(run.err()).isZero();
    }
}
