package org.evenhand.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that start fresh JVMs, on cases so small that every run ends in a proof. */
class CommandsSmokeTest {
    private static String run(String... arguments) {
        PrintStream out = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            assertThat(Benchmarks.commandLine().execute(arguments)).isZero();
        } finally {
            System.setOut(out);
        }
        return printed.toString(UTF_8);
    }

    @Test
    void limitsComparesTheEnginesWithBothModelsAndWithTheKnownAllocation(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("pair.json"), """
                {"preferences": {"north": ["art", "bio"], "south": ["art", "bio"]}, "copies": 2, "maxItems": 1, "leftovers": true,
                 "limits": [{"name": "apart", "per": "item", "max": 1}]}""");
        Files.writeString(folder.resolve("best.jsonl"), """
                {"instance": "pair.json", "objective": "grades,rank-sum", "allocation": {"north": ["art"]}}""");
        assertThat(run("limits", folder.toString(), "--time-limit", "120"))
                .containsPattern(
                        "2 x 2( \\| \\*\\*2 / 2 / 3\\*\\* \\([0-9.]+\\)){5} \\| equal \\| better \\(1 / 1 / 1\\)");
    }

    @Test
    void prioritiesProvesTheMarketOfEachKind() {
        assertThat(run("priorities", "--agents", "200", "--runs", "1", "--time-limit", "120")
                        .lines())
                .filteredOn(line -> line.contains("OPTIMAL"))
                .hasSize(3);
    }

    @Test
    void venuesHasARowForEachGoalAtTheValueOfTheFlow() {
        assertThat(run("venues", "places-60x20", "--time-limit", "120")
                        .lines()
                        .filter(line -> line.startsWith("| places")))
                .hasSize(2)
                .allMatch(line -> line.contains("| 60 | **") && line.contains("| 0.00% |"));
    }
}
