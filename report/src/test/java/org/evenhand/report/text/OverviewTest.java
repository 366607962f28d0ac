package org.evenhand.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evenhand.report.Samples;
import org.evenhand.report.facts.Distribution;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.junit.jupiter.api.Test;

class OverviewTest {
    private static Overview overview(InstanceBuilder builder, Map<String, List<String>> bundles) {
        return new Overview(new Distribution(Allocation.of(builder.build(), bundles)));
    }

    private static InstanceBuilder projects() {
        return Instance.builder()
                .items(List.of("art", "bio", "chem"))
                .copies(3)
                .maxItems(1)
                .leftovers(true)
                .agent("s01", "art", "bio")
                .agent("s02", "art", "bio")
                .agent("s03", "art")
                .agent("s04", "art")
                .agent("s05")
                .agent("s06");
    }

    @Test
    void everyKindOfPlaceIsCountedAndTheWorstOffAreNamed() {
        Overview overview = overview(
                projects(),
                Map.of("s01", List.of("art"), "s02", List.of("bio"), "s03", List.of("bio"), "s05", List.of("art")));
        assertThat(overview.lines())
                .containsExactly(
                        "1 first choice, 1 second, 1 not on their list, 1 placed without having answered, 2 without a place.",
                        "Worst off of the rest: s03 (not on their list).");
    }

    @Test
    void withAScaleThePlacesAreItsWordsWhateverTheRank() {
        InstanceBuilder bids = Instance.builder()
                .items(List.of("p1", "p2", "p3"))
                .scale(List.of("yes", "maybe", "no"))
                .agent("north", List.of(List.of("p1"), List.of("p2", "p3")))
                .grades("north", List.of("yes", "maybe"))
                .agent("south", List.of(List.of("p1", "p2", "p3")))
                .grades("south", List.of("no"));
        assertThat(overview(bids, Map.of("north", List.of("p1", "p2"), "south", List.of("p3")))
                        .lines())
                .containsExactly(
                        "1 yes, 1 maybe, 1 no.",
                        "1 of 2 agents got an item at \"yes\".",
                        "Worst off: south (holding \"no\").");
    }

    @Test
    void aChoreOfSomeoneWhoDidNotAnswerIsNoFirstChoiceAndHoldingNoneIsNoHardship() {
        InstanceBuilder chores = Instance.builder()
                .items(List.of("bins"))
                .allChores(true)
                .agent("north", "bins")
                .agent("south");
        assertThat(overview(chores, Map.of("south", List.of("bins"))).lines())
                .containsExactly("1 placed without having answered.");
    }

    @Test
    void theLateChoicesOfLongRankingsAreCountedTogether() {
        assertThat(new Overview(new Distribution(Samples.blocks(4, 3, ""))).places())
                .isEqualTo("1 first choice, 1 second, 1 third, 1 fourth, 1 fifth, 7 from sixth to 12th.");
    }

    @Test
    void nobodyIsWorstOffWhereAllFareAlike() {
        assertThat(new Overview(new Distribution(Samples.fair())).worstOff()).isEmpty();
    }

    @Test
    void onlyALimitOnEveryoneClosesAnItem() {
        List<Integer> all = List.of(0, 1, 2);
        Map<String, List<String>> bundles = Map.of("s01", List.of("art"), "s02", List.of("art"));
        Limit runs = new Limit("runs", all, Limit.NO_MAX, 2, Limit.Per.ITEM, Optional.empty(), true, Map.of());
        Limit together =
                new Limit("pair", all, Limit.NO_MAX, 2, Limit.Per.ITEM, Optional.of(List.of(0, 1)), true, Map.of());
        assertThat(overview(projects().limit(runs), bundles).closed())
                .contains("Closed, with no holder: bio and chem.");
        assertThat(overview(projects().limit(together), bundles).closed()).isEmpty();
    }
}
