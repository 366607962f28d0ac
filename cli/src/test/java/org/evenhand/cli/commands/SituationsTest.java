package org.evenhand.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.cli.support.Run.evenhand;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.evenhand.cli.support.Run;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** What each kind of user is told, from their tables to the words. */
class SituationsTest extends CommandTestBase {
    private Run places(Path choices, Object... flags) {
        return evenhand(
                Stream.concat(Stream.of("solve", choices, "--max-items", 1, "--leftovers"), Arrays.stream(flags))
                        .toArray());
    }

    private Path choices(String rows) {
        return file("choices.csv", "Name,Choice 1,Choice 2\n" + rows);
    }

    private Path bids(String rows) {
        return file("bids.csv", "Reviewer,Paper,Bid\n" + rows);
    }

    @Test
    void whoDidNotAnswerTakesNoSeatFromThoseWhoDidAndNothingIsAnnouncedAsFair() {
        Run run = places(choices("s01,,\ns02,maps,kites\ns03,maps,kites\n"));
        assertThat(run.out())
                .startsWith("s01 got nothing: they listed nothing.\n1 first choice, 1 second, 1 without a place.\n")
                .contains("every allocation within the rules is SD-EF1", "No trade would", "drawn with seed 0")
                .doesNotContain("Fair");
    }

    @Test
    void anUnlistedItemIsNoChoiceInTextTableJsonReportOrExplanation() throws IOException {
        Path choices = choices("s01,maps,\ns02,maps,\ns03,kites,clay\n");
        Path table = folder.resolve("out.csv");
        Path report = folder.resolve("report.html");
        Run run = places(choices, "--out", table, "--report", report);
        assertThat(run.out()).contains("1 not on their list", "clay (unlisted)").doesNotContain("second");
        assertThat(table).content().startsWith("agent,item,rank,place\n").contains(",clay,2,not on their list\n");
        assertThat(Jsoup.parse(report.toFile()).select(".cards li").eachText()).contains("clay unlisted");
        assertThat(evenhand("explain", choices, table, "--all").out())
                .contains("clay (not on your list)")
                .doesNotContain("2nd");
        assertThat(evenhand("verify", choices, table, "--json")
                        .json()
                        .at("/byItem/clay/places/0")
                        .asText())
                .isEqualTo("not on their list");
    }

    @Test
    void aNoIsNeverAFirstChoice() {
        Path bids = bids("r01,p1,no\nr01,p2,no\nr02,p1,yes\nr02,p2,maybe\n");
        Path table = folder.resolve("out.csv");
        assertThat(evenhand("solve", bids, "--out", table).out())
                .startsWith("1 yes, 1 no.")
                .contains("r01  p2 (no)")
                .doesNotContain("choice");
        assertThat(evenhand("explain", bids, table, "--agent", "r01").out())
                .contains("p2 (you said \"no\")")
                .doesNotContain("choice");
    }

    @Test
    void theViewByItemSaysHowFullEachIsAndWhichClosed() {
        Path choices = choices("s01,maps,kites\ns02,maps,kites\ns03,kites,maps\n");
        Object[] rules = {"--copies", 4, "--min-holders", 2, "--or-closed"};
        assertThat(places(choices, rules).out())
                .contains(
                        "Closed, with no holder: kites.",
                        "maps   3 of 4          s01, s02, s03",
                        "kites  0 of 4, closed");
        JsonNode result = places(choices, "--copies", 4, "--min-holders", 2, "--or-closed", "--json")
                .json();
        assertThat(result.get("closed").toString()).isEqualTo("[\"kites\"]");
        assertThat(result.get("goals").findValuesAsText("name"))
                .containsExactly("copies", "served", "grades", "rank-sum");
    }

    @Test
    void agentsShortOfTheirMaximumAreCounted() {
        Path choices = file("c.csv", "Name,Choice 1,Choice 2,Choice 3\ns01,maps,kites,clay\ns02,kites,clay,maps\n");
        assertThat(evenhand("solve", choices, "--max-items", 2, "--leftovers").out())
                .contains("1 of 2 agents holds fewer items than its maximum, by 1.");
    }

    @Test
    void aLateJoinerIsPointedOutAndFillSeatsThemAlone() {
        Path choices = choices("s01,maps,kites\ns02,maps,kites\n");
        Path start = file("start.csv", "agent,item\ns01,maps\n");
        assertThat(evenhand("repair", choices, start, "--max-items", 1, "--leftovers")
                        .out())
                .contains("No move is needed.", "s02 holds nothing while kites", "add --fill.");
        assertThat(evenhand("repair", choices, start, "--max-items", 1, "--leftovers", "--fill")
                        .out())
                .contains("Moves:\n  s02 takes kites, which was unassigned.\n\n")
                .doesNotContain("--fill");
    }

