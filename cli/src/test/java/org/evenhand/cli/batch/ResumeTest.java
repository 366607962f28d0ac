package org.evenhand.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.batch.Batches.JSON;
import static org.evenhand.cli.batch.Batches.PAIR;
import static org.evenhand.cli.batch.Batches.answers;
import static org.evenhand.cli.batch.Batches.batch;
import static org.evenhand.cli.batch.Batches.column;
import static org.evenhand.cli.batch.Batches.library;
import static org.evenhand.cli.batch.Batches.line;
import static org.evenhand.cli.batch.Batches.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.evenhand.cli.batch.Batches.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResumeTest {
    @TempDir
    Path dir;

    private Path library;
    private Path out;
    private Path results;

    @BeforeEach
    void runOnce() throws IOException {
        library = library(dir.resolve("l.jsonl"), 6);
        out = dir.resolve("out");
        results = out.resolve("results.jsonl");
        assertThat(verify().code()).isZero();
    }

    private Outcome verify(Object... flags) {
        List<Object> all = new ArrayList<>(List.of("--task", "verify"));
        all.addAll(List.of(flags));
        return batch(library, out, all.toArray());
    }

    private void replaceLine(int number, String text) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(library));
        lines.set(number - 1, text);
        Files.write(library, lines);
    }

    @Test
    void aFileCutAnywhereIsMendedAndItsWholeRowsStay() throws IOException {
        List<String> expected = answers(out);
        String whole = Files.readString(results);
        int firstEnd = whole.indexOf('\n');
        List<Integer> cuts = new ArrayList<>(List.of(0, 1, firstEnd, firstEnd + 1, whole.length() - 1));
        new Random(1).ints(15, 0, whole.length()).forEach(cuts::add);
        for (int cut : cuts) {
            Files.writeString(results, whole.substring(0, cut));

            assertThat(verify().code()).isZero();

            assertThat(answers(out)).as("cut at %d", cut).isEqualTo(expected);
            assertThat(Files.readString(results)).startsWith(whole.substring(0, whole.lastIndexOf('\n', cut - 1) + 1));
            assertThat(table(out)).hasSize(6);
        }
    }

    @Test
    void damagedAndRepeatedLinesAreDropped() throws IOException {
        List<String> expected = answers(out);
        List<String> lines = new ArrayList<>(Files.readAllLines(results));
        lines.set(1, "\0\0\0" + lines.get(1).substring(3));
        lines.add(lines.get(0));
        Files.write(results, lines);

        assertThat(verify().err()).contains("damaged");
        assertThat(answers(out)).isEqualTo(expected);
    }

    @Test
    void aFinishedRunRepeatsNothingWhateverTheJobs() throws IOException {
        String before = Files.readString(results);
        Files.delete(out.resolve("results.csv"));

        assertThat(verify("--jobs", 3, "--fairness", "SD-EF1").out()).contains("6 of them from an earlier run");
        assertThat(results).hasContent(before);
        assertThat(table(out)).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource({
        "--fairness, sd-ef, fairness was sd-ef1 and is now sd-ef",
        "--copies, 2, COPIES=2",
        "--shard, 1/2, shard was 1/1"
    })
    void otherOptionsAreRefused(String flag, String value, String message) throws IOException {
        String before = Files.readString(results);

        Outcome outcome = verify(flag, value);

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(results).hasContent(before);
    }

    @Test
    void anEditedRulesFileIsAChangeOfOptions() throws IOException {
        out = dir.resolve("ruled");
        Path rules = Files.writeString(dir.resolve("rules.json"), "{\"maxItems\": 3}");
        assertThat(verify("--rules", rules).code()).isZero();
        Files.writeString(rules, "{\"maxItems\": 4}");

        assertThat(verify("--rules", rules).err()).contains("other options");
    }

    @Test
    void aChangedInstanceIsRefusedUntilItsRowMayBeDropped() throws IOException {
        String before = Files.readString(results);
        replaceLine(3, line(2, 5, 0));

        Outcome refused = verify();
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("l.jsonl:3 has changed", "--redo changed");
        assertThat(results).hasContent(before);

        assertThat(verify("--redo", "changed").out()).contains("5 of them from an earlier run");
        assertThat(column(out, "items")).containsExactly("6", "6", "5", "6", "6", "6");
    }

    @Test
    void aLibraryMayGrowButNotShrinkUnnoticed() throws IOException {
        library(library, 8);
        assertThat(verify().out()).contains("8 of 8 rows", "6 of them from an earlier run");

        library(library, 7);
        assertThat(verify().err()).contains("l.jsonl:8 is no longer among");
    }

    @Test
    void aMendedInstanceLosesItsErrorRowAndAnUnchangedOneOnlyWhenAsked() throws IOException {
        Files.write(library, List.of("oops", "[]"), StandardOpenOption.APPEND);
        assertThat(verify().code()).isEqualTo(2);
        replaceLine(7, line(3, 6, 7));

        assertThat(verify().out()).contains("7 of them from an earlier run");
        assertThat(column(out, "status")).hasSize(8).containsOnlyOnce("error");
        assertThat(verify().out()).contains("8 of them from an earlier run");
        assertThat(verify("--redo", "errors").out()).contains("7 of them from an earlier run");
    }

    @Test
    void resultsOfUnknownOriginAreLeftAlone() throws IOException {
        String before = Files.readString(results);
        Path manifest = out.resolve("batch.json");
        Files.writeString(manifest, Files.readString(manifest).replace("evenhand-batch/1", "evenhand-batch/2"));
        assertThat(verify().err()).contains("evenhand-batch/2");
        Files.writeString(manifest, "{\"format\": ");
        assertThat(verify().err()).contains("damaged");
        Files.delete(manifest);
        assertThat(verify().err()).contains("no batch.json");
        assertThat(results).hasContent(before);
    }

    @Test
    void aFolderOfTheFirstFormatResumes() throws IOException {
        Files.write(library, List.of(PAIR, PAIR));
        Files.writeString(out.resolve("batch.json"), """
                {"format": "evenhand-batch/1", "shard": "1/1", "libraryHash": "0000000000000000", "librarySize": 2,
                 "options": {"task": "solve", "fairness": "sd-ef1", "objective": "rank-sum", "engine": "auto",
                             "timeLimit": "10.0", "seed": "0", "input": "ReadOptions{MAX_ITEMS=1}[]"}}
                """);
        Files.writeString(
                results,
                "{\"instance\":" + JSON.writeValueAsString(library + ":1")
                        + ",\"engine\":\"auto\",\"status\":\"feasible\",\"objective\":4,\"bound\":3,\"inputHash\":\"8e24e4a4556f162e\"}\n");

        assertThat(batch(library, out, "--max-items", 1).code()).isZero();
        assertThat(column(out, "objective")).containsExactly("4", "2");
        assertThat(column(out, "gap").get(0)).isEqualTo("0.25");
    }
}
