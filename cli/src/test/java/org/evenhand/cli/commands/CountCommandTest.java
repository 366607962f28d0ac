package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.support.Run.evenhand;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.Test;

/** Of the six even splits of the shared instance, all but the crossed one are fair, and no uneven one is. */
class CountCommandTest extends CommandTestBase {
    @Test
    void aFinishedCountExitsWithZeroEvenWhenItIsZero() {
        assertThat(evenhand("count", instance()).out()).isEqualTo("There are 5 fair (SD-EF1) allocations.\n");
        Run none = evenhand("count", impossible(), "--json");
        assertThat(none.code()).isZero();
        assertThat(none.json().get("format").asText()).isEqualTo("evenhand-count/1");
        assertThat(none.json().get("count").asInt()).isZero();
        assertThat(none.json().get("complete").asBoolean()).isTrue();
    }

    @Test
    void aListHasALineForEachAllocationAndNothingElse() {
        Run run = evenhand("count", instance(), "--list");
        assertThat(run.out().lines()).hasSize(5).doesNotHaveDuplicates().contains("north: a, b; south: c, d");
        assertThat(run.err()).contains("There are 5");
    }

    @Test
    void aListInJsonIsOneDocumentPrintedOrWritten() throws Exception {
        Path out = folder.resolve("all.json");
        JsonNode count = evenhand("count", instance(), "--list", "--json").json();
        evenhand("count", instance(), "--list", "--out", out);
        assertThat(count.get("count").asInt()).isEqualTo(5);
        assertThat(count.get("allocations")).hasSize(5).doesNotHaveDuplicates();
        assertThat(Run.parse(Files.readString(out))).isEqualTo(count);
    }

    @Test
    void onlyExactSearchCounts() {
        assertThat(evenhand("count", instance(), "--engine", "choco").code()).isZero();
        assertRefused(evenhand("count", instance(), "--engine", "optaplanner"), "cannot count");
    }

    @Test
    void aRefusedListPrintsNoHalfDocument() {
        assertRefused(evenhand("count", instance(), "--list", "--json", "--without", "nobody"), "nobody");
    }

    @Test
    void aCountThatIsCutShortSaysSo() {
        Run run = evenhand("count", "../instances/library/estate.json", "--fairness", "sd-ef9", "--effort", 1);
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out()).startsWith("There are at least ");
    }
}
