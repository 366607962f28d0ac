package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.verifier.Limit.Per;
import org.junit.jupiter.api.Test;

class LimitTest {
    private static final List<Integer> BOTH = List.of(0, 1);
    private static final Optional<List<Integer>> ALL = Optional.empty();

    private static InstanceBuilder workshops() {
        return Instance.builder()
                .agent("north", "art", "bio")
                .agent("south", "art", "bio")
                .agent("east", "bio", "art")
                .copies(3)
                .leftovers(true);
    }

    /** North holds art and bio, south holds art, and east holds nothing. */
    private static List<String> messages(InstanceBuilder builder) {
        Allocation allocation = Allocation.of(builder.build(), new int[][] {{0, 1}, {0}, {}});
        return Verifier.verify(allocation).brokenRules().stream()
                .map(BrokenRule::message)
                .toList();
    }

    private static List<String> messages(Limit limit) {
        return messages(workshops().limit(limit));
    }

    @Test
    void aBrokenLimitSaysWhichCountAndWhichBound() {
        assertThat(messages(new Limit("morning", BOTH, 1, 1, Per.AGENT, ALL, false, Map.of())))
                .containsExactly(
                        "north holds 2 of morning; the most is 1.", "east holds none of morning; the least is 1.");
        assertThat(messages(new Limit("group size", BOTH, Limit.NO_MAX, 2, Per.ITEM, ALL, true, Map.of())))
                .containsExactly("bio has 1 holder under group size; the least is 2, or none at all.");
        assertThat(messages(new Limit("supervisor", BOTH, 2, 0, Per.TOTAL, ALL, false, Map.of())))
                .containsExactly("The total of supervisor is 3; the most is 2.");
        assertThat(messages(new Limit("credits", BOTH, 6, 0, Per.AGENT, ALL, false, Map.of(0, 3, 1, 4))))
                .containsExactly("north holds 7 of credits; the most is 6.");
        assertThat(messages(new Limit("apart", BOTH, 1, 0, Per.ITEM, Optional.of(List.of(0, 2)), false, Map.of())))
                .isEmpty();
    }

    @Test
    void aBrokenRuleSaysWhereItCameFrom() {
        InstanceBuilder builder = workshops()
                .maxItems(0)
                .origin(Rule.MAX_ITEMS, null, "--max-items")
                .origin(Rule.MAX_ITEMS, "south", "loads.csv");
        assertThat(messages(builder))
                .containsExactly(
                        "north holds 2 items; the most is 0 (set by --max-items).",
                        "south holds 1 item; the most is 0 (set by loads.csv).");
        assertThat(builder.build()).isEqualTo(workshops().maxItems(0).build());
        assertThat(builder.build().toBuilder().maxItems(1).build().origin(Rule.MAX_ITEMS, "south"))
                .contains("--max-items");
    }

    @Test
    void aMalformedLimitIsRefusedByName() {
        Map.of(
                        "min 3 above its max 2", new Limit("odd", BOTH, 2, 3, Per.ITEM, ALL, true, Map.of()),
                        "min -1", new Limit("odd", BOTH, 2, -1, Per.ITEM, ALL, false, Map.of()),
                        "max -1", new Limit("odd", BOTH, -1),
                        "item number 2", new Limit("odd", List.of(2), 1),
                        "agent number 3",
                                new Limit("odd", BOTH, 1, 0, Per.ITEM, Optional.of(List.of(3)), false, Map.of()),
                        "size -2", new Limit("odd", BOTH, 1, 0, Per.AGENT, ALL, false, Map.of(0, -2)),
                        "does not count it", new Limit("odd", List.of(0), 1, 0, Per.AGENT, ALL, false, Map.of(1, 2)))
                .forEach((words, limit) -> assertThatThrownBy(() -> workshops().limit(limit))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContainingAll("\"odd\"", words));
    }

    @Test
    void agentsThatLeaveAreTakenOutOfLimits() {
        Instance instance = workshops()
                .limit(new Limit(
                        "together", BOTH, Limit.NO_MAX, 2, Per.ITEM, Optional.of(List.of(0, 1)), true, Map.of()))
                .build();
        assertThat(instance.withAgents(2, 0).limits())
                .containsExactly(new Limit(
                        "together", BOTH, Limit.NO_MAX, 2, Per.ITEM, Optional.of(List.of(1)), true, Map.of()));
    }

    @Test
    void everyPartOfALimitChangesTheHash() {
        assertThat(Stream.of(
                                new Limit("limit", BOTH, 2),
                                new Limit("limit", BOTH, 2, 1, Per.AGENT, ALL, false, Map.of()),
                                new Limit("limit", BOTH, 2, 1, Per.AGENT, ALL, true, Map.of()),
                                new Limit("limit", BOTH, 2, 0, Per.ITEM, ALL, false, Map.of()),
                                new Limit("limit", BOTH, 2, 0, Per.TOTAL, ALL, false, Map.of()),
                                new Limit("limit", BOTH, 2, 0, Per.AGENT, Optional.of(List.of()), false, Map.of()),
                                new Limit("limit", BOTH, 2, 0, Per.AGENT, Optional.of(List.of(1)), false, Map.of()),
                                new Limit("limit", BOTH, 2, 0, Per.AGENT, ALL, false, Map.of(0, 2)),
                                new Limit("limit", BOTH, 2, 0, Per.AGENT, ALL, false, Map.of(1, 2)))
                        .map(limit -> workshops().limit(limit).build().hash()))
                .doesNotHaveDuplicates();
    }
}
