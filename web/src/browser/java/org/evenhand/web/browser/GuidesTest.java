package org.evenhand.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.columns.ColumnRule;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The first two guides through all five steps, by mouse and by keyboard alone. */
class GuidesTest extends PageCase {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fromAFormToProjects(boolean byKeyboard) throws IOException {
        user = byKeyboard ? new KeyboardUser(browser) : user;
        look("welcome");
        user.choose("#file", EXAMPLES.resolve("project-choices.csv"));
        user.awaitText("h1", "24 people and 9 items");
        assertThat(browser.texts(".role")).contains("choice 1", "choice 4", "not used");
        look("projects-1-open");

        user.press("#onward");
        user.press("#situation-places");
        user.choose("#list-items", EXAMPLES.resolve("projects.csv"));
        user.awaitText(".suggested", "Supervisor capacity");
        look("projects-2-suggestion");
        user.press("#suggestion-0");
        user.press("#rule-or-closed");
        assertThat(text(".balance")).contains("35 to hand out among 24 people");
        look("projects-2-rules");

        user.press("#onward");
        user.awaitText("h1", "Within the rules");
        assertThat(text(".proof summary")).startsWith("Proved");
        assertThat(text(".findings")).contains("Closed", "Tax forms");
        look("projects-3-solve");

        user.press("#onward");
        user.press("#view-items");
        look("projects-4-adjust");
        String moved = onCard("Bee counter").get(0);
        String partner = onCard("Chess tutor").get(0);
        user.swap(user.holding("Bee counter", moved), user.holding("Chess tutor", partner), partner);
        assertThat(onCard("Chess tutor")).contains(moved).doesNotContain(partner);
        assertThat(text("#verdict")).isEqualTo("Within the rules.");
        user.press("#undo");
        user.move(user.holding("Bee counter", moved), "Chess tutor");
        user.awaitText("#verdict", "Against the rules");
        assertThat(text(".verdict .problems")).contains("new").containsAnyOf("Chess tutor", "east");
        look("projects-4-broken");
        user.press("#repair");
        user.awaitElement("#accept");
        assertThat(browser.texts(".moves li")).isNotEmpty().noneMatch(row -> row.contains(moved));
        assertThat(text("#verdict")).as("until the moves are accepted").startsWith("Against");
        look("projects-4-repair");
        user.press("#accept");
        user.awaitText("#verdict", "Within the rules");
        assertThat(onCard("Chess tutor")).contains(moved);

        user.press("#onward");
        look("projects-5-take");
        Path allocation = download("#download-allocation", "allocation.xlsx");
        Instance instance = Instances.read(download("#download-instance", "instance.json"));
        assertThat(instance).as("the instance of the guide's flags").isEqualTo(projectsAsTheGuideReadsThem());
        Allocation taken = Allocations.read(allocation, instance);
        assertThat(Verifier.verify(taken).fair()).isTrue();
        assertThat(taken.handedOut()).isEqualTo(24);
        assertThat(taken.toMap().get(moved)).containsExactly("Chess tutor");
        assertThat(download("#download-report", "report.html")).content(UTF_8).contains("Chess tutor", moved);
        try (ZipFile letters = new ZipFile(
                download("#download-explanations", "explanations.zip").toFile())) {
            assertThat(letters.size()).isEqualTo(24);
            assertThat(letters.getInputStream(letters.getEntry(moved + ".txt")))
                    .asString(UTF_8)
                    .contains("Chess tutor");
        }
    }

    private static Instance projectsAsTheGuideReadsThem() {
        ReadOptions options = ReadOptions.defaults()
                .withItems(EXAMPLES.resolve("projects.csv"))
                .withColumnRule(
                        new ColumnRule(ColumnRule.Recipe.JOINT_CAPACITY, "Supervisor", "", "Supervisor capacity"))
                .withOrClosed(true)
                .withMaxItems(1)
                .withLeftovers(true);
        return Instances.read(EXAMPLES.resolve("project-choices.csv"), options).instance();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fromBidsToAnUploadAndThenAReviewerDropsOut(boolean byKeyboard) throws IOException {
        user = byKeyboard ? new KeyboardUser(browser) : user;
        user.press("#example-reviews");
        user.awaitText("h1", "10 reviewers and 18 papers");
        look("reviews-1-open");

        user.press("#onward");
        user.awaitElement("#rule-copies");
        assertThat(browser.one("#rule-copies").getDomProperty("value")).isEqualTo("3");
        user.fill("#rule-max-items", "5");
        look("reviews-2-rules");

        user.press("#onward");
        user.awaitText("h1", "Impossible");
        assertThat(text(".cause")).contains("54", "50");
        look("reviews-3-impossible");
        user.press(remedy("to 6"));
        user.awaitText("h1", "Fair");
        look("reviews-3-solve");
        user.press("#step-take");
        Path first = Files.move(download("#download-allocation", "allocation.csv"), folder.resolve("first.csv"));
        assertThat(first).content(UTF_8).startsWith("paper,action,email");

        user.press("#step-adjust");
        look("reviews-4-adjust");
        moveAndTakeBack("r01@example.org", "r02@example.org");
        List<String> orphans = onCard("r03@example.org");
        user.press("[aria-label='Mark as gone: r03@example.org']");
        user.awaitText(".verdict", orphans.size() + " rules are broken");
        look("reviews-4-gone");
        user.press("#repair");
        user.awaitElement("#accept");
        assertThat(text("#dialog-title")).startsWith("A repair in");
        assertThat(browser.texts(".moves .item bdi")).containsAll(orphans);
        look("reviews-4-repair");
        user.press("#accept");
        user.awaitText("#verdict", "Fair");

        user.press("#onward");
        assertThat(text("#command")).startsWith("evenhand repair instance.json start.json --without=r03@example.org");
        look("reviews-5-take");
        Path upload = download("#download-allocation", "allocation.csv");
        assertThat(upload).content(UTF_8).contains(orphans.get(0) + ",clearreview,r03@example.org");
        Instance instance = Instances.read(download("#download-instance", "instance.json"));
        assertThat(instance.agents()).hasSize(9).doesNotContain("r03@example.org");
        assertThat(Verifier.verify(Allocations.read(upload, instance)).fair()).isTrue();
        user.pick("#format", "json");
        assertThat(Allocations.read(download("#download-allocation", "allocation.json"), instance)
                        .handedOut())
                .isEqualTo(54);
    }

    /** Hands over papers until their holder is envious, and undoes it all. */
    private void moveAndTakeBack(String from, String to) throws IOException {
        List<String> before = onCard(from);
        List<String> movable = before.stream()
                .filter(paper -> !onCard(to).contains(paper))
                .limit(2)
                .toList();
        movable.forEach(paper -> user.move(user.holding(from, paper), to));
        user.awaitText(".verdict .problems", from + " envies");
        look("reviews-4-envy");
        user.press(user.holding(to, movable.get(0)));
        user.awaitElement("dialog");
        look("reviews-4-move");
        user.press("#close-dialog");
        movable.forEach(paper -> user.press("#undo"));
        assertThat(onCard(from)).containsExactlyInAnyOrderElementsOf(before);
        assertThat(text("#verdict")).isEqualTo("Fair.");
    }
}
