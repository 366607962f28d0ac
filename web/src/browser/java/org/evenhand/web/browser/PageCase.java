package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.option.OptionValues;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.Question;
import org.evenhand.report.request.ProjectFile;
import org.evenhand.report.request.Request;
import org.evenhand.web.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.WindowType;

/** Opens the page on a server of the test's own. With {@code -Dscreenshots=FOLDER}, it keeps pictures of it there. */
abstract class PageCase extends BrowserCase {
    static final Path EXAMPLES = Path.of("../docs/examples");

    private static final String UNNAMED_CONTROLS = /* JavaScript */ """
            return [...document.querySelectorAll("button, input, select, textarea")]
              .filter((e) => !(e.ariaLabel || e.labels[0]?.textContent || (e.matches("button") && e.textContent)))
              .map((e) => e.outerHTML);
            """;

    TestServer server;
    PageUser user;

    @BeforeEach
    void openThePage() throws IOException {
        server = new TestServer();
        user = new MouseUser(browser);

        browser.open(server.address());
        user.awaitRest();
    }

    @AfterEach
    void leaveThePage() {
        browser.driver().get("about:blank");
        server.close();
    }

    void open(String name, String content) throws IOException {
        user.choose("#file", Files.writeString(folder.resolve(name), content));
        user.awaitElement("#onward");
    }

    void solveAndAdjust() {
        user.press("#step-solve");
        user.press("#solve");
        user.press("#onward");
        user.awaitElement("#verdict");
    }

    void openTheEstate() {
        user.press("#example-estate");
        user.awaitElement("#onward");
    }

    void beginAnEndlessSearch() throws IOException {
        open("endless.json", TestServer.text(TestServer.endless()));
        user.press("#step-solve");
        user.pick("#length", "600");
        user.press("#solve");
        user.awaitText("#stop", "keep the best");
    }

    /** Chromium logs each request that fails, and only these were meant to. */
    static void assertRefused(String status) {
        assertThat(browser.complaints()).allMatch(complaint -> complaint.contains(status));
    }

    String remedy(String words) {
        user.awaitText(".remedies button", words);
        String script =
                "return [...document.querySelectorAll('.remedies button')].find((e) => e.textContent.includes(arguments[0])).id";
        return "#" + browser.run(script, words);
    }

    String value(String field) {
        return browser.one(field).getDomProperty("value");
    }

    /** Returns the check that {@code evenhand verify} would make of a project in the server's folder. */
    CheckAnswer checkOfSaved(String name) throws IOException {
        Request request = ProjectFile.read(
                        name, Files.readAllBytes(server.projects().resolve(name + ProjectFile.EXTENSION)))
                .request(Question.VERIFY, OptionValues.NONE, null);
        return Answerer.of(request.settings())
                .check(request.readAllocation(request.source().read().instance()));
    }

    /** Opens the page in another tab, and returns the handle of the one that was left. */
    String openAnotherTab() {
        String first = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(WindowType.TAB);
        browser.open(server.address());
        user.awaitRest();
        return first;
    }

    void closeTabAndReturnTo(String tab) {
        browser.driver().close();
        browser.driver().switchTo().window(tab);
    }

    Path download(String button, String name) {
        user.press(button);
        return browser.awaitDownload(name, folder);
    }

    void reload() {
        browser.driver().navigate().refresh();
        user.awaitRest();
    }

    String text(String selector) {
        return String.join("\n", browser.texts(selector));
    }

    /** The names on the card with this heading. */
    List<String> onCard(String heading) {
        String script = /* JavaScript */ """
                const card = [...document.querySelectorAll(".board article")].find((e) => e.querySelector("bdi").textContent === arguments[0]);
                return [...card.querySelectorAll(".chip bdi")].map((e) => e.textContent);
                """;
        return ((List<?>) browser.run(script, heading))
                .stream().map(String::valueOf).toList();
    }

    /** Checks what is on show: every control has a name, no flag is mentioned, and a phone need not scroll sideways. */
    void look(String name) throws IOException {
        assertThat((List<?>) browser.run(UNNAMED_CONTROLS)).isEmpty();
        assertThat(text("h1, p, li")).doesNotContainPattern("\\s--[a-z]|undefined|\\bNaN\\b|\\[object");
        photograph(name + "-laptop");
        assertFitsAPhone();
        assertThat(browser.run(
                        "return [...document.querySelectorAll('dialog')].some((e) => e.scrollWidth > e.clientWidth)"))
                .as("sideways scrolling in a dialog")
                .isEqualTo(false);
        photograph(name + "-phone");
        browser.emulate("clearDeviceMetricsOverride", Map.of());
    }

    private void photograph(String name) throws IOException {
        String destination = System.getProperty("screenshots");
        if (destination != null && user instanceof MouseUser) {
            Files.write(
                    Files.createDirectories(Path.of(destination)).resolve(name + ".png"),
                    browser.photograph(!browser.has("dialog")));
        }
    }
}
