package org.evenhand.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The page speaks in the situation's words, and what is taken away accounts for everybody. */
class WordsTest extends PageCase {
    @Test
    void aClashNamesEveryRuleInTheSituationsWordsAndGivesTitles() throws IOException {
        user.press("#example-reviews");
        user.press("#onward");
        user.press("#rule-unranked");
        user.pick("#rule-forbid-grade", "not wanted");
        user.press("#onward");
        user.awaitText("h1", "Impossible");
        assertThat(text(".cause"))
                .containsPattern("Paper \\d+ \\(\"\\w.*\"\\) needs 3 reviewers")
                .contains("Never give what was answered", "Nobody gets any paper that they did not list");
        assertThat(text(".cause, .remedies")).doesNotContainPattern("holder|agent|item|copies");
        look("clash");
    }

    @Test
    void aFileWithAnOddSeparatorIsMendedByAControl() throws IOException {
        user.choose("#file", Files.writeString(folder.resolve("odd.txt"), "north~desk lamp~rug\nsouth~rug~bed\n"));
        user.awaitText("h1", "could not be read");
        assertThat(text(".notice")).contains("set “Cells are parted by”");
        assertRefused("400");
        look("separator");
        user.fill("#read-separator", "~");
        user.awaitText("h1", "2 people and 3 items");
    }

    @Test
    void aColumnIsInUseOnceItsTotalsAreShownOrEvenedOut() throws IOException {
        open("house.csv", "Name,1st,2nd,3rd,4th\nnorth,desk,lamp,rug,bed\nsouth,rug,bed,desk,lamp\n");
        user.press("#onward");
        user.choose(
                "#list-items",
                Files.writeString(folder.resolve("worth.csv"), "item,Worth\ndesk,40\nlamp,30\nrug,20\nbed,10\n"));
        assertThat(text(".drop.filled")).contains("Not used until");
        user.press("#totals-0");
        assertThat(text("main")).contains("In use: “Worth”").doesNotContainIgnoringCase("not used");
        look("totals");
        solveAndAdjust();
        assertThat(text(".verdict")).contains("Worth", "70", "30");
        user.press("#step-rules");
        user.pick("#goal-0", "equal:Worth");
        solveAndAdjust();
        assertThat(onCard("north")).containsExactly("desk", "bed");
        assertThat(text(".verdict")).contains("50").doesNotContain("70");
        look("evened");
    }

    @Test
    void thoseWithNothingAndThoseWhoLeftAreInWhatIsTakenAway() throws IOException {
        String alike = "x".repeat(70);
        open("few.csv", "Name,Choice 1,Choice 2\nZoë,desk,lamp\n" + alike + "a,lamp,desk\n" + alike + "b,rug,desk\n");
        solveAndAdjust();
        user.press(user.holding("Zoë", "desk"));
        user.press("#take-away");
        user.press("#gone-2");
        user.press("#step-solve");
        assertThat(text("h1")).contains("2 people");
        user.press("#step-take");
        look("take-unfair");
        user.pick("#format", "csv");
        assertThat(download("#download-allocation", "allocation.csv"))
                .content(UTF_8)
                .contains("Zoë,,,nothing");
        assertThat(download("#download-report", "report.html"))
                .content(UTF_8)
                .contains("Dropped out, with nothing: " + alike + "b.");
        try (ZipFile zip = ZipFile.builder()
                .setPath(download("#download-explanations", "explanations.zip"))
                .get()) {
            List<ZipArchiveEntry> letters = Collections.list(zip.getEntries());
            // Only with both marks does unzip read a name as UTF-8.
            assertThat(letters)
                    .allMatch(letter -> letter.getPlatform() == ZipArchiveEntry.PLATFORM_UNIX
                            && letter.getGeneralPurposeBit().usesUTF8ForNames())
                    .extracting(letter -> letter.getName().replaceAll("x+", "x"))
                    .containsExactly("Zoë.txt", "x...xa.txt", "x...xb.txt");
            assertThat(zip.getInputStream(letters.get(2))).asString(UTF_8).contains("dropped out");
        }
    }
}
