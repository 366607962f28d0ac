package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.report.answer.CheckAnswer;
import org.evenhand.verifier.Verdict;
import org.evenhand.web.TestServer;
import org.junit.jupiter.api.Test;

/** Takes random steps in two tabs, and holds what each shows against a fresh check of the project that it saved. */
class RandomStepsTest extends PageCase {
    private static final long SEED = Long.getLong("seed", 21);
    private static final int STEPS = Integer.getInteger("steps", 200);

    /** Uses the controls that a step names in turn, each time the match that a number picks, and waits for the page. */
    private static final String STEP = /* JavaScript */ """
            const [selectors, pick, finish] = arguments;
            const busy = "main[aria-busy=true], main[data-saving], .progress";
            const rest = async () => {
              do await new Promise((resolve) => setTimeout(resolve, 10));
              while (document.querySelector(busy));
            };
            (async () => {
              for (const selector of selectors) {
                const found = document.querySelectorAll(selector), control = found[pick % found.length];
                if (!control) continue;
                if (control.matches("select, [type=number]")) {
                  control.value = control.options?.[pick % control.options.length].value ?? ["", 1, 2, 3][pick % 4];
                  control.dispatchEvent(new Event("change"));
                } else control.click();
                await rest();
                while (control.matches(".board .chip") && !document.querySelector("dialog")) await rest();
              }
            })().then(finish, (failure) => finish(String(failure)));
            """;

    private static final String BOARD = /* JavaScript */ """
            return Object.fromEntries([...document.querySelectorAll(".board article:not(.gone)")].map((card) =>
              [card.querySelector("bdi").textContent, [...card.querySelectorAll(".chip bdi")].map((e) => e.textContent).sort()]));
            """;

    private static final List<List<String>> KINDS = List.of(
            List.of(".board article .chip", "#move-give", ".choices .chip"),
            List.of(".board article .chip", "#move-swap", ".choices .chip"),
            List.of(".board article .chip", "#pin, #forbid, #take-away"),
            List.of("#gone-0, #gone-1"),
            List.of("#step-rules", "#rule-copies, #rule-max-items, #rule-leftovers"),
            List.of("#step-rules", "#fairness"),
            List.of("#step-solve", "#solve", ".remedies button", "#take-found, #keep-mine"),
            List.of("#repair", ".remedies button", "#accept"),
            List.of("#repair", ".remedies button", "#discard"),
            List.of("#undo"),
            List.of("#undo", "#redo"));

    private void take(List<String> selectors, int pick) {
        assertThat(browser.driver().executeAsyncScript(STEP, selectors, pick)).isNull();
    }

    @Test
    void whatIsShownIsAlwaysAFreshCheckOfTheSavedProject() throws IOException {
        open("house.json", TestServer.text(Generator.of(Family.mallows(0.5)).instance(4, 6, SEED)));
        solveAndAdjust();
        List<String> tabs = List.of(openAnotherTab(), browser.driver().getWindowHandle());
        Random random = new Random(SEED);
        Set<Boolean> verdicts = new HashSet<>();
        for (int step = 0; step < STEPS; step++) {
            int kind = random.nextInt(KINDS.size() + 2);
            if (kind < KINDS.size()) {
                take(KINDS.get(kind), random.nextInt(1000));
            } else if (kind == KINDS.size()) {
                reload();
            } else {
                browser.driver().switchTo().window(tabs.get(random.nextInt(tabs.size())));
            }
            take(List.of("#close-dialog", "#step-adjust"), 0);
            while (!browser.has("#verdict")) {
                // The rules do not fit together, or the first search was undone.
                take(List.of(browser.has("#step-solve:enabled") ? "#redo" : "#undo", "#step-adjust"), 0);
            }
            CheckAnswer check = checkOfSaved(text(".project"));
            String where = "seed " + SEED + ", step " + step + " of kind " + kind;
            Map<String, List<String>> bundles = new HashMap<>();
            check.allocation()
                    .toMap()
                    .forEach((agent, items) ->
                            bundles.put(agent, items.stream().sorted().toList()));
            assertThat(browser.run(BOARD)).as(where).isEqualTo(bundles);
            assertThat(browser.has(check.verdict().fair() ? ".verdict.good" : ".verdict.bad"))
                    .as(where)
                    .isTrue();
            assertThat(text(".verdict div > p")).as(where).contains(figures(check.verdict()));
            verdicts.add(check.verdict().fair());
        }
        assertThat(verdicts).containsExactlyInAnyOrder(true, false);
        closeTabAndReturnTo(tabs.get(1 - tabs.indexOf(browser.driver().getWindowHandle())));
        assertRefused("400");
    }

    private static String figures(Verdict verdict) {
        int broken = verdict.brokenRules().size();
        return broken > 0
                ? broken + " rule"
                : verdict.fair() ? "." : verdict.witnesses().size() + " pe";
    }
}
