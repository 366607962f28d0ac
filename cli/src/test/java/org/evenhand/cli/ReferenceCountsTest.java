package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.instances.LibraryLine;
import org.evenhand.instances.ReadOptions;
import org.evenhand.search.Count;
import org.evenhand.search.Evenhand;
import org.evenhand.search.SearchOptions;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An extra, run where the reference suite lies beside the checkout. */
class ReferenceCountsTest {
    private static final Path SUITE = Path.of("../../shared/suite/tiny.jsonl");

    @ParameterizedTest
    @CsvSource({"0, sdEfCount", "1, sdEf1Count"})
    void everyCountMatches(int maxEnvy, String column) throws IOException {
        assumeTrue(Files.exists(SUITE));
        ObjectMapper mapper = new ObjectMapper();
        SearchOptions options =
                SearchOptions.defaults().withFairness(new Fairness(maxEnvy)).withEffort(10_000);
        List<String> lines = Files.readAllLines(SUITE);
        assertThat(lines).isNotEmpty();
        for (String line : lines) {
            JsonNode known = mapper.readTree(line);
            Instance instance = LibraryLine.parse("tiny", line, ReadOptions.defaults())
                    .reading()
                    .instance();
            assertThat(Evenhand.count(instance, options))
                    .as(line)
                    .isEqualTo(new Count(known.get(column).asLong(), true));
        }
    }
}
