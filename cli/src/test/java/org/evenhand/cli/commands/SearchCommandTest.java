package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.support.Run.evenhand;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.support.Run;
import org.evenhand.instances.Instances;
import org.evenhand.report.json.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchCommandTest extends CommandTestBase {
    @Test
    void solvePrintsBundlesWithRanksAndTheProof() {
        Run run = evenhand("solve", instance());
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("south  c (1), d (2)", "The rank sum is 6, proved the best possible.");
    }

    @Test
    void aResultRecordsWhatAnAuditNeeds() {
        Run run = evenhand("solve", instance(), "--json", "--seed", 7, "--effort", 20, "--max-items", 4);
        JsonNode result = run.json();
        assertThat(run.out()).contains("\"objective\": 6,", "\"bound\": 6,");
        assertThat(result.get("format").asText()).isEqualTo("evenhand-result/1");
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.get("seed").asInt()).isEqualTo(7);
        assertThat(result.at("/options/effort").asInt()).isEqualTo(20);
        assertThat(result.at("/options/maxItems").asInt()).isEqualTo(4);
        assertThat(result.get("version").asText()).isEqualTo(Version.current()).matches("[0-9].*");
        assertThat(result.get("instanceHash").asText())
                .isEqualTo(Instances.read(instance()).hash());
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "tsv", "xlsx"})
    void whatIsWrittenVerifies(String extension) {
        Path out = folder.resolve("out." + extension);
        assertThat(evenhand("solve", instance(), "--out", out).code()).isZero();
        Run check = evenhand("verify", instance(), out, "--json");
        assertThat(check.code()).isZero();
        assertThat(check.json().get("rankSum").asInt()).isEqualTo(6);
    }

    @Test
    void withoutAnObjectiveThereIsNoBound() {
        JsonNode result =
                evenhand("solve", instance(), "--objective", "none", "--json").json();
        assertThat(result.get("status").asText()).isEqualTo("feasible");
        assertThat(result.get("objective")).isEqualTo(result.get("rankSum"));
        assertThat(result.get("bound").isNull()).isTrue();
    }

    @Test
    void theScoreObjectiveNeedsScores() {
        assertRefused(evenhand("solve", instance(), "--objective", "score"), "score");
    }

    @Test
    void anImpossibleInstanceGetsItsCauseAndTheFlagThatWorks() {
        Run run = evenhand("solve", impossible());
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("Impossible", "north", "use --fairness sd-ef2");
        JsonNode result = evenhand("solve", impossible(), "--json").json();
        assertThat(result.get("status").asText()).isEqualTo("infeasible");
        assertThat(result.at("/reason/message").asText()).isNotEmpty();
        assertThat(result.at("/leastEnvy/envy").asInt()).isEqualTo(2);
        assertThat(evenhand("solve", impossible(), "--fairness", "sd-ef2").code())
                .isZero();
        assertThat(evenhand("solve", impossible(), "--fairness", "best").out())
                .contains("Fair (SD-EF2)", "The rules allow no less envy");
    }

    @Test
    void keepingSizesPresentsTheMovesAsExchanges() {
        assertThat(evenhand("repair", instance(), crossed(), "--keep-sizes").out())
                .contains("Exchanges", "  1. ", "The number of moves is 2, proved");
        JsonNode result = evenhand("repair", instance(), crossed(), "--keep-sizes", "--json")
                .json();
        assertThat(result.get("moves")).hasSize(2);
        assertThat(result.get("exchanges"))
                .singleElement()
                .satisfies(ring -> assertThat(ring).hasSize(2));
    }

    @Test
    void aRepairWithoutAnAgentVerifiesWithoutThatAgent() {
        Path out = folder.resolve("repaired.json");
        assertThat(evenhand("repair", instance(), crossed(), "--without", "south", "--out", out)
                        .out())
                .contains("south gives a to north.");
        assertThat(evenhand("verify", instance(), out, "--without", "south").code())
                .isZero();
        Run forgotten = evenhand("verify", instance(), out);
        assertThat(forgotten.code()).isEqualTo(1);
        assertThat(forgotten.out()).contains("--without");
    }

    @Test
    void aRepairMayReplaceItsStartButNeverWithNothing() throws Exception {
        Path start = crossed();
        String before = Files.readString(start);
        Run failed = evenhand("repair", impossible(), start, "--out", start);
        assertThat(failed.code()).isEqualTo(1);
        assertThat(failed.err()).contains("was not written");
        assertThat(start).hasContent(before);
        assertThat(evenhand("repair", instance(), start, "--out", start).code()).isZero();
        assertThat(evenhand("verify", instance(), start).code()).isZero();
    }

    @Test
    void everyEndingHasAReport() {
        Path report = folder.resolve("report.html");
        evenhand("solve", impossible(), "--report", report);
        assertThat(report).content().contains("impossible.json");
        evenhand("repair", instance(), crossed(), "--report", report);
        assertThat(report).content().contains("instance.json");
        evenhand("verify", impossible(), crossed(), "--report", report);
        assertThat(report).content().contains("impossible.json");
    }

    @Test
    void theLogEndsWithTheAnswersValueAndNamesEachMethod() {
        Run run = evenhand("solve", "../instances/library/estate.json", "--log", "--effort", 200, "--json");
        List<String> lines =
                run.err().lines().filter(line -> line.contains(" rank-sum ")).toList();
        assertThat(lines)
                .hasSizeGreaterThan(1)
                .allMatch(line -> line.matches(" *\\d+\\.\\d{3}  rank-sum +(\\d+|-) +(\\d+|-)  \\w.*"));
        int best = run.json().get("objective").asInt();
        assertThat(lines).last().asString().containsPattern(" " + best + " +" + best + "  ");
        assertThat(evenhand("repair", instance(), crossed(), "--log").err()).contains(" moves ");
        assertThat(evenhand("solve", instance()).err()).doesNotContain("method");
    }
}
