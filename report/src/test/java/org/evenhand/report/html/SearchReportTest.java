package org.evenhand.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.evenhand.report.Samples;
import org.evenhand.report.answer.SearchAnswer;
import org.evenhand.report.answer.SearchSettings;
import org.evenhand.report.answer.Standard;
import org.evenhand.search.LeastEnvy;
import org.evenhand.search.Move;
import org.evenhand.search.Objective;
import org.evenhand.search.Progress;
import org.evenhand.search.Reason;
import org.evenhand.search.Result;
import org.evenhand.search.Status;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class SearchReportTest {
    private static final SearchSettings DEFAULTS = SearchSettings.defaults();
    private static final Instance HOUSE = Samples.house().build();

    private static Result found(Allocation allocation, double value, double bound, Move... moves) {
        return new Result(
                value == bound ? Status.OPTIMAL : Status.FEASIBLE,
                Optional.of(allocation),
                Optional.of(Verifier.verify(allocation)),
                OptionalDouble.of(value),
                OptionalDouble.of(bound),
                List.of(moves),
                Optional.empty(),
                Optional.empty(),
                List.of(new Progress(Duration.ofSeconds(1), OptionalDouble.of(value + 2), OptionalDouble.empty())),
                Duration.ofSeconds(4));
    }

    private static Result nothing(Status status, Reason reason, LeastEnvy least) {
        return new Result(
                status,
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                List.of(),
                Optional.ofNullable(reason),
                Optional.ofNullable(least),
                List.of(),
                Duration.ZERO);
    }

    private static Document solved(SearchSettings options, Result result) {
        return Jsoup.parse(Samples.report(new SearchAnswer(HOUSE, Optional.empty(), options, result, false, Optional.empty())));
}

private static Document repaired(SearchSettings options, Result result) {
return Jsoup.parse(Samples.report(new SearchAnswer(HOUSE, Optional.of(Samples.unfair()), options, result, false, Optional.empty())));
    }

    @Test
    void onlyAProvedResultIsCalledTheBest() {
        assertThat(solved(DEFAULTS, found(Samples.fair(), 8, 8))
                        .select("#search")
                        .text())
                .contains("It reached 8, and proved that this is the best possible.");
        assertThat(solved(DEFAULTS, found(Samples.fair(), 8, 6))
                        .select("#search")
                        .text())
                .contains("A better one may exist", "less than 6 is impossible");
        assertThat(solved(DEFAULTS.withObjectives(List.of(Objective.SCORE)), found(Samples.fair(), 0.1 + 0.2, 2.5))
                        .select("#search")
                        .text())
                .contains("It reached 0.3.", "more than 2.5 is impossible");
        assertThat(solved(DEFAULTS.withObjectives(List.of(Objective.NONE)), found(Samples.fair(), 8, 8))
                        .select("#search"))
                .isEmpty();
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
        Document page = repaired(SearchSettings.of(Standard.DEFAULT, List.of("north"), 1), result);
        assertThat(page.select(".map tbody th").eachText()).containsExactly("north", "south", "south");
        assertThat(page.select("#moves").text()).contains("No longer taking part: north.");
    }

    @Test
    void anImpossibleInstanceShowsItsClashAndTheWayOut() {
        List<Reason.Demand> members = List.of(
                new Reason.Demand("pinned", "north", "piano", "north must hold piano."),
                new Reason.Demand("envy", "south", "north", "south may not envy north."));
        Reason cutShort = new Reason.Clash("These clash.", members, false);
        Document page = solved(DEFAULTS, nothing(Status.INFEASIBLE, cutShort, new LeastEnvy(2, true)));
        assertThat(page.select("h1").text()).startsWith("No fair allocation exists");
        assertThat(page.select(".clash li").eachText())
                .containsExactly("rule north must hold piano.", "fairness south may not envy north.");
        assertThat(page.text()).contains("--fairness sd-ef2", "may shorten this list");
    }

    @Test
    void aSearchThatRanOutClaimsNoProof() {
        Result unknown = nothing(Status.UNKNOWN, null, null);
        Document page = repaired(DEFAULTS, unknown);
        assertThat(page.select("h1").text()).startsWith("No fair allocation was found");
        assertThat(page.text()).contains("may still exist", "Who holds what now");
    }
}
