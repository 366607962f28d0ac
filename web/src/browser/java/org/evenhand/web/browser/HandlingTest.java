package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The mouse, the keyboard and the browser do what their user meant. */
class HandlingTest extends PageCase {
    private void openAllocation(String pairs) throws IOException {
        user.press("#step-solve");
        user.choose("#allocation-file", Files.writeString(folder.resolve("draft.csv"), "agent,item\n" + pairs));
        user.awaitElement("#verdict");
    }

    @Test
    void anImpossibleSwapMovesNothingAndAMovedEntryKeepsTheFocus() throws IOException {
        open("three.csv", "Name,1st,2nd,3rd\nnorth,desk,lamp,rug\nsouth,rug,lamp,desk\n");
        openAllocation("north,desk\nnorth,lamp\nsouth,lamp\nsouth,rug\n");
        user.swap(user.holding("north", "desk"), user.holding("south", "lamp"), "south");
        assertThat(onCard("north")).containsExactly("desk", "lamp");
        assertThat(onCard("south")).containsExactly("rug", "lamp");
        assertThat(browser.run(/* JavaScript */ """
                        const chip = document.querySelector(".board article .chip"), { right, top } = chip.getBoundingClientRect();
                        return document.elementFromPoint(right - 4, top + 4).parentElement === chip;
                        """))
                .as("the blank part is a child, on which Firefox starts a drag")
                .isEqualTo(true);

        user.press(user.holding("north", "desk"));
        user.press("#take-away");
        user.press(".tray .chip");
        user.press(".choices .chip");
        // The entry was last on its card until its place was known.
        assertThat(onCard("north")).containsExactly("desk", "lamp");
        assertThat("#" + browser.focused().getDomProperty("id")).isEqualTo(user.holding("north", "desk"));
    }

    @Test
    void aRepairTradesIfAskedAndADoubleClickOnAcceptOpensNothing() throws IOException {
        open("two.csv", "Name,1st,2nd\nnorth,desk,lamp\nsouth,lamp,desk\n");
        openAllocation("north,lamp\nsouth,desk\n");
        user.press("#repair");
        user.awaitText("#dialog-title", "Nothing has to move");
        user.press("#improve");
        user.awaitText("#dialog-title", "2 moves");
        look("improve");
        user.press("#accept");
        assertThat(onCard("north")).containsExactly("desk");
        browser.run("document.querySelector('.board .chip').dispatchEvent(new MouseEvent('click', {detail: 2}))");
        user.awaitRest();
        assertThat(browser.has("dialog")).isFalse();
    }

    @Test
    void theCommandIsCopiedAndOneProjectsFiltersAreNotTheNexts() {
        openTheEstate();
        solveAndAdjust();
        user.press("#only-problems");
        user.press("#step-take");
        user.press("[aria-label^='Copy: evenhand solve']");
        user.awaitText("[role=status]", "Copied");
        String command = text("#command");
        user.press("#step-adjust");
        user.press("#board-search");
        user.keys().keyDown(Keys.CONTROL).sendKeys("v").keyUp(Keys.CONTROL).perform();
        assertThat(value("#board-search")).isEqualTo(command);
        user.press("#projects");
        user.press("#new-project");
        openTheEstate();
        solveAndAdjust();
        assertThat(browser.texts(".board article")).hasSize(4);
    }

    @Test
    void otherProgramsCookiesDoNoHarmAndAnOldTokenIsNoFaultOfTheFile() throws IOException {
        openTheEstate();
        user.awaitRest();
        browser.run("for (const name of 'abcdefgh') document.cookie = `${name}=${'x'.repeat(4000)}; max-age=20`");
        reload();
        assertThat(browser.run("return document.cookie.length > 30000")).isEqualTo(true);
        assertThat(text("h1")).contains("4 people");
        browser.driver().manage().deleteAllCookies();
        browser.open(URI.create(server.address() + "old"));
        user.awaitText(".trouble", "not the address");
        assertThat(text("main")).doesNotContain("could not be read", "do not fit");
        look("token");
        assertRefused("401");
    }
}
