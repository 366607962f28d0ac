package org.evenhand.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.SampleInputs.assertRefused;
import static org.evenhand.instances.SampleInputs.rankings;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Extras, on real files that are not part of the project; skipped where those are absent. */
class PublicFilesTest {
    private static final Path SHARED = Path.of("../../shared");

    @BeforeEach
    void needsTheFiles() {
        assumeTrue(Files.isDirectory(SHARED.resolve("data")));
    }

    private static List<Path> files(String folder) throws IOException {
        try (Stream<Path> files = Files.list(SHARED.resolve(folder))) {
            return files.filter(file -> !file.toString().endsWith(".md")).toList();
        }
    }

    @Test
    void everyExportGivesTheSameRankings() throws IOException {
        String expected = rankings(Instances.read(SHARED.resolve("inputs/expected.json")));
        assertThat(files("inputs"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(rankings(Instances.read(file))).isEqualTo(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"data/preflib", "data/preflib-legacy", "data/other"})
    void everyFileIsReadButTheTwoThatCannotBe(String folder) throws IOException {
        Map<String, String> refusals =
                Map.of("00057-00000006.cat", "4,887,309 agents", "00034-00000002.soi", "line 32: The id 30");
        for (Path file : files(folder)) {
            String refusal = refusals.get(file.getFileName().toString());
            if (refusal == null) {
                assertThat(Instances.read(file).agentCount()).isGreaterThan(3);
            } else {
                assertRefused(() -> Instances.read(file)).hasMessageContaining(refusal);
            }
        }
    }

    @Test
    void reviewBidsMatchTheirJsonTwin() {
        Instance bids = Instances.read(SHARED.resolve("data/preflib/00037-00000001.cat"));
        assertThat(bids.scale()).containsExactly("Yes", "Maybe", "No answer", "No");
        assertThat(rankings(bids))
                .isEqualTo(rankings(Instances.read(SHARED.resolve("suite/instances/reviews-201x613.json"))));
    }
}
