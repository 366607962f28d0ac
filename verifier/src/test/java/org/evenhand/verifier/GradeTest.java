package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GradeTest {
    private static final List<String> SCALE = List.of("yes", "maybe", "no bid", "no");

    private static InstanceBuilder papers() {
        return Instance.builder()
                .items(List.of("p1", "p2", "p3", "p4"))
                .agent("north", List.of(List.of("p1", "p3"), List.of("p2")));
    }

    private static InstanceBuilder bids() {
        return papers().scale(SCALE).grades("north", List.of("yes", "no"));
    }

    private static List<Place> places(Instance instance, int agent) {
        return IntStream.range(0, instance.itemCount())
                .mapToObj(item -> instance.place(agent, instance.rank(agent, item)))
                .toList();
    }

    @Test
    void unrankedItemsLieWhereTheirGradeBelongs() {
        assertThat(bids().build().ranking(0)).hasToString("[0, 2][1][3]");
        assertThat(bids().unrankedGrade("no bid").build().ranking(0)).hasToString("[0, 2][3][1]");
        assertThat(bids().unrankedGrade("yes").build().ranking(0)).hasToString("[0, 2, 3][1]");
        assertThat(places(bids().build(), 0)).extracting(Place::grade).containsExactly(1, 4, 1, 5);
    }

    @Test
    void withoutAScalePlacesAreChoicesThenUnlistedThenUnanswered() {
        Instance instance = papers().agent("south").build();
        assertThat(places(instance, 0))
                .containsExactly(new Place(1, 1), new Place(1, 2), new Place(1, 1), new Place(2, 0));
        assertThat(places(instance, 1)).containsOnly(new Place(3, 0));
        assertThat(places(instance.toBuilder().allChores(true).build(), 1)).containsOnly(new Place(1, 1));
    }

    @Test
    void aWitnessCountsTheUnrankedItemsInItsTopSet() {
        Instance instance = bids().unrankedGrade("no bid").agent("south").build();
        Allocation allocation = Allocation.of(instance, new int[][] {{1}, {0, 2, 3}});
        assertThat(Verifier.witness(allocation, 0, 1).sentence())
                .isEqualTo("Of north's top 3, south holds 3 and north none.");
    }

    @Test
    void gradesThatDoNotFitAreRefused() {
        assertRefused(bids().grades("north", List.of("yes")), "north", "1 grade for 2 tiers");
        assertRefused(bids().grades("north", List.of("no", "yes")), "north", "\"yes\" after the worse \"no\"");
        assertRefused(bids().grades("north", List.of("yes", "nay")), "north", "\"nay\"", "\"maybe\"");
        assertRefused(bids().unrankedGrade("blank"), "unrankedGrade", "\"blank\"");
        assertRefused(bids().scale(List.of("yes", "no", "yes")), "\"yes\" is listed twice");
        assertRefused(papers().grades("north", List.of("yes", "no")), "north", "no scale");
        assertRefused(papers().unrankedGrade("no"), "unrankedGrade", "no scale");
        assertRefused(
                bids().unrankedGrade("no").chores("north", List.of("p2")), "north", "\"p2\"", "\"p4\" is unranked");
    }

    private static void assertRefused(InstanceBuilder builder, String... words) {
        assertThatThrownBy(builder::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void theScaleAndEveryGradeChangeTheHash() {
        assertThat(Stream.of(
                                papers(),
                                bids(),
                                bids().unrankedGrade("no bid"),
                                bids().grades("north", List.of("maybe", "no")),
                                bids().scale(List.of("yes", "no")))
                        .map(builder -> builder.build().hash()))
                .doesNotHaveDuplicates();
    }
}
