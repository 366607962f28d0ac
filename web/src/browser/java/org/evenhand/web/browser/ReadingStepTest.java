package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every reading can be reached on the page, and a newer export never locks it. */
class ReadingStepTest extends PageCase {
    private static final String FORM =
            "Email,Name,Choice 1,Choice 2\nk@x.example,Kim,desk,lamp\nl@x.example,Lou,lamp,desk\ng@x.example,Gus,desk,lamp\n";

    private void choose(String field, String name, String content) throws IOException {
        user.choose(field, Files.writeString(folder.resolve(name), content));
        user.awaitRest();
    }

    @Test
    void aTableIsReadByPointingAtItsRowsAndColumns() throws IOException {
        choose(
                "#file",
                "odd.csv",
                "kept,by,the,office\nno,who,best,next\n1,Kim,desk,lamp\n2,Lou,lamp,desk\nsigned,by,the,head\n");
        user.press("#point");
        user.awaitElement("#pen-header-rows");
        user.press("#pen-header-rows");
        user.press("#row-2");
        user.press("#pen-last");
        user.press("#row-4");
        for (String mark : List.of("agent-column B", "columns C", "columns D")) {
            user.press("#pen-" + mark.split(" ", -1)[0]);
            user.press("#column-" + mark.split(" ", -1)[1]);
        }
        user.awaitText("#pointed-outcome", "2 people, 2 items; Kim: desk, then lamp");
        look("pointing");
        user.press("#take-reading");
        user.awaitText("h1", "2 people and 2 items");
        browser.complaints();
    }

    @Test
    void aChoiceShowsItsOutcomeAndAScaleIsPutInOrder() throws IOException {
        choose("#file", "scale.csv", "Name,p,q,r\nKim,gladly,meh,gladly\nLou,meh,meh,gladly\n");
        user.awaitText("#choice-0", "2 people, 3 items; Kim: p = r, then q");
        look("question");
        user.press("#order");
        user.press("#up-1");
        look("scale");
        user.press("#take-order");
        user.awaitElement("#onward");
        assertThat(browser.texts(".wishes li").get(0)).contains("meh", "q");
    }

    @Test
    void aNewerExportCarriesTheWorkOverAndSaysWhatChanged() throws IOException {
        open("form.csv", FORM);
        user.press("#step-rules");
        choose("#list-items", "items.csv", "Item,Capacity\ndesk,2\nlamp,1\n");
        solveAndAdjust();
        browser.run(/* JavaScript */ """
                import("/js/edits.js").then(({ addEdit, pin, forbid }) => [pin("Kim", "desk", true), forbid("Gus", "lamp", true)].forEach(addEdit));
                """);
        user.press("#step-open");
        choose(
                "#file",
                "newer.csv",
                "Year,Email,Name,Choice 1,Choice 2\n9,k@x.example,Kim West,table,lamp\n9,l@x.example,Lou,lamp,table\n");
        user.press("#keep");
        user.awaitText("dialog", "\"Kim\" is now \"Kim West\"");
        assertThat(text("dialog")).contains("gone: \"Gus\"", "\"desk\" is now \"table\"", "Gus may not have lamp");
        look("changes");
        user.press("#seen-changes");
        user.awaitText("#question", "Unknown item \"table\"");
        choose("#list-items", "items2.csv", "Item,Capacity\ntable,1\nlamp,1\n");
        user.awaitElement("#onward");
        user.press("#step-rules");
        user.awaitText(".stated", "the files lack Gus, so this is not in force");
        user.press("#step-adjust");
        user.awaitElement("#verdict");
        assertThat(text(".board")).contains("Kim West", "table").doesNotContain("Gus");
    }

    @Test
    void filesThatAreDroppedTogetherEachFindTheirPlace() {
        browser.run(
                /* JavaScript */ """
                const dataTransfer = new DataTransfer();
                [...arguments].forEach((text, index) => dataTransfer.items.add(new File([text], `${index}.csv`)));
                document.querySelector(".drop").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
                """,
                "Item,Capacity\ndesk,2\nlamp,1\nrug,1\n",
                FORM,
                "Name,Email\nKim,k@x.example\nLouise,l@x.example\nGus,g@x.example\nSam,s@x.example\n");
        user.awaitText("h1", "4 people and 3 items");
    }
}
