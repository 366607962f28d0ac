package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.web.TestServer.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.evenhand.web.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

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
        browser.downloadTo(folder);
        browser.open(server.address());
        user.awaitRest();
    }

    @AfterEach
    void leaveThePage() {
        browser.driver().get("about:blank");
        server.close();
    }

    Path download(String button, String name) {
        user.press(button);
        Path file = folder.resolve(name);
        await(name, () -> file.toFile().length() > 0);
        return file;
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
            Map<String, Object> whole = Map.of("captureBeyondViewport", !browser.has("dialog"));
            String picture = (String) browser.driver()
                    .executeCdpCommand("Page.captureScreenshot", whole)
                    .get("data");
            Files.write(
                    Files.createDirectories(Path.of(destination)).resolve(name + ".png"),
                    Base64.getDecoder().decode(picture));
        }
    }
}
