package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PrioritiesPageTest extends PageCase {
    @Test
    void aCampGoesFromItsFormToADrawAndAMoveThatPassesSomebodyOverIsNamed() throws IOException {
        user.choose("#file", EXAMPLES.resolve("camp-form.csv"));
        user.awaitText("h1", "12 people and 3 items");
        user.press("#onward");
        user.press("#situation-places");
        user.choose("#list-items", EXAMPLES.resolve("camp-weeks.csv"));
        user.awaitText(".balance", "9 to hand out");
        user.choose("#list-agents", EXAMPLES.resolve("camp-children.csv"));
        user.awaitText("#priority-0", "Times turned away");
        assertThat(text("#priority-0")).contains("Timestamp");
        user.pick("#priority-0", "Times turned away:highest");
        user.awaitElement("#priority-1");
        user.fill("#lottery", "4 11 23 30 38 41");
        look("priorities-rules");

        user.press("#onward");
        user.awaitText("h1", "Fair");
        assertThat(text(".findings")).contains("4 11 23 30 38 41", "false or a shorter list");
        user.press("#onward");
        user.press("#waiting summary");
        assertThat(text("#waiting")).contains("Sailing: the last place went to priority 4. Waiting: Dov, Alba");
        user.press("#view-items");
        user.swap(user.holding("Sailing", "Bram"), user.holding("Climbing", "Dov"), "Dov");
        user.awaitText("#verdict", "Not fair");
        assertThat(text(".verdict .problems")).contains("Bram comes before Dov for Sailing");
        look("priorities-adjust");
    }
}
