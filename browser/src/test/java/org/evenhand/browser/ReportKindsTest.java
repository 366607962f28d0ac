package org.evenhand.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.cli.Main;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Each kind of report, written by its command and used as a reader would. */
class ReportKindsTest extends BrowserCase {
    private static final String HOUSE = "src/test/resources/house.json";
    private static final String START = "src/test/resources/house.start.json";

    private void report(int exitCode, String... command) {
        Path page = folder.resolve("report.html");
        String[] arguments = Stream.concat(Stream.of(command), Stream.of("--report", page.toString()))
                .toArray(String[]::new);
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output);
        assertThat(Main.run(writer, writer, arguments)).as("%s", output).isEqualTo(exitCode);
        browser.open(page);
    }

    @Test
    void aVerdictExplainsTheChosenPairAndFindsAnItem() {
        report(1, "verify", HOUSE, START);
        assertThat(browser.one("h1").getText()).startsWith("This allocation is not fair");
        browser.one("[data-agent='2'] [data-other='1'] button").click();
        assertThat(browser.one("#pair-words").getText())
                .contains("south envies east by 3 items", "Of south's top 6, east holds 3 and south holds none.");
        assertThat(browser.texts("#pair-detail s")).containsExactly("clock", "desk", "ring");
        assertThat(browser.texts(".climb .label")).containsExactly("envy 3");
        browser.one("#bundles input").sendKeys("CHINA");
        assertThat(browser.texts(".cards h3")).containsExactly("west");
        assertFitsAPhone();
    }

    @Test
    void aSolveCanBeExploredByKeyboard() {
        report(0, "solve", HOUSE);
        assertThat(browser.texts("#search .legend span")).hasSize(2);
        browser.one("[data-agent='0'] [data-other='1'] button").sendKeys(Keys.ENTER);
        browser.focused().sendKeys(Keys.ARROW_DOWN);
        assertThat(browser.one("#pair-words").getText()).matches("(?s)south (envies|does not envy) east.*");
        browser.focused().sendKeys(Keys.TAB);
        browser.focused().sendKeys(Keys.ARROW_DOWN);
        assertThat(browser.one("#pair-words").getText()).matches("(?s)west (envies|does not envy) east.*");
        browser.one("#bundles input").sendKeys("nobody");
        assertThat(browser.texts(".cards h3")).isEmpty();
        assertThat(browser.one("#bundles [role=status]").getText()).startsWith("None of 4");
        assertFitsAPhone();
    }

    @Test
    void aRepairShowsOnePairBeforeAndAfter() {
        report(0, "repair", HOUSE, START);
        assertThat(browser.texts(".map figcaption")).containsExactly("Before", "After");
        browser.one("[data-caption=Before] [data-agent='3'] [data-other='0'] button")
                .click();
        assertThat(browser.one("#pair-words").getText()).contains("west envies north by 3 items, which is too much");
        browser.one("#pair-map option:last-child").click();
        assertThat(browser.one("#pair-words").getText())
                .startsWith("west")
                .contains("north")
                .doesNotContain("too much");
        String moved = browser.texts("#moves tbody th").get(0);
        browser.one("#moves input").sendKeys(moved);
        assertThat(browser.texts("#moves tbody th")).containsExactly(moved);
        assertFitsAPhone();
    }

    @Test
    void anImpossibleInstanceShowsItsClash() throws IOException {
        Path instance = Files.writeString(folder.resolve("pins.json"), """
                {"preferences": {"north": ["a", "b", "c", "d"], "south": ["a", "b", "c", "d"]},
                 "pinned": {"north": ["a", "b"]}}
                """);
        report(1, "solve", instance.toString());
        assertThat(browser.one("h1").getText()).startsWith("No fair allocation exists");
        assertThat(browser.one("#reason").getText()).contains("north", "south", "--fairness sd-ef2");
        assertFitsAPhone();
    }

    @Test
    void aBatchSortsAndSearchesItsRuns() throws IOException {
        Path library = Files.writeString(folder.resolve("library.jsonl"), """
                {"preferences": {"north": ["a", "b"], "south": ["b", "a"]}}
                {"preferences": {"north": ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j"]}}
                {"preferences": {"north": ["a", "b", "c"], "south": ["a", "b", "c"]}}
                """);
        report(0, "batch", library.toString(), "--out", folder.resolve("out").toString());
        assertThat(browser.one("h1").getText()).startsWith("3 of 3 runs solved");
        assertThat(browser.texts("#engines .legend span")).containsExactly("auto");
        browser.one("#runs th:nth-child(5) button").click();
        assertThat(browser.texts("#runs td:nth-child(5)")).containsExactly("2", "3", "10");
        browser.focused().sendKeys(Keys.ENTER);
        assertThat(browser.texts("#runs td:nth-child(5)")).containsExactly("10", "3", "2");
        browser.one("#runs input").sendKeys("jsonl:3");
        assertThat(browser.texts("#runs td:nth-child(5)")).containsExactly("3");
        assertFitsAPhone();
    }

    @Test
    void withoutScriptsTheBundlesAndTheMapStillShow() {
        browser.emulate("setScriptExecutionDisabled", Map.of("value", true));
        report(1, "verify", HOUSE, START);
        assertThat(browser.texts(".cards h3")).containsExactly("north", "east", "south", "west");
        assertThat(browser.texts(".map [data-other]")).hasSize(12);
        assertThat(browser.texts("#pair")).isEmpty();
    }
}