    @Test
    void theAdviceOnALeaversPinWorksAsGiven() {
        Path bids = bids("r01,p1,yes\nr01,p2,yes\nr02,p1,yes\nr02,p3,yes\nr03,p4,yes\nr03,p2,yes\n");
        Path start = file("start.csv", "agent,item\nr01,p1\nr01,p2\nr02,p3\nr03,p4\n");
        Path done = file("done.json", "{'pinned': {'r01': ['p1']}}");
        assertThat(evenhand("repair", bids, start, "--rules", done, "--without", "r01")
                        .err())
                .contains("Warning: The pin on p1 goes with r01", "--leaving");
        Path cap = file("cap.csv", "agent,maximum\nr01,1\n");
        assertThat(evenhand("repair", bids, start, "--rules", done, "--rules", cap, "--json")
                        .json()
                        .at("/allocation/r01")
                        .toString())
                .isEqualTo("[\"p1\"]");
    }

    @Test
    void aChairGoesFromAnExportToAnUploadAndARepairClearsWhatMoved() {
        Path export = file("prefs.csv", """
                paper,title,given_name,family_name,email,conflict,preference
                1,On desks,A,North,n@x.example,,9
                2,On lamps,A,North,n@x.example,,-3
                1,On desks,B,South,s@x.example,,-3
                2,On lamps,B,South,s@x.example,,9
                """);
        Path upload = folder.resolve("upload.csv");
        assertRefused(evenhand("solve", export, "--out-format", "hotcrp"), "--out FILE.csv");
        assertThat(evenhand("solve", export, "--out", upload, "--out-format", "hotcrp")
                        .code())
                .isZero();
        assertThat(upload).content().contains("1,primary,n@x.example", "2,primary,s@x.example");
        assertThat(evenhand("verify", export, upload).code()).isZero();
        Path changes = folder.resolve("changes.csv");
        evenhand("repair", export, upload, "--without", "s@x.example", "--out", changes, "--out-format", "hotcrp");
        assertThat(changes).content().contains("2,clearreview,s@x.example", "2,primary,n@x.example");
        Path done = file("done.csv", "paper,email\n1,s@x.example\n");
        assertThat(evenhand("repair", export, upload, "--finished", done).err()).contains("the start lacks this pair");
        assertRefused(evenhand("repair", export, upload, "--finished", done, "--without", "s@x.example"), "--leaving");
    }

    @Test
    void aListThatDisagreesWithTheFormIsSpokenOf() {
        Path form =
                file("form.csv", "Name,Email,Choice 1,Choice 2\nAna,a@x.example,Art,Chess\nBo,b@x.example,Chess,Art\n");
        Path titles = file("items.csv", "Club,Seats\nArt club,1\nChess for all,1\n");
        assertRefused(evenhand("solve", form, "--items", titles), "Art=Art club; Chess=Chess for all");
        Path crossed = file("class.csv", "Name,Email\nAna,b@x.example\nBo,a@x.example\n");
        assertThat(evenhand("solve", form, "--agents", crossed).err()).contains("gives for \"Bo\"; matched by name");
    }

    @Test
    void unusedScoresAreMentionedOnlyWhileUnused() {
        Path scores = file(
                "s.json",
                "{'preferences': {'north': ['a', 'b'], 'south': ['a', 'b']}, 'scores': {'north': {'a': 9, 'b': 1}, 'south': {'a': 5, 'b': 4}}}");
        assertThat(evenhand("solve", scores).out()).contains("only as an order", "--objective score");
        assertThat(evenhand("solve", scores, "--objective", "score,rank-sum").out())
                .contains("The score is 13, proved")
                .doesNotContain("only as an order");
    }

    @Test
    void aBudgetComesWithTheWarningThatEnvyCountsItems() {
        Path jobs = file("jobs.csv", "item,hours\nmaps,3\nkites,1\n");
        assertThat(evenhand(
                                "solve",
                                choices("s01,maps,kites\ns02,maps,kites\n"),
                                "--items",
                                jobs,
                                "--budget",
                                "hours=3")
                        .out())
                .contains("Envy counts items, not");
    }

    @Test
    void tooManySeatsEndWithTheAdviceToAllowLeftovers() {
        Run run = evenhand("solve", choices("s01,maps,kites\n"), "--copies", 5, "--max-items", 1);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).endsWith("add --leftovers.\n");
    }

    @Test
    void aReasonAndItsRemedyNameTheColumnThatWasTyped() {
        Path loads = file("loads.csv", "agent,minimum\ns01,2\ns02,2\n");
        String out = evenhand("solve", choices("s01,maps,kites\ns02,maps,kites\n"), "--rules", loads)
                .out();
        assertThat(out).contains("change the column \"minimum\" of").doesNotContain("minItems");
    }

    @Test
    void aHeavyLoadIsMetWithAWeightAndNotWithMoreEnvyForAll() {
        String list = "['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h']";
        Path heavy = file(
                "h.json", "{'preferences': {'r01': L, 'r02': L, 'r03': L}, 'minItems': {'r01': 6}}".replace("L", list));
        assertThat(evenhand("solve", heavy).out())
                .contains("Give r01 a weight of")
                .doesNotContain("--fairness");
    }

    @Test
    void aListOfGoalsIsCheckedBeforeTheSearch() {
        assertRefused(evenhand("solve", instance(), "--objective", "grades,fairest"), "\"fairest\" is none of");
        assertRefused(evenhand("solve", instance(), "--objective", "even,even"), "given twice");
        assertRefused(
                evenhand("repair", instance(), crossed(), "--fill", "--keep-sizes"),
                "--fill cannot go with --keep-sizes");
    }
}
