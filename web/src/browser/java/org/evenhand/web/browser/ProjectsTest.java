package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.evenhand.web.TestServer;
import org.junit.jupiter.api.Test;

/** Work is never lost. */
class ProjectsTest extends PageCase {
    private String moveOneOf(String from, String to) {
        String thing = onCard(from).get(0);
        user.move(user.holding(from, thing), to);
        return thing;
    }

    private List<String> saved(String project, String agent) throws IOException {
        return checkOfSaved(project).allocation().toMap().get(agent);
    }

    @Test
    void aTabThatHasFallenBehindCatchesUpAndOverwritesNothing() throws IOException {
        openTheEstate();
        solveAndAdjust();
        String first = openAnotherTab();
        user.press("#step-adjust");
        String thing = moveOneOf("north", "east");
        closeTabAndReturnTo(first);
        user.press("#step-take");
        user.press("#step-adjust");
        assertThat(onCard("east")).contains(thing);
        assertThat(text(".banner")).contains("another tab");
        assertThat(saved("estate", "east")).contains(thing);
    }

    @Test
    void aChangeToAnOlderRevisionBecomesAProjectOfItsOwn() throws IOException {
        openTheEstate();
        solveAndAdjust();
        Path file = server.projects().resolve("estate.evenhand");
        String other = Files.readString(file).replace("\"seconds\":10", "\"seconds\":60");
        Files.writeString(file, other);
        String thing = moveOneOf("north", "east");
        assertThat(file).hasContent(other);
        assertThat(text(".banner")).contains("estate (2)");
        assertThat(saved("estate (2)", "east")).contains(thing);
    }

    @Test
    void aNewProjectLeavesTheOldWhichOpensByNameUntilItIsDeleted() throws IOException {
        openTheEstate();
        user.press("#projects");
        user.fill("#project-name", "../Zoë's house");
        user.press("#rename");
        user.awaitText("dialog .stated", "../Zoë's house");
        look("projects");
        user.press("#close-dialog");
        user.choose("#file", Files.writeString(folder.resolve("broken.json"), "{"));
        user.press("#afresh");
        user.awaitText("h1", "could not be read");
        assertRefused("400");
        user.press("#projects");
        user.press("#delete");
        user.press("#erase");
        user.press("#projects");
        user.press("#project-0");
        user.awaitText("h1", "4 people and 12 things");
        assertThat(server.projects().toFile().list())
                .containsExactlyInAnyOrder(".lock", "..%2FZo%C3%AB%27s house.evenhand");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(server.projects())))
                .isEqualTo("rwx------");
    }

    @Test
    void aColleagueSeesTheSameAndGetsTheProofAndABadFileHarmsNothing() throws IOException {
        openTheEstate();
        user.press("#onward");
        user.pick("#fairness", "sd-ef2");
        solveAndAdjust();
        String shown = text(".workbench");
        user.press("#step-take");
        String report = Files.readString(download("#download-report", "report.html"));
        Path file = download("#download-project", "estate.evenhand");
        browser.driver().get("about:blank");
        server.close();
        server = new TestServer();
        browser.open(server.address());
        user.choose("#file", file);
        assertThat(Files.readString(download("#download-report", "report.html")))
                .contains("proved the best");
        assertThat(report).contains("proved the best");
        user.press("#step-adjust");

        String whole = Files.readString(file);
        for (List<String> fault : List.of(
                List.of(whole.substring(0, whole.length() / 2), "damaged"),
                List.of(whole.replace("\"gone\":[]", "\"gone\":7"), "damaged"),
                List.of(whole.replace("project/1", "project/2"), "later release"))) {
            user.press("#projects");
            user.choose("#project-file", Files.writeString(folder.resolve("bad.evenhand"), fault.get(0)));
            user.awaitText(".trouble", fault.get(1));
            assertThat(text(".workbench")).isEqualTo(shown);
        }
        assertRefused("400");
    }

    @Test
    void aStoppedSearchDoesNotReplaceAnAllocationThatMayBeBetter() throws IOException {
        beginAnEndlessSearch();
        user.press("#stop");
        user.awaitText("h1", "Fair");
        user.press("#step-rules");
        user.pick("#goal-0", "worst-off");
        user.press("#onward");
        user.awaitText("#stop", "keep the best");
        user.press("#stop");
        user.awaitText(".promise", "not known to be as good");
        user.press("#compare");
        user.awaitElement("dialog table");
        look("compare-waiting");
    }

    @Test
    void aSearchReplacesNeitherAMoveByHandNorAnswersForOtherRules() throws IOException {
        beginAnEndlessSearch();
        user.press("#stop");
        user.awaitText("h1", "Fair");
        user.press("#solve");
        user.awaitText("#stop", "keep the best");
        user.press("#step-adjust");
        user.press(".board article .chip");
        user.press("#take-away");
        String shown = text(".board");
        user.press("#repair");
        user.awaitText(".trouble", "A search is running");
        user.press("#stop-search");
        user.awaitText(".banner", "has ended");
        assertThat(text(".board")).isEqualTo(shown);
        user.press("#show-search");
        assertThat(text(".promise")).contains("You have changed the allocation");
        look("waiting");

        user.press("#solve");
        user.awaitText("#stop", "keep the best");
        user.press("#step-rules");
        user.pick("#fairness", "sd-ef2");
        user.press("#stop-search");
        user.awaitText(".banner", "has ended");
        user.press("#show-search");
        assertThat(text(".promise")).contains("out of date");
    }
}
