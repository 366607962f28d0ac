package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.web.TestServer.await;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.Instances;
import org.evenhand.instances.generate.Scenario;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.evenhand.web.TestServer;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** What the guides do not pass through. */
class PageWorkTest extends PageCase {

    @Test
    void pastedCellsThatLeaveADoubtGetAQuestion() throws IOException {
        user.press("#paste");
        browser.run(
                "document.getElementById('cells').value = arguments[0]",
                "Name\tdesk\tlamp\trug\nnorth\t5\t2\t2\nsouth\t1\t4\t9\n");
        look("paste");
        user.press("#read-cells");
        user.awaitText("h1", "One question");
        assertThat(browser.one("#step-rules").isEnabled()).isFalse();
        look("doubt");
        String higher = browser.texts("#choice-0").get(0).contains("Higher") ? "#choice-0" : "#choice-1";
        user.press(higher);
        user.awaitText("h1", "2 people and 3 items");
        assertThat(browser.texts(".wishes li").get(0)).isEqualTo("1st choice desk");
    }

    @Test
    void aFaultNamesTheControlThatMendsIt() throws IOException {
        user.choose(
                "#file",
                Files.writeString(folder.resolve("twice.csv"), "Rank,desk,lamp,desk\nnorth,1,2,3\nsouth,2,1,3\n"));
        user.awaitText("h1", "could not be read");
        assertThat(text(".notice")).contains("desk", "“The preferences are in the columns”");
        assertRefused("400");
        look("fault");
        user.fill("#read-columns", "B-C");
        user.awaitText("h1", "2 people and 2 items");
    }

    @Test
    void anUnusedColumnIsToldOfBesideItsList() throws IOException {
        user.press("#example-projects");
        user.press("#onward");
        user.awaitText(".drop.filled", "uses it: “Supervisor”");
        look("example");
    }

    @Test
    void aWarningStandsBesideTheListThatCausedIt() throws IOException {
        openTheEstate();
        user.press("#onward");
        user.choose("#list-agents", Files.writeString(folder.resolve("people.csv"), "name\nnorth\neast\nsouth\n"));
        assertThat(text(".drop.filled .notice")).contains("lacks \"west\"");
        look("list-warning");
        user.press("#step-open");
        assertThat(text("main")).doesNotContain("people.csv");
    }

    @Test
    void aDroppedFileOpens() {
        browser.run(/* JavaScript */ """
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File(["Name,Choice 1,Choice 2\\nnorth,desk,lamp\\nsouth,lamp,desk\\n"], "ours.csv"));
                document.querySelector(".drop").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
                """);
        user.awaitText("h1", "2 people and 2 items");
        assertThat(text(".source")).isEqualTo("ours.csv");
    }

