package org.evenhand.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Goes from a coordinator's files and flags to the answer. Without a limit, everyone would have a first choice. */
class LimitFlagsTest {
    private static final String ONE_EACH = "form.csv --max-items 1 --leftovers ";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        write("form.csv", """
                Name,Choice 1,Choice 2,Choice 3,Choice 4
                s1,kiln,loom,maps,nets
                s2,kiln,maps,nets,loom
                s3,loom,maps,nets,kiln
                s4,maps,nets,loom,kiln
                """);
        write("projects.csv", """
                project,seats,host,host load,slot,hours
                kiln,2,north,2,am,3
                loom,2,north,,pm,1
                maps,2,south,4,am,1
                nets,2,east,4,pm,1
                """);
        write("sizes.csv", "project,minimum,maximum\nkiln,,4\nloom,2,4\nmaps,,4\nnets,,4\n");
        write("people.csv", "student,team,row,year\ns1,,x,first\ns2,,x,first\ns3,red,,second\ns4,red,,second\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --copies 2                                          ; kiln kiln loom maps
            --items sizes.csv                                   ; loom kiln loom maps
            --copies 2 --min-holders 2 --or-closed              ; kiln kiln maps maps
            --items projects.csv --budget hours=2               ; loom maps loom maps
            --items projects.csv --joint-capacity host=D        ; kiln kiln maps maps|kiln maps loom maps
            --copies 2 --agents people.csv --together team      ; kiln kiln maps maps
            --copies 2 --agents people.csv --apart row          ; loom kiln loom maps|kiln maps loom maps
            --copies 2 --agents people.csv --at-most 1 year     ; loom kiln loom maps|kiln maps loom maps
            """)
    void aRuleForOnePlaceEachShapesTheAnswer(String flags, String bestPlaces) {
        JsonNode result = run("solve " + ONE_EACH + flags + " --json").json();
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(String.join(" ", bundles(result))).matches(bestPlaces);
    }

    @ParameterizedTest
    @CsvSource({"--one-per", "--exactly-one-per"})
    void everyoneHasOneItemInEachSlot(String flag) {
        JsonNode result = run("solve form.csv --items projects.csv " + flag + " slot --json")
                .json();
        assertThat(bundles(result))
                .hasSize(4)
                .allMatch(bundle -> bundle.matches("kiln\\+(loom|nets)|loom\\+maps|maps\\+nets"));
    }

    @Test
    void aKindOfAgentIsOnEveryItem() throws IOException {
        write("bids.csv", "Reviewer,p1,p2\ns1,yes,no\ns2,yes,no\ns3,no,yes\ns4,no,yes\n");
        String solve = "solve bids.csv --copies 2 --agents people.csv --at-least 1 year=first";
        assertThat(String.join("+", bundles(run(solve + " --json").json()).subList(0, 2)))
                .contains("p1", "p2");
        assertThat(run(solve + " --forbid-grade no").code()).isEqualTo(1);
    }

    @Test
    void someoneWhoDidNotAnswerGetsTheSeatThatIsLeft() throws IOException {
        write("class.csv", "student\ns0\ns1\ns2\ns3\ns4\n");
        write("rooms.csv", "room,seats\nkiln,2\nloom,1\nmaps,1\nnets,1\n");
        assertThat(bundles(run("solve " + ONE_EACH + "--items rooms.csv --agents class.csv --json")
                        .json()))
                .containsExactly("kiln", "kiln", "loom", "maps", "nets");
    }

    @Test
    void aReasonNamesTheColumnThatWasTyped() throws IOException {
        write("loads.csv", "student,At least\ns1,2\ns2,2\ns3,2\ns4,2\n");
        Run run = run("solve form.csv --agents loads.csv");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("the column \"At least\" of loads.csv")
                .doesNotContain("minItems");
    }

    @Test
    void convertShowsTheLimitsAndNamesWhatIsUnused() {
        Run run = run("convert form.csv - --items projects.csv --joint-capacity host=D");
        assertThat(run.err())
                .contains("Limit \"host north\": the agents hold, in all, at most 2 of kiln, loom.")
                .contains("The column \"slot\" is not used. --one-per slot")
                .doesNotContain("\"host load\" is not used");
        assertThat(run.json().get("limits")).hasSize(3);
    }

    @Test
    void aLimitAtOddsWithItselfIsBadInput() {
        Run run = run("solve form.csv --items projects.csv --budget hours=4..2");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("The limit \"4 to 2 hours\"");
    }

    @Test
    void aBatchTakesTheFlagsAndWillNotResumeWithOthers() throws IOException {
        String batch = "batch " + ONE_EACH + "--copies 2 --agents people.csv --out results.dir ";
        assertThat(run(batch + "--together team").code()).isZero();
        assertThat(bundles(Run.parse(Files.readString(folder.resolve("results.dir/results.jsonl")))))
                .containsExactly("kiln", "kiln", "maps", "maps");
        assertThat(run(batch + "--apart team").code()).isEqualTo(2);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private Run run(String command) {
        return Run.evenhand(Arrays.stream(command.split(" +", -1))
                .map(word -> word.endsWith(".csv") || word.endsWith(".dir") ? folder.resolve(word) : word)
                .toArray());
    }

    /** Returns each agent's items in alphabetical order with plus signs between. */
    private static List<String> bundles(JsonNode result) {
        List<String> bundles = new ArrayList<>();
        for (JsonNode bundle : result.get("allocation")) {
            List<String> items = new ArrayList<>();
            bundle.forEach(item -> items.add(item.asText()));
            bundles.add(items.stream().sorted().collect(Collectors.joining("+")));
        }
        return bundles;
    }
}
