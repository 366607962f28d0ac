package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.generate.Scenario;
import org.evenhand.verifier.Instance;
import org.evenhand.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Times what a person waits for, inside the browser: from an event to the first frame that is painted after the server's
 * answer. It is no test, and only {@code web/benchmark} runs it.
 */
class PageBenchmark extends PageCase {
    private static final int MOVES = 60;
    private static final int REPEATS = 10;

    /** Runs an action so many times, and gives back each time in milliseconds. */
    private static final String TIMER = /* JavaScript */ """
            /* global ACTION */
            const [repeats, finish] = arguments;
            const one = (selector) => document.querySelector(selector);
            const until = (selector) => new Promise((resolve) => {
              const check = () => one(selector) && (observer.disconnect(), resolve());
              const observer = new MutationObserver(check);
              observer.observe(document.body, {subtree: true, childList: true, attributes: true});
              check();
            });
            const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
            (async () => {
              const times = [];
              for (let turn = 0; turn < repeats; turn++) {
                await new Promise((resolve) => setTimeout(resolve, 200));
                const began = performance.now();
                ACTION
                await until("main[aria-busy=false]");
                await painted();
                times.push(performance.now() - began);
                one("#close-dialog")?.click();
              }
              return times;
            })().then(finish, (failure) => finish(String(failure)));
            """;

    /** Drops a holding on the next card that takes it. Every move is another, so no answer is ever reused. */
    private static final String MOVE = /* JavaScript */ """
            /* global one, turn */
            const cards = [...document.querySelectorAll(".board article")];
            const holdings = document.querySelectorAll(".board article li");
            const from = holdings[(7 * turn) % holdings.length];
            const send = (target, type) =>
              target.dispatchEvent(new DragEvent(type, {dataTransfer: new DataTransfer(), bubbles: true, cancelable: true}));
            send(from, "dragstart");
            send([...cards.slice(turn % cards.length), ...cards].find((card) => !send(card, "dragover")), "drop");
            if (!one("main[aria-busy=true]")) throw new Error("Nothing moved.");
            """;

    @Test
    void bids() throws IOException {
        Instance bids = Generator.of(Family.correlated(0.5))
                .withTiers(3)
                .withConflicts(0.01)
                .withCopies(3)
                .instance(201, 613, 1);
        measure("201 x 613 bids, generated", write(bids), false);
    }

    @Test
    void places() throws IOException {
        measure("5,000 x 500 places", write(Scenario.PLACES.instance(5000, 500, 1)), false);
    }

    @Test
    void courses() throws IOException {
        measure("5,000 x 400 courses", write(Scenario.COURSES.instance(5000, 400, 1)), false);
    }

    @Test
    @EnabledIfSystemProperty(named = "bids", matches = ".+")
    void givenBids() throws IOException {
        Path file = Path.of(System.getProperty("bids"));
        measure(file.getFileName() + " as reviews", file, true);
    }

    private Path write(Instance instance) throws IOException {
        return Files.writeString(folder.resolve("instance.json"), TestServer.text(instance));
    }

    private void measure(String title, Path file, boolean asReviews) {
        browser.driver().manage().timeouts().scriptTimeout(Duration.ofMinutes(5));
        long began = System.nanoTime();
        user.choose("#file", file);
        user.awaitElement("#onward");
        row(title, "open the file", List.of((System.nanoTime() - began) / 1e6));
        user.press("#onward");
        if (asReviews) {
            user.press("#situation-reviews");
        }
        user.press("#onward");
        user.awaitElement(".proof");
        row(title, "show the allocation", times("one('#step-adjust').click();", 1));
        row(title, "move, to its verdict", times(MOVE, MOVES));
        row(title, "undo, to its verdict", times("one('#undo').click();", REPEATS));
        row(
                title,
                "list a holding's moves",
                times("one('.board article .chip').click(); await until('dialog');", REPEATS));
        row(title, "change the view", times("one('[name=view]:not(:checked)').click();", REPEATS));
        row(
                title,
                "type in the search",
                times(
                        "one('#board-search').value = turn; one('#board-search').dispatchEvent(new Event('input'));",
                        REPEATS));
        began = System.nanoTime();
        reload();
        row(title, "reload", List.of((System.nanoTime() - began) / 1e6));
    }

    private static List<Double> times(String action, int repeats) {
        Object times = browser.driver().executeAsyncScript(TIMER.replace("ACTION\n", action + "\n"), repeats);
        assertThat(times).isInstanceOf(List.class);
        return ((List<?>) times)
                .stream().map(time -> ((Number) time).doubleValue()).sorted().toList();
    }

    private static void row(String title, String action, List<Double> sorted) {
        int count = sorted.size();
        System.out.printf(
                Locale.ROOT,
                "%-30s %-24s %3d times   median %6.0f ms   95%% %6.0f ms   most %6.0f ms%n",
                title,
                action,
                count,
                sorted.get(count / 2),
                sorted.get((int) Math.ceil(0.95 * count) - 1),
                sorted.get(count - 1));
    }
}
