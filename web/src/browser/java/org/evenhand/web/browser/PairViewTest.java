package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.generate.Start;
import org.evenhand.report.answer.Answerer;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.html.Reports;
import org.evenhand.report.text.Controls;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.evenhand.verifier.Witness;
import org.junit.jupiter.api.Test;

/** A report's script, held against the verifier, hostile names and a large group. */
class PairViewTest extends BrowserCase {
    private static final String VISIT_EVERY_PAIR = /* JavaScript */ """
            return [...document.querySelectorAll(".map [data-other]")].map((cell) => {
              cell.firstChild.click();
              const texts = (selector) => [...document.querySelectorAll(selector)].map((e) => e.textContent);
              return {
                agent: cell.parentElement.dataset.agent, other: cell.dataset.other, words: texts("#pair-words")[0],
                theirs: texts("#pair td:nth-child(3) s"), own: texts("#pair td:nth-child(2) s"),
                shaded: [...document.querySelectorAll(".gap")].some((gap) => gap.getAttribute("d") !== ""),
              };
            });
            """;

    private Path open(Allocation allocation, String name) throws IOException {
        CheckAnswer answer = Answerer.of(SearchSettings.defaults()).verify(allocation);
        return openReport(name, out -> Reports.write(out, name, answer, Controls.PLAIN));
    }

    @Test
    void everyPairAgreesWithTheVerifierUnderAllRules() throws IOException {
        Generator plain = Generator.of(Family.impartial()).withTies(0.3).withConflicts(0.1);
        List<Generator> kinds = List.of(
                plain.withCopies(2),
                plain.withWeights(3),
                plain.withChores(1).withWeights(2),
                plain.withChores(0.4).withWeights(3).withCopies(2),
                plain.withMaxItems(2).withLeftovers(true).withWeights(2));
        for (int seed = 0; seed < 2 * kinds.size(); seed++) {
            Allocation allocation =
                    Start.SCRAMBLED.allocation(kinds.get(seed / 2).instance(5, 14, seed), seed);
            open(allocation, "seed" + seed);
            List<?> pairs = (List<?>) browser.run(VISIT_EVERY_PAIR);
            assertThat(pairs).hasSize(20);
            pairs.forEach(pair -> check(allocation, (Map<?, ?>) pair));
        }
    }

    private static void check(Allocation allocation, Map<?, ?> shown) {
        int agent = Integer.parseInt((String) shown.get("agent"));
        int other = Integer.parseInt((String) shown.get("other"));
        Witness witness = Verifier.witness(allocation, agent, other);
        String words = (String) shown.get("words");
        assertThat(words.contains("does not envy")).as(words).isEqualTo(witness.envy() == 0);
        witness.goods()
                .ifPresent(gap -> assertThat(words)
                        .contains(
                                gap.size() == 1 && gap.own() == 0
                                        ? "first choice"
                                        : "top " + gap.size() + ", " + witness.envies() + " holds " + gap.other()));
        witness.chores().ifPresent(gap -> assertThat(words).contains(witness.agent() + " holds " + gap.own()));
        assertThat(shown.get("shaded")).as("%s", shown).isEqualTo(witness.envy() > 0);
        Map<String, List<String>> bundles = allocation.toMap();
        bundles.get(witness.envies()).removeIf(((List<?>) shown.get("theirs"))::contains);
        bundles.get(witness.agent()).removeIf(((List<?>) shown.get("own"))::contains);
        Allocation reduced = Allocation.of(allocation.instance(), bundles);
        assertThat(allocation.handedOut() - reduced.handedOut()).as("%s", shown).isEqualTo(witness.envy());
        assertThat(Verifier.envyOf(reduced, agent)[other]).as("%s", shown).isZero();
    }

    @Test
    void namesStayText() throws IOException {
        String agent = "</script><img src=x onerror=console.error(1)>";
        String item = "<!--<script>\"'&lt;" + "w".repeat(150);
        Instance instance = Instance.builder()
                .agent(agent, item, "é")
                .agent("__proto__", item, "é")
                .build();
        open(Allocation.of(instance, Map.of(agent, List.of(item, "é"))), "names");
        assertThat(browser.one("#pair-words").getText()).contains("__proto__ envies " + agent, item);
        assertThat(browser.run("return document.images.length")).isEqualTo(0L);
        browser.one("#bundles input").sendKeys("<img");
        assertThat(browser.texts(".cards h3")).containsExactly(agent);
        assertFitsAPhone();
    }

    @Test
    void aThousandAgentsFoldOnScreenAndUnfoldOnPaper() throws IOException {
        Instance instance = Generator.of(Family.correlated(0.3)).instance(1000, 3000, 1);
        assertThat(Files.size(open(Start.SCRAMBLED.allocation(instance, 1), "large")))
                .isLessThan(5_000_000);
        assertThat(browser.texts(".cards h3")).hasSize(12);
        String last = browser.one("#pair-agent option:last-child").getText();
        browser.one("#pair-agent option:last-child").click();
        assertThat(browser.one("#pair-words").getText()).startsWith(last);
        assertFitsAPhone();
        browser.emulate("setEmulatedMedia", Map.of("media", "print"));
        assertThat(browser.texts(".cards h3")).hasSize(1000);
        browser.emulate("setEmulatedMedia", Map.of("media", ""));
        browser.one("#bundles input").sendKeys(instance.agentName(999));
        assertThat(browser.texts(".cards h3")).containsExactly(instance.agentName(999));
    }

    @Test
    void theWatchOnRequestsAndErrorsWorks() throws IOException {
        browser.open(Files.writeString(folder.resolve("bad.html"), "<img src=absent.png><script>absent()</script>"));
        assertThat(browser.complaints())
                .anyMatch(line -> line.startsWith("Requested") && line.endsWith("absent.png"))
                .anyMatch(line -> line.contains("ReferenceError"));
    }
}
