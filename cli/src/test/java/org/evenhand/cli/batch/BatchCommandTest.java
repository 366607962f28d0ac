package org.evenhand.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.batch.Batches.JSON;
import static org.evenhand.cli.batch.Batches.PAIR;
import static org.evenhand.cli.batch.Batches.batch;
import static org.evenhand.cli.batch.Batches.column;
import static org.evenhand.cli.batch.Batches.library;
import static org.evenhand.cli.batch.Batches.line;
import static org.evenhand.cli.batch.Batches.rows;
import static org.evenhand.cli.batch.Batches.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.cli.batch.Batches.Outcome;
import org.evenhand.cli.batch.run.LocalBackend;
import org.evenhand.instances.internal.option.OptionValues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchCommandTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"solve", "repair", "verify", "count"})
    void aRowIsTheSingleCommandsDocumentWithMoreFields(String task) throws IOException {
        JsonNode line = JSON.readTree(line(3, 7, 1));
        Path in = Files.createDirectory(dir.resolve("in"));
        Path instance =
                Files.writeString(in.resolve("one.json"), line.get("instance").toString());
        Path start = Files.writeString(
                in.resolve("one.start.json"), line.get("start").toString());
        List<Object> flags = new ArrayList<>(List.of(
                "--fairness",
                "sd-ef2",
                "--without",
                line.at("/instance/preferences").fieldNames().next()));
        if (!task.equals("verify")) {
            flags.addAll(List.of("--effort", 50, "--seed", 7));
        }
        List<Object> single = new ArrayList<>(List.of(task, instance, "--json"));
        if (task.equals("repair") || task.equals("verify")) {
            single.add(2, start);
        }
        single.addAll(flags);
        flags.addAll(List.of("--task", task));

        assertThat(batch(in, dir.resolve("out"), flags.toArray()).code()).isZero();

        JsonNode expected = JSON.readTree(run(single.toArray()).out());
        assertThat(expected.has("format")).isTrue();
        assertThat(rows(dir.resolve("out"))).singleElement().satisfies(row -> {
            assertThat(row.get("instance").asText()).isEqualTo(instance.toString());
            for (var field : expected.properties()) {
                if (!field.getKey().equals("seconds")) {
                    assertThat(row.get(field.getKey())).as(field.getKey()).isEqualTo(field.getValue());
                }
            }
        });
    }

    @Test
    void aVerdictWithinTheRulesSaysWhetherATradeHelps() throws IOException {
        String swapped = "{\"instance\": " + PAIR + ", \"start\": {\"north\": [\"b\"], \"south\": [\"a\"]}}";

        batch(Files.writeString(dir.resolve("l.jsonl"), swapped), dir.resolve("out"), "--task", "verify");

        assertThat(rows(dir.resolve("out")).get(0).at("/efficiency/trade")).hasSize(2);
    }

    @Test
    void anInfeasibleInstanceIsExplainedInFullOnlyWhenAsked() throws IOException {
        String alike = "{\"preferences\": {\"north\": [\"a\", \"b\"], \"south\": [\"a\", \"b\"]}}";
        Path instance = Files.writeString(dir.resolve("one.json"), alike);

        assertThat(batch(instance, dir.resolve("quick"), "--fairness", "sd-ef").code())
                .isZero();
        batch(instance, dir.resolve("full"), "--fairness", "sd-ef", "--explain");

        JsonNode quick = rows(dir.resolve("quick")).get(0);
        assertThat(quick.get("status").asText()).isEqualTo("infeasible");
        assertThat(quick.has("reason")).isTrue();
        assertThat(quick.has("leastEnvy")).isFalse();
        assertThat(rows(dir.resolve("full")).get(0).at("/leastEnvy/envy").asInt())
                .isEqualTo(1);
    }

    @Test
    void aBadInstanceIsAnErrorRowAndTheRestGoOn() throws IOException {
        Path library = Files.write(dir.resolve("l.jsonl"), List.of(PAIR, "{\"preferences\": ", "", PAIR));

        Outcome outcome = batch(library, dir.resolve("out"));

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("l.jsonl:2").doesNotContain("Exception");
        assertThat(column(dir.resolve("out"), "instance"))
                .containsExactly(library + ":1", library + ":2", library + ":4");
        assertThat(column(dir.resolve("out"), "objective")).containsExactly("2", "", "2");
        assertThat(column(dir.resolve("out"), "status").get(1)).isEqualTo("error");
        assertThat(batch(library, dir.resolve("out")).code()).isEqualTo(2);
    }

    @Test
    void aMissingStartIsAnErrorRowThatSaysWhereToPutIt() throws IOException {
        Path instance = Files.writeString(dir.resolve("one.json"), PAIR);

        assertThat(batch(instance, dir.resolve("out"), "--task", "repair").code())
                .isEqualTo(2);
        assertThat(column(dir.resolve("out"), "message"))
                .singleElement()
                .asString()
                .contains(".start.json");
    }

    @Test
    void eachEngineGivesEachInstanceARow() throws IOException {
        Path library = library(dir.resolve("l.jsonl"), 2);

        Outcome outcome = batch(library, dir.resolve("out"), "--engine", "round-robin,choco", "--json");

        assertThat(column(dir.resolve("out"), "engine"))
                .containsExactly("choco", "round-robin", "choco", "round-robin");
        assertThat(rows(dir.resolve("out")))
                .allSatisfy(row -> assertThat(row.at("/options/engine")).isEqualTo(row.get("engine")));
        assertThat(JSON.readTree(outcome.out()).at("/engines/1/rows").asInt()).isEqualTo(2);
    }

    @Test
    void aSweepIsSummedUpBySize() throws IOException {
        List<String> lines = new ArrayList<>();
        for (int seed = 0; seed < 20; seed++) {
            lines.add(line(2, 4 + seed % 2, seed));
        }

        Outcome outcome = batch(Files.write(dir.resolve("l.jsonl"), lines), dir.resolve("out"));

        assertThat(outcome.out())
                .containsPattern("2 +4 +auto +10 .* 100.0%")
                .containsPattern("2 +5 +auto +10 .* 100.0%");
    }

    @Test
    void theOutputAndTheRulesInsideTheLibraryAreNotInstances() throws IOException {
        Files.writeString(dir.resolve("one.json"), PAIR);
        Path rules = Files.writeString(dir.resolve("rules.json"), "{\"pinned\": {\"north\": [\"b\"]}}");

        for (String out : List.of("first", "first", "second")) {
            assertThat(batch(dir, dir.resolve(out), "--rules", rules).code()).isZero();
            assertThat(column(dir.resolve(out), "objective")).containsExactly("4");
        }
    }

    @Test
    void theReportListsTheRows() throws IOException {
        Path out = dir.resolve("out");

        assertThat(batch(library(dir.resolve("l.jsonl"), 3), out, "--report", out.resolve("r.html"))
                        .code())
                .isZero();
        assertThat(out.resolve("r.html")).content().contains("l.jsonl:3");
    }

    @ParameterizedTest
    @CsvSource({
        "--shard 0/4, K from 1 to N",
        "--shard 5/4, K from 1 to N",
        "--keep-sizes, is for repair",
        "--task count --fairness best, is for solve and repair",
        "--task verify --engine choco, is for solve and repair",
        "--task count --engine optaplanner, is for solve and repair",
        "--jobs 0, whole number",
        "--spark local[2], no Spark module",
        "nowhere.json, does not exist",
        "nowhere/*.json, No file matches",
        "--merge, has no batch.json"
    })
    void misuseIsRefusedBeforeAnythingIsWritten(String flags, String message) throws IOException {
        Outcome outcome =
                batch(library(dir.resolve("l.jsonl"), 1), dir.resolve("out"), (Object[]) flags.split(" ", -1));

        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(dir.resolve("out")).doesNotExist();
    }

    @Test
    void jobsShareTheCores() {
        BackendFlags flags = new BackendFlags(OptionValues.NONE);
        assertThat(flags.local(100, 0, 8)).isEqualTo(new LocalBackend(8, 1));
        assertThat(flags.local(2, 0, 8)).isEqualTo(new LocalBackend(2, 4));
        assertThat(flags.local(100, 4, 8)).isEqualTo(new LocalBackend(2, 4));
        flags = new BackendFlags(OptionValues.NONE.with(BackendFlags.JOBS, 3));
        assertThat(flags.local(100, 0, 8)).isEqualTo(new LocalBackend(3, 2));
        assertThat(flags.local(100, 0, 2)).isEqualTo(new LocalBackend(3, 1));
    }

    @Test
    void theTimeLeftFollowsThePaceOfThisRunAlone() {
        assertThat(ProgressBar.of(500, 490, 1000, Duration.ofSeconds(100)))
                .isEqualTo("[############------------] 500 of 1000, about 1 h 23 min left");
    }
}
