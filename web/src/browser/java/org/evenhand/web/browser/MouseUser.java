package org.evenhand.web.browser;

import java.time.Duration;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Clicks and drags, and uses keys only to type. */
final class MouseUser extends PageUser {
    private static final int NUDGE_PIXELS = 8;

    MouseUser(Browser browser) {
        super(browser);
    }

    @Override
    void activate(String selector) {
        String script =
                "const e = document.querySelector(arguments[0]), shown = e.matches('.unseen') ? e.closest('label') : e;"
                        + "shown.scrollIntoView({block: 'center'}); return shown";
        ((WebElement) browser.run(script, selector)).click();
    }

    @Override
    void enter(String selector) {
        activate(selector);
    }

    @Override
    void pick(String select, String value) {
        String script =
                "return [...document.querySelector(arguments[0]).options].find((e) => e.value === arguments[1])";
        ((WebElement) browser.run(script, select, value)).click();
        awaitRest();
    }

    @Override
    void move(String holding, String card) {
        String script =
                "return [...document.querySelectorAll('.board h3 bdi')].find((e) => e.textContent === arguments[0])";
        drag(browser.one(holding), (WebElement) browser.run(script, card));
    }

    @Override
    void swap(String holding, String other, String otherAgent) {
        drag(browser.one(holding), browser.one(other));
    }

    void drag(WebElement from, WebElement to) {
        if (Browser.IS_FIREFOX) {
            // Its driver's pointer starts no drag, so the events are sent in its place.
            browser.run(/* JavaScript */ """
                    const [from, to] = arguments, dataTransfer = new DataTransfer();
                    const send = (target, type) => target.dispatchEvent(new DragEvent(type, {dataTransfer, bubbles: true, cancelable: true}));
                    send(from, "dragstart");
                    if (!send(to, "dragover")) send(to, "drop");
                    send(from, "dragend");
                    """, from, to);
            awaitRest();
            return;
        }
        browser.run("arguments[0].scrollIntoView({block: 'center'})", from);
        new Actions(browser.driver(), Duration.ofMillis(50))
                .clickAndHold(from)
                .moveByOffset(NUDGE_PIXELS, 0)
                .moveToElement(to)
                .moveByOffset(1, 0)
                .release()
                .perform();
        awaitRest();
    }
}
