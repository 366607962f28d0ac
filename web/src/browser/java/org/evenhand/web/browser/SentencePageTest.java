package org.evenhand.web.browser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Sentences, times, sessions and the shorthands, as the page has them. */
class SentencePageTest extends PageCase {
    private static final String WISHES = "Name,Choice 1,Choice 2\nnorth,Clay,Judo\nsouth,Judo,Clay\n";

    private void addList(String flag, String content) throws IOException {
        user.choose("#list-" + flag, Files.writeString(folder.resolve(flag + ".csv"), content));
    }

    private void type(String sentence) {
        user.press("#add-limit");
        user.fill("#limit-text", sentence);
    }

    @Test
    void sessionsGiveATimetableAndCalendarsAndAnOverlapIsTold() throws IOException {
        open("wishes.csv", WISHES);
        user.press("#onward");
        addList("items", """
                Class,Period,Date,Start,End
                Clay,am,2027-03-01,09:00,12:00
                Clay,pm,2027-03-01,11:00,15:00
                Judo,am,2027-03-01,09:00,10:00
                Judo,pm,2027-03-01,13:00,15:00
                """);
        type("for each agent and Perod, exactly 1");
        user.awaitText(".reach", "did you mean \"Period\"?");
        assertRefused("400");
        user.fill("#limit-text", "for each agent and Period, exactly 1");
        user.awaitText(".reach", "2 people and 4 items");
        assertThat(value("#limit-items") + ", " + value("#limit-amount")).isEqualTo("Period, exactly");
        look("builder");
        user.press("#add");
        look("sentences");
        solveAndAdjust();
        user.press("#step-take");
        assertThat(text("#timetable")).contains("am", "Clay pm");
        look("timetable");
        assertThat(download("#download-timetable", "timetable.xlsx")).isNotEmptyFile();
        assertThat(download("#download-calendars", "calendars.zip"))
                .content(ISO_8859_1)
                .contains("north.ics");
        user.press("#step-solve");
        user.choose(
                "#allocation-file",
                Files.writeString(folder.resolve("draft.csv"), "agent,item\nnorth,Clay am\nnorth,Judo am\n"));
        user.awaitText(".findings", "north holds Clay am and Judo am at once");
    }

    @Test
    void aRemedyRewritesTheSentenceThatItNames() throws IOException {
        open("wishes.csv", WISHES);
        user.press("#onward");
        type("at most 1 where item = Clay or Judo");
        user.press("#add");
        user.press("#onward");
        user.awaitText("h1", "Impossible");
        assertThat(text("main")).contains("at most 1 where item = Clay or Judo");
        user.press(remedy("Raise"));
        user.awaitElement(".proof");
        user.press("#step-rules");
        assertThat(browser.texts(".stated li"))
                .singleElement()
                .asString()
                .contains("at most 2 where item = Clay or Judo");
    }

    @Test
    void twoListsAreAllocatedInSharesWithSeveralCopiesEach() throws IOException {
        user.press("#no-wishes");
        user.choose("#only-agents", Files.writeString(folder.resolve("people.csv"), "Name,Share\nnorth,3\nsouth,1\n"));
        user.choose("#only-items", Files.writeString(folder.resolve("things.csv"), "Item,Copies\nchair,4\n"));
        user.press("#read-lists");
        user.awaitText("h1", "2 people and 1 item");
        assertThat(text("main")).contains("north", "south", "chair");
        look("no-wishes");
        user.press("#onward");
        user.press("#rule-several-each");
        user.press("#suggestion-0");
        solveAndAdjust();
        assertThat(onCard("north")).hasSize(3);
        assertThat(text("main")).doesNotContain("answer");
        look("several");
        user.press("#step-take");
        user.pick("#format", "csv");
        assertThat(download("#download-allocation", "allocation.csv"))
                .content(UTF_8)
                .contains("south,chair,")
                .doesNotContain("copy");
    }
}
