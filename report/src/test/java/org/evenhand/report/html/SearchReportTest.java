package org.evenhand.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evenhand.report.Samples;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.search.LeastEnvy;
import org.evenhand.search.Move;
import org.evenhand.search.Reason;
import org.evenhand.search.Result;
import org.evenhand.search.Status;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class SearchReportTest {
    private static final SearchSettings DEFAULTS = SearchSettings.defaults();
    private static final Instance HOUSE = Samples.house().build();

    private static Result found(Allocation allocation, double value, double bound, Move... moves) {
        return Samples.found(
                allocation, List.of(moves), Samples.goal(moves.length == 0 ? "rank-sum" : "moves", value, bound));
    }

    private static Document solved(SearchSettings options, Result result) {
        return Jsoup.parse(
                Samples.report(new SearchAnswer(HOUSE, Optional.empty(), options, result, false, Optional.empty())));
    }

    private static Document repaired(SearchSettings options, Result result) {
        return Jsoup.parse(Samples.report(
                new SearchAnswer(HOUSE, Optional.of(Samples.unfair()), options, result, false, Optional.empty())));
    }

    @Test
    void onlyAProvedResultIsCalledTheBest() {
        assertThat(solved(DEFAULTS, found(Samples.fair(), 8, 8))
                        .select("#search")
                        .text())
                .contains("The rank sum is 8, proved the best possible.");
        assertThat(solved(DEFAULTS, found(Samples.fair(), 8, 6))
                        .select("#search")
                        .text())
                .contains("The rank sum is 8; the best possible is not below 6.");
        assertThat(solved(
                                DEFAULTS.withTyped(SearchSettings.OBJECTIVE, "score"),
                                Samples.found(Samples.fair(), List.of(), Samples.goal("score", 0.1 + 0.2, 2.5)))
                        .select("#search")
                        .text())
                .contains("The score is 0.3; the best possible is not above 2.5.");
        assertThat(solved(
                                DEFAULTS.withTyped(SearchSettings.OBJECTIVE, "none"),
                                Samples.found(Samples.fair(), List.of(), Samples.goal("none", 0, 0)))
                        .select("#search"))
                .isEmpty();
    }

    @Test
    void anUnprovedGoalIsSaidAtTheTop() {
        assertThat(solved(DEFAULTS, found(Samples.fair(), 8, 6))
                        .select("header")
                        .text())
                .contains("A better allocation may exist. The rank sum is 8;");
        assertThat(solved(DEFAULTS, found(Samples.fair(), 8, 8))
                        .select("header")
                        .text())
                .doesNotContain("may exist");
    }

    @Test
    void thePlotStepsFromTheFirstValueToTheLast() {
        Document page = solved(DEFAULTS, found(Samples.fair(), 8, 6));
        assertThat(page.select(".area .y").eachText()).containsExactly("6", "7", "8", "9", "10");
        assertThat(page.select(".area path").eachAttr("d")).containsExactly("M250 0H1000V500", "M1000 1000");
    }

    @Test
    void aRepairShowsItsMovesAndBothMaps() {
        Result result =
                found(Samples.fair(), 2, 2, new Move("desk", "north", "south"), new Move("lamp", "south", "north"));
        Document page = repaired(DEFAULTS, result);
        assertThat(page.select("h1").text()).startsWith("After 2 moves, this allocation is fair");
        assertThat(page.select("#moves tbody tr").eachText())
                .containsExactly("desk north 2nd south 1st", "lamp south 4th north 3rd");
        assertThat(page.select(".map td[data-other]").eachText()).containsExactly("0", "2", "0", "0");
        assertThat(page.select(".cards li:has(.tag) bdi").eachText()).containsExactly("lamp", "desk");
    }

    @Test
    void aDroppedAgentIsInTheMapBeforeOnly() {
        Allocation alone = Allocation.of(HOUSE.withAgents(1), Map.of("south", HOUSE.items()));
        Result result = found(alone, 2, 2, new Move("piano", "north", "south"), new Move("desk", "north", "south"));
        Document page = repaired(SearchSettings.defaults().with(SearchSettings.WITHOUT, "north"), result);
        assertThat(page.select(".map tbody th").eachText()).containsExactly("north", "south", "south");
        assertThat(page.select("#moves").text()).contains("No longer taking part: north.");
    }

    @Test
    void anImpossibleInstanceShowsItsClashAndTheWayOut() {
        List<Reason.Demand> members = List.of(
                new Reason.Demand("pinned", "north", "piano", "north must hold piano."),
                new Reason.Demand("envy", "south", "north", "south may not envy north."));
        Reason cutShort = new Reason.Clash("These clash.", members, false);
        Document page = solved(
                DEFAULTS,
                Samples.nothing(Status.INFEASIBLE, Optional.of(cutShort), Optional.of(new LeastEnvy(2, true))));
        assertThat(page.select("h1").text()).startsWith("No fair allocation exists");
        assertThat(page.select(".clash li").eachText())
                .containsExactly("rule north must hold piano.", "fairness south may not envy north.");
        assertThat(page.text()).contains("The least envy that the rules allow is 2 items.", "may shorten this list");
    }

    @Test
    void aSearchThatRanOutClaimsNoProof() {
        Result unknown = Samples.nothing(Status.UNKNOWN, Optional.empty(), Optional.empty());
        Document page = repaired(DEFAULTS, unknown);
        assertThat(page.select("h1").text()).startsWith("No fair allocation was found");
        assertThat(page.text()).contains("may still exist", "Who holds what now");
    }
}
