package org.evenhand.benchmarks.engines;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedRowsTest {
    @Test
    void theRowsThatTheReleaseWroteOpenWhole(@TempDir Path folder) throws IOException {
        Path released = Path.of("../compatibility/0.1.0/files/benchmark.csv");
        Path rewritten = folder.resolve("rows.csv");
        for (EngineRun run : EngineRun.read(List.of(released))) {
            run.appendTo(rewritten);
        }
        assertThat(rewritten).hasSameTextualContentAs(released);
    }
}
