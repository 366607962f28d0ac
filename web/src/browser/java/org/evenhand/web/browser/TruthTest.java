package org.evenhand.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.web.TestServer.await;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.ZipFile;
import org.evenhand.web.ServerLimits;
import org.evenhand.web.TestServer;
import org.junit.jupiter.api.Test;

/** What is shown is true of the present state, and a rule that is shown is the rule in force. */
class TruthTest extends PageCase {
    private static final String CHOICES = "Name,Choice 1,Choice 2\nnorth,desk,lamp\nsouth,lamp,desk\neast,desk,lamp\n";
    private static final String BIDS = """
            paper,title,given_name,family_name,email,conflict,preference
            1,One,a,A,a@example.org,conflict,
            1,One,b,B,b@example.org,,3
            1,One,c,C,c@example.org,,2
            1,One,d,D,d@example.org,,1
            2,Two,a,A,a@example.org,,3
            2,Two,b,B,b@example.org,,1
            2,Two,c,C,c@example.org,,1
            2,Two,d,D,d@example.org,,2
            """;

    private void addLimit(String kind, String first, String second) {
        user.press("#add-limit");
        user.pick("#limit-kind", kind);
        user.fill("#limit-value-0-0", first);
        user.fill("#limit-value-0-1", second);
        user.press("#add");
    }

    @Test
    void aMoveEndsTheProofAndTheCommandsPromiseAndALostServerTheVerdict() throws IOException {
        openTheEstate();
        solveAndAdjust();
        user.press(".board article .chip");
        user.press("#take-away");
        user.press("#step-solve");
        assertThat(text("main")).doesNotContain("Proved");
        user.press("#step-take");
        assertThat(text("main")).contains("will not give what you have now");
        user.press("#undo");
        assertThat(text("main")).contains("the same answer again");
        user.press("#step-adjust");
        server.stop();
        user.move(user.holding("north", onCard("north").get(0)), "east");
        assertThat(text("#verdict")).isEqualTo("Not checked.");
        assertThat(text(".trouble")).contains("not saved");
        look("unchecked");
        assertThat(download("#rescue", "estate.evenhand")).content(UTF_8).contains("instead of north");
        assertRefused("ERR_CONNECTION");
    }

    @Test
    void aHeapTooSmallToRepeatASearchStillGivesAnAllocationAndNoPromise() throws IOException {
        leaveThePage();
        server = new TestServer(new ServerLimits(1 << 20, 2, 8 << 20));
        browser.open(server.address());
        beginAnEndlessSearch();
        user.press("#stop");
        user.awaitText("h1", "Fair");
        user.press("#step-take");
        assertThat(text("main")).contains("Memory was too short", "--time-limit");
    }

    @Test
    void aNumberHasOneSourceWhichIsShown() throws IOException {
        open("choices.csv", CHOICES);
        user.press("#onward");
        user.fill("#rule-copies", "3");
        user.press("#situation-places");
        user.choose(
                "#list-items", Files.writeString(folder.resolve("rooms.csv"), "item,room\ndesk,hall\nlamp,attic\n"));
        assertThat(value("#rule-copies")).isEqualTo("3");
        user.choose("#list-items", Files.writeString(folder.resolve("ones.csv"), "item,capacity\ndesk,1\nlamp,1\n"));
        user.awaitText(".balance", "makes 2 ");
        user.fill("#rule-copies", "2");
        assertThat(text(".drop.filled")).contains("Overruled").doesNotContain("In use");
        look("overruled");
    }

    @Test
    void noShiftGoesToSomeoneWhoScoredItZero() throws IOException {
        user.choose(
                "#file",
                Files.writeString(
                        folder.resolve("grid.csv"), "Name,Mon,Tue,Wed\nnorth,1,1,0\nsouth,1,0,0\neast,0,1,0\n"));
        user.press("#choice-0");
        user.press("#onward");
        user.press("#situation-shifts");
        user.press("#onward");
        user.awaitText("h1", "Impossible");
        assertThat(text(".cause"))
                .contains("a score of 0) forbids Wed to north, south and east")
                .doesNotContain("holder");
        look("zero");
    }

    @Test
    void thePriceOfFairnessIsShownAndWhatIgnoresEnvyIsNotCalledFair() {
        openTheEstate();
        user.press("#onward");
        user.press("#price");
        user.press("#step-solve");
        user.press("#solve");
        user.awaitText(".findings", "the rank sum is 31 against 30 with envy ignored");
        user.press("#step-rules");
        user.pick("#fairness", "none");
        solveAndAdjust();
        user.awaitText(".verdict.bad", "Not fair");
    }

