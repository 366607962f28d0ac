package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.support.Run.evenhand;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.evenhand.cli.support.Run;
import org.evenhand.instances.internal.option.InputFile;
import org.junit.jupiter.api.Test;

class ProjectTest extends CommandTestBase {
    /** The rules pin a to south, and the allocation has an envy of two, which its standard allows. */
    private String project() throws IOException {
        byte[] content = Files.readAllBytes(instance());
        return """
                {'format': 'evenhand-project/1', 'standard': 'sd-ef2', 'page': {'gone': []},
                 'request': {'source': {'file': {'name': 'instance.json', 'id': 'DIGEST'},
                                        'edits': [{'set': 'pinned', 'agent': 'south', 'item': 'a', 'on': true}]},
                             'options': {'effort': 100}},
                 'allocation': {'north': ['c', 'd'], 'south': ['a', 'b']}, 'files': {'DIGEST': 'CONTENT'}}""".replace("DIGEST", InputFile.of("", content).digest())
                .replace("CONTENT", Base64.getEncoder().encodeToString(content));
    }

    @Test
    void theCommandsTakeAProjectsRulesAndAllocationAndFlagsOverrideThem() throws IOException {
        Path file = file("house.evenhand", project());
        assertThat(evenhand("verify", file).code()).isZero();
        assertThat(evenhand("verify", file, "--fairness", "sd-ef1").code()).isOne();
        assertThat(evenhand("repair", file, "--json").json().get("moves")).isNotEmpty();
        assertThat(evenhand("solve", file, "--time-limit", "1m", "--json")
                        .json()
                        .at("/allocation/south")
                        .toString())
                .contains("\"a\"");
    }

    @Test
    void aDamagedOrLaterProjectIsRefused() throws IOException {
        assertRefused(evenhand("verify", file("cut.evenhand", project().substring(0, 99))), "cut.evenhand", "damaged");
        assertRefused(evenhand("solve", file("bits.evenhand", project().replace("'eyJ", "'eyK"))), "has changed");
        assertRefused(
                evenhand("solve", file("later.evenhand", project().replace("project/1", "project/2"))),
                "later release");
    }

    @Test
    void aRemedyThatLiftsAConflictSaysSoAndComesLast() {
        Path bids = file(
                "bids.json",
                "{'preferences': {'x': ['q'], 'y': ['p']}, 'items': ['p', 'q'], 'copies': 2, 'leftovers': true, 'minItems': {'y': 2}, 'forbidden': {'y': ['q']}}");
        Run run = evenhand("solve", bids);
        assertThat(run.out())
                .contains("forbids q to y")
                .containsSubsequence("Likeliest remedy: L", "Last resort: Override a conflict of interest");
    }
}
