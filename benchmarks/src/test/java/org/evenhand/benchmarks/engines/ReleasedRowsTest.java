package org.evenhand.benchmarks.engines;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedRowsTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.1.0-f0c0337"})
    void theRowsThatAReleaseWroteOpenWhole(String release, @TempDir Path folder) throws IOException {
        Path released = Path.of("../compatibility", release, "files/benchmark.csv");
        Path rewritten = folder.resolve("rows.csv");
        for (EngineRun run : EngineRun.read(List.of(released))) {
            run.appendTo(rewritten);
        }
        assertThat(rewritten).hasSameTextualContentAs(released);
    }
}
