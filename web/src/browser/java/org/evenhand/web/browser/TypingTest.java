package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Starting with no file, correcting one, and comparing two results. */
class TypingTest extends PageCase {
    @Test
    void aFamilyTypesItsThingsAndRanksThemByDraggingOrByKeyboard() throws IOException {
        user.press("#no-file");
        user.type("#typed-people", "Ada\nBo");
        user.type("#typed-things", "desk\nlamp\nrug");
        reload();
        user.press("#no-file");
        look("typing");

        user.press("#next-turn");
        new MouseUser(browser)
                .drag(browser.one("dialog li:nth-child(3) bdi"), browser.one("dialog li:nth-child(1) bdi"));
        look("ranking");
        user.press("#next-turn");
        new KeyboardUser(browser).press("#up-1");
        user.press("#next-turn");
        user.awaitText("h1", "2 people and 3 things");
        assertThat(browser.texts(".wishes bdi")).containsExactly("rug", "desk", "lamp", "lamp", "desk", "rug");
    }

    @Test
    void aCellIsCorrectedInPlaceAndUndoBringsItBack() throws IOException {
        open("ours.csv", "Name,Choice 1,Choice 2\nnorth,desk,lamp\n\"south, jr\",lamp,table\n");
        user.press("#correct");
        user.type("#cell-2-2", "desk");
        look("cells");
        user.press("#keep-cells");
        user.awaitText("h1", "2 people and 2 items");
        assertThat(browser.texts(".cards h3")).containsExactly("north", "south, jr");
        user.press("#undo");
        user.awaitText("h1", "3 items");
    }

    @Test
    void twoResultsShowWhoIsBetterAndWhoWorseOff() throws IOException {
        open("ours.csv", "Name,Choice 1,Choice 2\nnorth,desk,lamp\nsouth,lamp,desk\n");
        solveAndAdjust();
        user.move(user.holding("north", "desk"), "south");
        user.press("#compare");
        user.awaitElement(".sides");
        assertThat(browser.texts("dialog td:last-child")).containsExactly("Better off", "Worse off");
        assertThat(browser.texts(".sides p b")).containsExactly("Not fair.", "Fair.");
        look("compare");
    }
}
