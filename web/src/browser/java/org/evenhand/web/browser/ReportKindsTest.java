package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.evenhand.instances.Allocations;
import org.evenhand.instances.Instances;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.html.BatchRow;
import org.evenhand.report.html.Reports;
import org.evenhand.report.text.Controls;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** Each kind of report, used as a reader would. */
class ReportKindsTest extends BrowserCase {
    private static final Instance HOUSE = Instances.read(Path.of("src/test/resources/house.json"));
    private static final Allocation START = Allocations.read(Path.of("src/test/resources/house.start.json"), HOUSE);
    private static final Answerer ANSWERER = Answerer.of(SearchSettings.defaults());

    private void openVerdict() throws IOException {
        openReport("verdict", out -> Reports.write(out, "house", ANSWERER.verify(START), Controls.PLAIN));
    }

    private void open(SearchAnswer answer) throws IOException {
        openReport("search", out -> Reports.write(out, "house", answer, Controls.PLAIN));
    }

    private static BatchRow solved(int line, int rankSum) {
        OptionalDouble value = OptionalDouble.of(rankSum);
        OptionalInt size = OptionalInt.of(rankSum);
        return new BatchRow(
                "library.jsonl:" + line,
                "auto",
                "optimal",
                BatchRow.Outcome.SOLVED,
                OptionalInt.of(2),
                size,
                value,
                value,
                OptionalInt.of(1),
                line / 10.0,
                "");
    }

    @Test
    void aVerdictExplainsTheChosenPairAndFindsAnItem() throws IOException {
        openVerdict();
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
    void aSolveCanBeExploredByKeyboard() throws IOException {
        open(ANSWERER.solve(HOUSE));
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
    void aRepairShowsOnePairBeforeAndAfter() throws IOException {
        open(ANSWERER.repair(START));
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
        open(ANSWERER.solve(Instances.read(instance)));
        assertThat(browser.one("h1").getText()).startsWith("No fair allocation exists");
        assertThat(browser.one("#reason").getText()).contains("north", "south", "2 items");
        assertFitsAPhone();
    }

    @Test
    void aBatchSortsAndSearchesItsRuns() throws IOException {
        openReport("batch", out -> Reports.batch(out, "library", List.of(solved(1, 2), solved(2, 10), solved(3, 3))));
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
    void withoutScriptsTheBundlesAndTheMapStillShow() throws IOException {
        browser.emulate("setScriptExecutionDisabled", Map.of("value", true));
        openVerdict();
        assertThat(browser.texts(".cards h3")).containsExactly("north", "east", "south", "west");
        assertThat(browser.texts(".map [data-other]")).hasSize(12);
        assertThat(browser.texts("#pair")).isEmpty();
    }
}
