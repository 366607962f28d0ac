package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.support.Run.evenhand;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.Test;

class VerifyCommandTest extends CommandTestBase {
    @Test
    void aFairAllocationExitsWithZero() {
        Run run = evenhand("verify", instance(), file("fair.json", "{'north': ['b', 'a'], 'south': ['c', 'd']}"));
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .contains(
                        "north  a (1), b (2)",
                        "Fair (SD-EF1): nobody envies another.",
                        "2 of 2 agents got their first choice.");
    }

    @Test
    void anUnfairAllocationIsExplainedInASentence() {
        Run run = evenhand("verify", instance(), crossed());
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("Not fair", "Of south's top 2, north holds 2 and south none.");
    }

    @Test
    void theVerdictIsOneDocumentPrintedOrWritten() throws Exception {
        Path out = folder.resolve("verdict.json");
        JsonNode verdict = evenhand("verify", instance(), crossed(), "--json", "--out", out)
                .json();
        assertThat(verdict.get("format").asText()).isEqualTo("evenhand-verdict/1");
        assertThat(verdict.get("fair").asBoolean()).isFalse();
        assertThat(verdict.get("envy").asInt()).isEqualTo(2);
        assertThat(verdict.get("rankSum").asInt()).isEqualTo(14);
        assertThat(verdict.get("brokenRules")).isEmpty();
        assertThat(verdict.at("/witnesses/0/envies").asText()).isEqualTo("south");
        assertThat(verdict.at("/witnesses/0/topSet/other").asInt()).isEqualTo(2);
        assertThat(Run.parse(Files.readString(out))).isEqualTo(verdict);
    }

    @Test
    void theStandardAndTheRulesFollowTheFlags() {
        assertThat(evenhand("verify", instance(), crossed(), "--fairness", "SD-EF2")
                        .code())
                .isZero();
        Run run = evenhand("verify", instance(), crossed(), "--fairness", "sd-ef2", "--max-items", 1);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out())
                .contains("2 rules are broken", "north holds 2 items; the most is 1 (set by --max-items).");
    }

    @Test
    void whatADroppedAgentHeldHasNoHolder() {
        Run run = evenhand("verify", instance(), crossed(), "--without", "south", "--without", "south");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("a has no holder").doesNotContain("south");
    }

    @Test
    void aTradeThatHelpsIsShown() {
        assertThat(evenhand("verify", instance(), crossed()).out()).containsPattern("north gives up [cd] for [ab]");
        JsonNode efficiency =
                evenhand("verify", instance(), crossed(), "--json").json().get("efficiency");
        assertThat(efficiency.get("improvable").asBoolean()).isTrue();
        assertThat(efficiency.get("trade")).hasSize(2);
    }

    @Test
    void namesCannotActOnTheTerminal() {
        String name = "n\\u001b[2J\\u009b\\u202e\\nx";
        Path instance = file("odd.json", "{'preferences': {'" + name + "': ['a', 'b'], 'south': ['a', 'b']}}");
        Path allocation = file("all.json", "{'south': ['a', 'b']}");
        for (Run run : new Run[] {
            evenhand("verify", instance, allocation),
            evenhand("verify", instance, allocation, "--json"),
            evenhand("verify", instance, allocation, "--without", "n[2Jx"),
            evenhand("convert", instance, "-")
        }) {
            assertThat(run.out() + run.err()).contains("[2J").doesNotContainPattern("[\\x1b\\x9b\\u202e]|\nx");
        }
        assertThat(evenhand("verify", instance, allocation, "--json").json().at("/witnesses/0/agent"))
                .isEqualTo(Run.parse('"' + name + '"'));
    }
}