    @Test
    void aFileThatIsTooLargeIsRefusedUnsent() throws IOException {
        Path large = folder.resolve("large.csv");
        try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength(65 << 20);
        }
        user.choose("#file", large);
        assertThat(text(".trouble")).contains("large.csv is 65 MB", "command line");
        look("refusal");
    }

    @Test
    void aNameMadeOfMarkupStaysText() throws IOException {
        String agent = "</script><img src=x onerror=console.error(1)>";
        String item = "<b>\"'&lt;" + "w".repeat(120);
        Instance instance = Instance.builder()
                .agent(agent, item, "constructor")
                .agent("__proto__", "constructor", item)
                .build();
        open("<i>names.json", TestServer.text(instance));
        look("markup-open");
        solveAndAdjust();
        user.move(user.holding("__proto__", "constructor"), agent);
        user.awaitText(".verdict .problems", "__proto__ envies " + agent);
        reload();
        assertThat(onCard(agent)).containsExactly(item, "constructor");
        look("markup-adjust");
        user.press(user.holding(agent, item));
        user.awaitText("#dialog-title", agent + " has " + item);
        look("markup-move");
        assertThat(browser.run("return document.querySelectorAll('main img, dialog img, bdi *').length"))
                .isEqualTo(0L);
    }

    @Test
    void aNewServerOnAnotherPortLosesNothing() throws Exception {
        openTheEstate();
        solveAndAdjust();
        String thing = onCard("north").get(0);
        user.move(user.holding("north", thing), "east");
        user.press(user.holding("east", thing));
        user.press("#pin");
        user.awaitText(".last", "east must have " + thing);
        user.press("#gone-3");
        user.press("#repair");
        user.awaitElement("#accept");
        String shown = text(".board, dialog");
        server.restart();
        browser.open(server.address());
        user.awaitElement("#accept");

        assertThat(text(".board, dialog")).isEqualTo(shown);
        user.press("#discard");
        user.keys().keyDown(Keys.CONTROL).sendKeys("zzz").keyUp(Keys.CONTROL).perform();
        user.awaitText("#verdict", "Fair");
        assertThat(onCard("north")).contains(thing);
        user.press("#redo");
        assertThat(onCard("east")).contains(thing);
    }

    @Test
    void aForbiddenPairBreaksARuleUntilARepairEndsIt() {
        openTheEstate();
        solveAndAdjust();
        String thing = onCard("north").get(0);
        user.press(user.holding("north", thing));
        user.press("#forbid");
        user.awaitText(".verdict .problems", thing);
        user.press("#repair");
        user.press("#accept");
        user.awaitText("#verdict", "Fair");
        assertThat(onCard("north")).doesNotContain(thing);
    }

    @Test
    void numbersLimitsAndAnOpenedAllocationReachTheInstance() throws IOException {
        openTheEstate();
        user.press("#onward");
        user.press("#amounts-agents");
        user.fill("[aria-label='Shares, south']", "2");
        look("amounts");
        user.press("#done");
        user.press("#add-limit");
        user.pick("#limit-kind", "group");
        user.fill("#limit-value-0-0", "piano");
        user.fill("#limit-value-0-1", "car");
        look("limit");
        user.press("#add");
        user.pick("#fairness", "sd-ef2");
        user.press("#step-solve");
        look("ready");
        user.choose(
                "#allocation-file",
                Files.writeString(folder.resolve("draft.csv"), "agent,item\nnorth,piano\nnorth,car\n"));
        user.awaitText(".board .fault", "at most 1 where item = piano or car");
        user.press("#step-take");
        assertThat(text(".notice")).contains("broken");
        assertThat(text("pre")).contains("--fairness sd-ef2");
        Instance instance = Instances.read(download("#download-instance", "instance.json"));
        assertThat(instance.weight(instance.agentNumber("south"))).isEqualTo(2);
        assertThat(instance.limits())
                .singleElement()
                .extracting(Limit::items, Limit::max)
                .containsExactly(List.of(0, 1), 1);
    }

    @Test
    void noShiftGoesToSomeoneWhoSaidNo() throws IOException {
        open("poll.csv", "Name,Mon,Tue,Wed\nnorth,Yes,No,No\nsouth,Yes,Ifneedbe,No\neast,Yes,Yes,No\n");
        user.press("#onward");
        user.press("#situation-shifts");
        user.press("#onward");
        user.awaitText("h1", "Impossible");
        assertThat(text(".cause")).contains("Wed");
        look("shifts");
    }

    @Test
    void aColumnOfTheListOfPeopleBecomesALimit() throws IOException {
        openTheEstate();
        user.press("#onward");
        user.press("#situation-courses");
        user.choose(
                "#list-agents",
                Files.writeString(
                        folder.resolve("people.csv"),
                        "name,house\nnorth,hill\neast,hill\nsouth,lake\nwest,lake\nmiddle,town\n"));
        user.awaitText(".balance", "5 people");
        user.press("#add-limit");
        user.pick("#limit-agents", "");
        user.pick("#limit-items", "item");
        user.press("#limit-test");
        user.pick("#limit-column-0", "house");
        user.fill("#limit-value-0-0", "hill");
        user.awaitText(".reach", "This touches 2 people and ");
        look("column-limit");
        user.press("#add");
        assertThat(text(".stated")).contains("for each item, at most 1 where house = hill");
        user.press("#onward");
        user.awaitElement(".proof");
        user.press("#onward");
        user.awaitElement("#verdict");
        assertThat(onCard("north")).isNotEmpty().doesNotContainAnyElementsOf(onCard("east"));
    }

    @Test
    void aNewerExportKeepsTheRulesAndTheAllocation() throws IOException {
        String choices = "Name,Choice 1,Choice 2\nnorth,desk,lamp\nsouth,lamp,desk\n";
        open("monday.csv", choices);
        solveAndAdjust();
        user.press("#step-open");
        user.choose("#file", Files.writeString(folder.resolve("friday.csv"), choices + "east,rug,desk\n"));
        user.press("#keep");
        user.awaitElement("#seen-changes");
        user.press("#seen-changes");
        user.awaitText("h1", "3 people");
        user.press("#step-adjust");
        user.press("#repair");
        user.awaitElement("#accept");
        assertThat(text(".moves")).startsWith("east gets rug").hasLineCount(1);
    }

    @Test
    void stoppingKeepsTheBestAndAReloadResumes() throws IOException {
        beginAnEndlessSearch();
        look("searching");
        user.press("#step-rules");
        user.awaitText(".banner", "A search is running");
        reload();
        assertThat(server.runningSearches())
                .as("the same search, and no second")
                .isOne();
        user.press("#show-search");
        user.awaitText("#stop", "keep the best");
        user.press("#stop");
        user.awaitText("h1", "Fair");
        assertThat(text(".proof summary")).contains("a better one may exist");
        await("the search to end", () -> server.runningSearches() == 0);
    }

    @Test
    void aSearchWhoseTabWasClosedEnds() throws IOException {
        String first = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(WindowType.TAB);
        browser.open(server.address());
        beginAnEndlessSearch();
        assertThat(server.runningSearches()).isOne();
        browser.driver().close();
        browser.driver().switchTo().window(first);
        await("the search to end", () -> server.runningSearches() == 0);
    }

    @Test
    void ofFiveThousandAgentsOnlyAPageIsDrawnAndAnyCanBeFound() throws IOException {
        Instance instance = Scenario.PLACES.instance(5000, 500, 1);
        open("places.json", TestServer.text(instance));
        solveAndAdjust();
        assertThat((Long) browser.run("return document.querySelectorAll('*').length"))
                .isLessThan(2000);
        look("large");
        String last = instance.agentName(4999);
        user.type("#board-search", last);
        user.press(user.holding(last, onCard(last).get(0)));
        user.press("#take-away");
        user.awaitText(".verdict .tally", "without a place: 1");
        browser.emulate(
                "setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        user.type("#board-search", "");
        user.press("#view-items");
        look("large-dark");
    }
}
