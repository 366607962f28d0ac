package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.openqa.selenium.Keys;

/** Has no mouse, and reaches every control with Tab and the arrows. */
final class KeyboardUser extends PageUser {
    private static final int MOST_PRESSES = 300;

    /** Tab stops at only one radio button of a group. */
    private static final String WHERE_IS_IT = /* JavaScript */ """
            const target = document.querySelector(arguments[0]), focus = document.activeElement;
            if (target === focus) return "here";
            if (target.type === "radio" && target.name === focus.name) return "beside";
            return focus.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_FOLLOWING ? "later" : "earlier";
            """;

    KeyboardUser(Browser browser) {
        super(browser);
    }

    @Override
    void enter(String selector) {
        for (int presses = 0; presses < MOST_PRESSES; presses++) {
            switch ((String) browser.run(WHERE_IS_IT, selector)) {
                case "beside" -> keys().sendKeys(Keys.ARROW_DOWN).perform();
                case "later" -> keys().sendKeys(Keys.TAB).perform();
                case "earlier" ->
                    keys().keyDown(Keys.SHIFT)
                            .sendKeys(Keys.TAB)
                            .keyUp(Keys.SHIFT)
                            .perform();
                default -> {
                    return;
                }
            }
        }
        throw new AssertionError("The keyboard cannot reach " + selector);
    }

    @Override
    void activate(String selector) {
        enter(selector);
        keys().sendKeys(focusedTag().equals("input") ? Keys.SPACE : Keys.ENTER).perform();
        awaitRest();
        assertThat(focusedTag()).as("the focus after " + selector).isNotEqualTo("body");
    }

    private String focusedTag() {
        return (String) browser.run("return document.activeElement.localName");
    }

    @Override
    void choose(String selector, Path file) {
        awaitElement(selector);
        enter(selector);
        super.choose(selector, file);
    }

    @Override
    void pick(String select, String value) {
        enter(select);
        String script = "const e = document.querySelector(arguments[0]);"
                + "return [...e.options].findIndex((option) => option.value === arguments[1]) - e.selectedIndex";
        long distance = (Long) browser.run(script, select, value);
        for (long step = 0; step < Math.abs(distance); step++) {
            keys().sendKeys(distance > 0 ? Keys.ARROW_DOWN : Keys.ARROW_UP).perform();
        }
        awaitRest();
    }

    @Override
    void move(String holding, String card) {
        chooseInDialog(holding, browser.has("#view-items:checked") ? "#move-change" : "#move-give", card);
    }

    @Override
    void swap(String holding, String other, String otherAgent) {
        chooseInDialog(holding, "#move-swap", otherAgent);
    }

    private void chooseInDialog(String holding, String tab, String name) {
        press(holding);
        press(tab);
        type("#move-search", name);
        press("#choice-0");
    }
}
