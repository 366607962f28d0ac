package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.support.Run.evenhand;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.cli.support.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who is served, what a long item counts for, totals, and what an answer says of inputs that are missing or idle. */
class GoalsAndLengthsTest {
    private static final String HEIRS = """
            {"preferences": {"north": ["harp", "vase", "mat", "jug"], "south": ["mat", "jug", "harp", "vase"]}}""";
    private static final String WORTH = "item,Worth\nharp,80\nvase,70.5\nmat,20\njug,10\n";
    private static final String TRIPS = """
            {"leftovers": true, "preferences": {"north": ["hike", "swim", "golf"]}}""";

    @TempDir
    Path dir;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }

    private Run solve(String instance, Object... flags) throws IOException {
        List<Object> words = new ArrayList<>(List.of("solve", file("in.json", instance), "--effort", 100));
        words.addAll(List.of(flags));
        return evenhand(words.toArray());
    }

    @Test
    void byDefaultEveryoneIsServedBeforeRanksCount() throws IOException {
        Run run = solve("""
                {"unranked": "forbidden", "preferences": {"north": [["a", "b"]], "south": ["c", "b"], "east": ["c"]}}""");

        assertThat(run.out()).contains("south  b (2)").doesNotContain("nothing");
    }

    @Test
    void whereNoEnvyLeavesEverythingOverTheAnswerSaysWhatOneItemOfEnvyWouldGive() throws IOException {
        String instance = """
                {"leftovers": true, "preferences": {"north": ["a", "b", "c"], "south": ["a", "b", "c"]}}""";

        assertThat(solve(instance, "--fairness", "sd-ef").out())
                .contains("0 of 3 copies are handed out, proved the most possible.")
                .contains("Fairness is the cause: under SD-EF1, 3 copies can be handed out.");
        assertThat(solve(instance).out()).doesNotContain("Fairness is the cause");
    }

    @Test
    void aScoreWithMoreDecimalsThanTheSearchHoldsIsBestToSoManyPlaces() throws IOException {
        Path scores = file("scores.csv", """
                reviewer,paper,score
                north,a,0.73604808973743452
                north,b,0.10316603423071587
                south,a,0.39605824261068113
                south,b,0.25497227080241029
                """);

        assertThat(evenhand("solve", scores, "--objective", "score", "--effort", 100)
                        .out())
                .containsPattern("The score is 0.99102036\\d*, proved the best possible to \\d+ decimal places")
                .doesNotContain("--time-limit");
    }

    @Test
    void whereLengthsOutweighAWishTheAnswerGivesThemAndTheWayRound() throws IOException {
        Path items = file("items.csv", "item,hours\nhike,2.5\nswim,3\ngolf,3\n");

        assertThat(solve(TRIPS, "--items", items, "--budget", "hours=6").out())
                .contains("north  swim (2), golf (3)", "6 for swim and 5 for hike", "add --lengths 1");
        assertThat(solve(TRIPS, "--items", items, "--budget", "hours=6", "--lengths", 1)
                        .out())
                .contains("north  hike (1), swim (2)")
                .doesNotContain("length");
    }

    @Test
    void anItemInSeveralGroupsOfOnePerGetsAWarningUnlessItHasALength() throws IOException {
        Path slots = file("slots.csv", "item,slot\nhike,am; pm\nswim,am\ngolf,pm\n");
        Path lengths = file("lengths.csv", "item,slot,length\nhike,am; pm,2\nswim,am,1\ngolf,pm,1\n");

        assertThat(solve(TRIPS, "--items", slots, "--one-per", "slot").err()).contains("\"hike\" has several values");
        Run run = solve(TRIPS, "--items", lengths, "--one-per", "slot");
        assertThat(run.err()).doesNotContain("several values");
        assertThat(run.out()).contains("north  hike (1)");
    }

    @Test
    void whoeverHoldsTheItemOfItsOwnNameIsNamedUnlessNamesAreNumbers() throws IOException {
        assertThat(solve("""
                {"preferences": {"north": ["north"], "south": ["east"]}}""").out()).contains("north holds the item of its own name.");
        assertThat(solve("""
                {"preferences": {"1": ["1"], "2": ["2"]}}""").out()).doesNotContain("own name");
    }

    @Test
    void whereTheMostCopiesLeaveSomebodyOutTheAnswerSaysHowToServeAll() throws IOException {
        String instance = """
                {"leftovers": true, "unranked": "forbidden", "copies": {"b": 2, "c": 2},
                 "preferences": {"north": ["a"], "south": ["b", "c"], "east": ["b", "c"]},
                 "limits": [{"name": "room", "per": "total", "sizes": {"a": 2, "b": 1, "c": 1}, "max": 4}]}""";

        assertThat(solve(instance).out())
                .contains(
                        "north got nothing", "Given that, the number of agents with nothing is 1", "add --min-items 1");
        assertThat(solve(instance, "--min-items", 1).out())
                .contains("north  a (1)")
                .doesNotContain("--min-items");
    }

    @Test
    void aMisspeltGoalGetsTheNearest() throws IOException {
        assertThat(solve(HEIRS, "--objective", "even_loads").err()).contains("did you mean even-loads?");
    }

    @Test
    void evenLoadsComeBeforeRanksWhenAskedFor() throws IOException {
        String instance = """
                {"preferences": {"north": ["a", "b", "c", "d"], "south": ["d", "c", "b", "a"]}}""";

        assertThat(solve(instance, "--fairness", "sd-ef4", "--objective", "even-loads")
                        .out())
                .contains("The sum of squared loads is 8, proved the best possible.");
    }

    @Test
    void theTextTheJsonAndTheReportGiveEachTotal() throws IOException {
        Path items = file("items.csv", WORTH);
        Path report = dir.resolve("report.html");

        Run text = solve(HEIRS, "--items", items, "--objective", "equal:worth,rank-sum", "--report", report);
        JsonNode json = solve(HEIRS, "--items", items, "--objective", "equal:Worth", "--json")
                .json();

        assertThat(text.out()).contains("Totals of worth:", " 90.5; ", "totals of worth is 0.5, proved");
        assertThat(text.err()).doesNotContain("not used");
        assertThat(json.at("/totals/Worth")).extracting(JsonNode::asDouble).containsExactlyInAnyOrder(90.0, 90.5);
        assertThat(json.at("/options/objective").asText()).isEqualTo("equal:Worth");
        assertThat(Files.readString(report)).contains("The totals", "<td class=\"number\"><bdi>90.5</bdi></td>");
    }

    @Test
    void verifyAndRepairGiveTheTotalsOfAColumn() throws IOException {
        Path items = file("items.csv", WORTH);
        Path heirs = file("in.json", HEIRS);
        Path split = file("split.csv", "agent,item\nnorth,harp\nnorth,vase\nsouth,mat\nsouth,jug\n");

        for (String command : List.of("verify", "repair")) {
            assertThat(evenhand(command, heirs, split, "--items", items, "--totals", "Worth")
                            .out())
                    .contains("Totals of Worth: north 150.5; south 30.");
            assertThat(evenhand(command, heirs, split, "--items", items, "--totals", "Worth", "--json")
                            .json()
                            .at("/totals/Worth/south")
                            .asInt())
                    .isEqualTo(30);
        }
        assertThat(solve(HEIRS, "--items", items).err()).contains("--objective \"equal:Worth\" evens the totals");
    }

    @Test
    void aBatchEvensTheTotalsOfEachInstance() throws IOException {
        Path out = dir.resolve("out");

        evenhand(
                "batch",
                file("in.json", HEIRS),
                "--out",
                out,
                "--items",
                file("items.csv", WORTH),
                "--objective",
                "equal:Worth",
                "--effort",
                100);

        assertThat(Run.parse(Files.readString(out.resolve("results.jsonl")))
                        .at("/goals/0/value")
                        .asDouble())
                .isEqualTo(0.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "equal|10|as in equal:Hours",
                "equal:Wroth|10|did you mean \"Worth\"?",
                "equal:Worth,equal:Worth|10|is given twice",
                "equal:Worth|much|give a number, 0 or more",
                "equal:Worth|-1|give a number, 0 or more",
                "equal:Worth|''|has no number for \"jug\""
            })
    void aBadColumnOrCellIsRefusedWithItsFix(String goals, String cell, String message) throws IOException {
        Run run = solve(
                HEIRS, "--items", file("items.csv", WORTH.replace("jug,10", "jug," + cell)), "--objective", goals);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"--exactly-one-per,Slot,slots,2", "--budget,Hours=8,sizes,8"})
    void aLongItemCountsForAllThatItFills(String flag, String rule, String source, int length) throws IOException {
        Path items = file("items.csv", "item,Slot,Hours\nhike,am; pm,8\nswim,am,4\ngolf,pm,4\n");

        Run run = solve(TRIPS, "--items", items, flag, rule);

        assertThat(run.err()).contains("lengths from the " + source);
        assertThat(run.out())
                .contains(
                        "north  hike (1)\n",
                        "The length handed out is " + length + ",",
                        "The rank sum is " + length + ",");
        assertThat(solve(TRIPS, "--items", items, flag, rule, "--lengths", 1).out())
                .contains("north  swim (2)  golf (3)");
    }

    @Test
    void aColumnGivesLengthsOnlyIfItHoldsWholeNumbers() throws IOException {
        Run whole = solve(TRIPS, "--items", file("items.csv", "item,Length\nhike,3\nswim,1\ngolf,1\n"), "--json");
        Run other = solve(TRIPS, "--items", file("items.csv", "item,Length\nhike,90 min\nswim,1\ngolf,1\n"), "--json");

        assertThat(whole.json().get("rankSum").asInt()).isEqualTo(8);
        assertThat(other.json().get("rankSum").asInt()).isEqualTo(6);
        assertThat(other.err()).contains("\"Length\" is not used");
    }

    @Test
    void aRepairImprovesOnlyWhenAskedAndSaysWhomItAffects() throws IOException {
        Path instance = file("in.json", """
                {"leftovers": true, "maxItems": 1, "preferences": {"north": ["a", "b"], "south": ["b", "a"]}}""");
        Path start = file("start.json", """
                {"north": ["b"], "south": ["a"]}""");

        assertThat(evenhand("repair", instance, start, "--json")
                        .json()
                        .get("affected")
                        .asInt())
                .isZero();
        assertThat(evenhand("repair", instance, start, "--improve", "--report", dir.resolve("report.html"))
                        .out())
                .contains("north  a (1)", "trades leave 2 agents better off", "2 moves affect 2 people.");
    }

    @Test
    void missingCapacitiesAreNamedAndStatedOnesAreNot() throws IOException {
        String crowd = """
                {"preferences": {"north": ["a"], "south": ["a"], "east": ["a"]}}""";

        assertThat(solve(crowd).out()).contains("No capacities were given", "--copies N");
        assertThat(solve(crowd, "--copies", 1).out()).doesNotContain("No capacities");
    }

    @Test
    void weightsAreCalledIdleOnlyWhereNobodyCanHoldTwoItems() throws IOException {
        String weighted = """
                {"leftovers": true, "weights": {"north": 5}, "preferences": {"north": ["a", "b"], "south": ["a", "b"]}}""";

        assertThat(solve(weighted, "--max-items", 1).err()).contains("The weights change nothing", "--priority");
        assertThat(solve(weighted).err()).doesNotContain("weights");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"pinned\": {\"north\": [\"a\"]}|sd-ef1|full|every item that they may hold is full",
                "\"forbidden\": {\"south\": [\"a\"]}|sd-ef1|forbidden|there is no item that they may hold",
                "\"maxItems\": {\"north\": 1}|sd-ef|fairness|would be unfair to someone",
                "\"limits\": [{\"agents\": [\"south\"], \"max\": 0}], \"copies\": 2, \"maxItems\": 1|sd-ef1|limit|a limit keeps it from them"
            })
    void theAnswerOpensWithWhoGotNothingAndWhy(String rule, String fairness, String cause, String words)
            throws IOException {
        String instance =
                "{" + rule + ", \"leftovers\": true, \"preferences\": {\"north\": [\"a\"], \"south\": [\"a\"]}}";
        Path report = dir.resolve("report.html");

        Run run = solve(instance, "--fairness", fairness, "--report", report);

        assertThat(run.out().lines().findFirst().orElseThrow()).contains("south got nothing: ", words);
        assertThat(Files.readString(report)).contains(words);
        assertThat(solve(instance, "--fairness", fairness, "--json").json().at("/gotNothing/" + cause))
                .extracting(JsonNode::asText)
                .contains("south");
    }

    @Test
    void aLimitKeepsItsPairsSizesAndConditionThroughConvertAndIsWorded() throws IOException {
        String limit = """
                {"name": "led", "per": "item", "pairs": {"north": ["a"], "south": ["a", "b"]}, "agentSizes": {"south": 2},
                 "min": 1, "ifOpen": true}""";
        String instance = """
                {"leftovers": true, "preferences": {"north": ["a", "b"], "south": ["a", "b"]}, "limits": [%s]}""".formatted(limit);
        Path report = dir.resolve("report.html");

        solve(instance, "--report", report);

        assertThat(evenhand("convert", file("in.json", instance), "-").json().at("/limits/0"))
                .isEqualTo(Run.parse(limit));
        assertThat(Files.readString(report))
                .contains("unless it has no holder at all, where south counts for 2, counting only north (with a)");
    }

    @Test
    void swappedSidesTurnALimitsSizesAndPairsRound() throws IOException {
        Path instance = file("in.json", """
                {"scale": ["yes"], "preferences": {"north": ["a"], "south": ["b"]}, "grades": {"north": ["yes"], "south": ["yes"]},
                 "limits": [{"name": "x", "sizes": {"a": 3}, "agentSizes": {"south": 2}, "pairs": {"south": ["a"]}, "max": 5}]}""");

        JsonNode limit =
                evenhand("convert", instance, "-", "--swap-sides").json().at("/limits/0");

        assertThat(limit.at("/agentSizes/a").asInt()).isEqualTo(3);
        assertThat(limit.at("/sizes/south").asInt()).isEqualTo(2);
        assertThat(limit.get("pairs")).isEqualTo(Run.parse("{\"a\": [\"south\"]}"));
    }
}
