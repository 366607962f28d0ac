package org.evenhand.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.batch.Batches.column;
import static org.evenhand.cli.batch.Batches.rows;
import static org.evenhand.cli.support.Run.evenhand;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lists for generate and batch, and the price of fairness. */
class ExperimentTest {
    /** North has the better rank for a, b and c, and south for d alone. */
    private static final String LOPSIDED = """
            {"preferences": {"north": ["a", "b", "c", "d"], "south": [["d"], ["e"], ["f"], "a", "b", "c"]}, \
            "pinned": {"north": ["e", "f"]}}""";

    @TempDir
    Path dir;

    private Run run(String line) {
        return evenhand((Object[]) line.replace("DIR", dir.toString()).split(" "));
    }

    @Test
    void aListGivesTheInstancesOfEachOfItsValues() {
        String sizes = " --agents 3 --items 5 --count 2";
        List<JsonNode> swept = run("generate --family mallows,urn --dispersion 0.2,1 --start greedy" + sizes)
                .out()
                .lines()
                .map(Run::parse)
                .toList();
        assertThat(swept).hasSize(6);
        assertThat(swept.get(2).get("parameters")).hasToString("{\"family\":\"mallows\",\"dispersion\":1}");
        assertThat(swept.get(4).get("parameters")).hasToString("{\"family\":\"urn\"}");
        assertThat(swept.subList(2, 4).stream().map(line -> line.get("instance")))
                .containsExactlyElementsOf(run("generate --family mallows --dispersion 1" + sizes)
                        .out()
                        .lines()
                        .map(Run::parse)
                        .toList());
        assertThat(run("generate --tiers 2,3 --out DIR/many" + sizes).code()).isZero();
        assertThat(dir.resolve("many").toFile().list()).hasSize(4).contains("impartial-tiers3-3x5-seed0.json");
        assertThat(run("generate --family mallows --dispersion 0.5,7 --out DIR/bad.jsonl" + sizes)
                        .code())
                .isEqualTo(2);
        assertThat(dir.resolve("bad.jsonl")).doesNotExist();
    }

    @Test
    void eachVariantGetsItsRowItsColumnsAndItsGroupAndResumes() throws IOException {
        run("generate --family mallows --dispersion 0.2,1 --agents 3 --items 7 --out DIR/l.jsonl");
        String batch = "batch DIR/l.jsonl --out DIR/out --price --json ";
        assertThat(run(batch + "--fairness sd-ef1,none --objective rank-sum/worst-off,rank-sum")
                        .code())
                .isZero();
        Path out = dir.resolve("out");
        List<String> objectives = column(out, "objective");
        Files.write(
                out.resolve("results.jsonl"),
                Files.readAllLines(out.resolve("results.jsonl")).subList(0, 3));

        JsonNode summary = run(batch + "--fairness none,sd-ef1").json();
        assertThat(rows(out)).hasSize(8);
        assertThat(summary.get("variants")).hasSize(4);
        assertThat(summary.get("sweep")).hasSize(8);
        assertThat(column(out, "objective")).isEqualTo(objectives).isEqualTo(column(out, "goal:rank-sum"));
        assertThat(column(out, "dispersion")).containsExactly("0.2", "0.2", "0.2", "0.2", "1", "1", "1", "1");
        assertThat(column(out, "fairness")).startsWith("none", "none", "sd-ef1", "sd-ef1");
        assertThat(column(out, "goals")).startsWith("rank-sum", "worst-off,rank-sum");
        assertThat(Double.parseDouble(column(out, "price").get(2)))
                .isEqualTo(Double.parseDouble(objectives.get(2)) / Double.parseDouble(objectives.get(0)));
        assertThat(run(batch + "--fairness none").err()).contains("fairness was none,sd-ef1 and is now none");
    }

    @Test
    void theSummaryKeepsGoalsApartAndCountsPricesThatHaveNoRatio() throws IOException {
        run("generate --family mallows --dispersion 0.8 --agents 3 --items 6 --count 4 --out DIR/l.jsonl");
        String batch = "batch DIR/l.jsonl --price --objective first-choices/rank-sum --out DIR/";
        assertThat(run(batch + "best").out())
                .contains("first-choices 1.0000, 1 with no ratio", "rank-sum 1.0", "4 of 4");
        run(batch + "robin --engine round-robin");
        assertThat(column(dir.resolve("robin"), "price"))
                .anyMatch(price -> !price.isEmpty() && Double.parseDouble(price) > 1);
    }

    @Test
    void anEvenedColumnHasItsValueInTheTable() throws IOException {
        Files.writeString(dir.resolve("pair.json"), Batches.PAIR);
        Files.writeString(dir.resolve("items.csv"), "item,h/week\na,5\nb,2\n");
        assertThat(run("batch DIR/pair.json --items DIR/items.csv --objective equal:h/week/rank-sum --out DIR/out")
                        .code())
                .isZero();
        assertThat(column(dir.resolve("out"), "goal:equal:h/week")).containsExactly("3", "");
    }

    @Test
    void whatIgnoresEnvyIsNotCalledFairUnlessItIs() throws IOException {
        Files.writeString(dir.resolve("i.json"), LOPSIDED);
        Files.writeString(dir.resolve("start.json"), "{\"north\": [\"a\", \"b\", \"c\", \"e\", \"f\"]}");
        for (String task : List.of("solve DIR/i.json", "repair DIR/i.json DIR/start.json")) {
            Run text = run(task + " --fairness none --report DIR/r.html");
            assertThat(text.out()).contains("Not fair").doesNotContain("Fair (");
            assertThat(Files.readString(dir.resolve("r.html")))
                    .contains("is not fair")
                    .doesNotContain("allocation is fair");
            assertThat(run(task + " --fairness none --json").json().get("fair").asBoolean(true))
                    .isFalse();
        }
        assertThat(run("count DIR/i.json --fairness none").out()).contains("16 allocations within the rules");
        assertThat(run("verify DIR/i.json DIR/start.json --fairness none").code())
                .isEqualTo(2);
    }
}