    @Test
    void theLeastEnvyOfOneSetOfRulesIsNotTheStandardOfTheNext() throws IOException {
        open("pinned.json", """
                {"preferences": {"north": ["a", "b", "c"], "south": ["a", "b", "c"]}, "pinned": {"north": ["a", "b", "c"]}}
                """);
        user.press("#onward");
        user.pick("#fairness", "best");
        solveAndAdjust();
        assertThat(browser.has(".verdict.good")).isTrue();
        user.press(user.holding("north", "a"));
        user.press("#pin");
        user.awaitText(".verdict.bad", "south envies north by 3");
    }

    @Test
    void aLimitIsEditedInPlaceAndNoPairIsBothTogetherAndApart() {
        openTheEstate();
        user.press("#onward");
        addLimit("group", "piano", "car");
        user.press(".stated [aria-label^=Edit]");
        user.fill("#limit-most", "2");
        user.press("#add");
        assertThat(browser.texts(".stated li")).singleElement().asString().contains("at most 2");
        addLimit("apart", "north", "south");
        addLimit("together", "north", "south");
        assertThat(text(".reach")).contains("parts \"north\" and \"south\", who are joined");
        assertThat(browser.texts(".stated li")).hasSize(2);
        assertRefused("400");
    }

    @Test
    void aRemedyEditsTheControlThatItNames() throws IOException {
        open("choices.csv", CHOICES);
        user.press("#onward");
        user.press("#situation-places");
        user.fill("#rule-min-holders", "2");
        user.press("#onward");
        String lower = remedy("Set “Fewest people on one option” to 1");
        assertThat(text("main")).contains("at least 2 people").doesNotContain("holder");
        user.press(lower);
        user.awaitText("h1", "Within the rules");
        user.press("#step-rules");
        assertThat(value("#rule-min-holders")).isEqualTo("1");
        assertThat(browser.texts(".stated li")).isEmpty();
        user.fill("#rule-min-holders", "2");
        user.press("#step-adjust");
        assertThat(text(".verdict .problems")).contains("has 1 person; the least is 2");
    }

    @Test
    void aRepairCanUnpinWhatWasPlacedByHand() {
        openTheEstate();
        solveAndAdjust();
        for (String other : List.of("east", "south")) {
            onCard(other).forEach(thing -> user.move(user.holding(other, thing), "north"));
        }
        user.press("#repair");
        user.awaitElement("#release");
        String clash = text("dialog");
        user.press(remedy("Unpin"));
        await(
                "another answer",
                () -> browser.has("#accept, #release") && !text("dialog").equals(clash));
    }

    @Test
    void aConflictIsNamedAndLiftedLastAndDiscardingARepairTakesItsRemedyBack() throws IOException {
        open("bids.csv", BIDS);
        user.press("#onward");
        user.press("#situation-reviews");
        solveAndAdjust();
        user.press("[aria-label='Mark as gone: b@example.org']");
        user.press("#only-problems");
        assertThat(browser.texts(".board article")).isNotEmpty();
        user.press("#repair");
        user.awaitText(".cause", "conflict of interest");
        assertThat(text(".cause")).contains("a@example.org");
        assertThat(text("#remedy-0")).doesNotContain("Override");
        look("conflict");
        user.press(remedy("Override a conflict of interest"));
        user.press("#discard");
        assertThat(checkOfSaved("bids").instance().forbidden(0)).hasSize(1);
    }

    @Test
    void anUploadClearsAReviewerWhomANewerExportLacks() throws IOException {
        open("bids.csv", BIDS);
        user.press("#onward");
        user.press("#situation-reviews");
        solveAndAdjust();
        user.press("#step-take");
        download("#download-allocation", "allocation.csv");
        user.press("#step-open");
        user.choose("#file", Files.writeString(folder.resolve("newer.csv"), BIDS.replaceAll(".*b@.*\n", "")));
        user.press("#keep");
        user.awaitElement("#seen-changes");
        user.press("#seen-changes");
        user.awaitText("h1", "3 reviewers");
        user.press("#step-take");
        assertThat(download("#download-allocation", "allocation.csv"))
                .content(UTF_8)
                .contains("1,clearreview,b@example.org");
    }

    @Test
    void aLetterNamesNobodyElseUnlessTheOrganiserAsks() throws IOException {
        openTheEstate();
        solveAndAdjust();
        user.move(user.holding("north", onCard("north").get(0)), "east");
        user.press("#step-rules");
        addLimit("together", "north", "south");
        user.press("#step-take");
        assertThat(letterToNorth()).contains("For north").doesNotContain("east", "south", "west", "breaks the rules");
        user.press("#names-others");
        assertThat(letterToNorth()).contains("east");
    }

    private String letterToNorth() throws IOException {
        try (ZipFile letters = new ZipFile(
                download("#download-explanations", "explanations.zip").toFile())) {
            return new String(
                    letters.getInputStream(letters.getEntry("north.txt")).readAllBytes(), UTF_8);
        }
    }
}
