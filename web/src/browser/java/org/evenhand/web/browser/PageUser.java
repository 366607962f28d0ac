package org.evenhand.web.browser;

import static org.evenhand.web.TestServer.await;

import java.nio.file.Path;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Someone at the page. Each action waits for its control, and then for the page to be at rest. */
abstract class PageUser {
    final Browser browser;

    PageUser(Browser browser) {
        this.browser = browser;
    }

    /** Presses a button, ticks a box or picks a radio button. */
    abstract void activate(String selector);

    /** Puts the focus on a field. */
    abstract void enter(String selector);

    abstract void pick(String select, String value);

    /** Moves a holding, given by its button, to the card with this heading. */
    abstract void move(String holding, String card);

    /** Swaps two holdings, given by their buttons. The second is also given by its agent. */
    abstract void swap(String holding, String other, String otherAgent);

    final void press(String selector) {
        awaitElement(selector);
        activate(selector);
        awaitRest();
    }

    final void type(String selector, String text) {
        awaitElement(selector);
        enter(selector);
        keys().keyDown(Keys.CONTROL)
                .sendKeys("a")
                .keyUp(Keys.CONTROL)
                .sendKeys(Keys.BACK_SPACE, text)
                .perform();
    }

    /** Types a value and leaves its field. */
    final void fill(String selector, String text) {
        type(selector, text);
        keys().sendKeys(Keys.TAB).perform();
        awaitRest();
    }

    /** The system's file chooser cannot be driven, so the path goes to the field that opens it. */
    void choose(String selector, Path file) {
        awaitElement(selector);
        browser.one(selector).sendKeys(file.toAbsolutePath().normalize().toString());
        await(
                "the file to be taken",
                () -> !browser.has(selector)
                        || ""
                                .equals(browser.run(
                                        "return document.querySelector(arguments[0])?.value ?? ''", selector)));
        awaitRest();
    }

    /** Returns the selector of the button that stands for a name on the card with this heading. */
    final String holding(String card, String name) {
        String script = /* JavaScript */ """
                const named = (root, selector, name) =>
                  [...root.querySelectorAll(selector)].find((e) => e.querySelector("bdi").textContent === name);
                return named(named(document, ".board article", arguments[0]), ".chip", arguments[1]).id;
                """;
        return "#" + browser.run(script, card, name);
    }

    final void awaitElement(String selector) {
        await(selector, () -> browser.has(selector));
    }

    final void awaitText(String selector, String part) {
        await(part + " in " + selector, () -> browser.texts(selector).stream().anyMatch(text -> text.contains(part)));
        awaitRest();
    }

    final void awaitRest() {
        awaitElement("main[aria-busy=false]:not([data-saving])");
    }

    final Actions keys() {
        return new Actions(browser.driver());
    }
}
