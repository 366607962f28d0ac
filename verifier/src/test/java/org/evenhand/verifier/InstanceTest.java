package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.UnaryOperator;
import org.evenhand.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class InstanceTest {
    private static InstanceBuilder furniture() {
        return Instance.builder()
                .agent("north", List.of(List.of("piano"), List.of("desk", "lamp"), List.of("rug")))
                .agent("south", "desk", "piano");
    }

    private static void assertRefused(UnaryOperator<InstanceBuilder> change, String... words) {
        assertThatThrownBy(() -> change.apply(furniture()).build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void contradictionsNameTheEntry() {
        assertRefused(b -> b.pinned("south", List.of("rug")).forbidden("south", List.of("rug")), "south", "rug");
        assertRefused(b -> b.pinned("south", List.of("rug")).unranked(Unranked.FORBIDDEN), "south", "rug");
        assertRefused(b -> b.minItems("north", 3).maxItems(2), "north", "minItems 3", "maxItems 2");
        assertRefused(b -> b.chores("north", List.of("piano")), "north", "piano", "above");
        assertRefused(b -> b.chores("north", List.of("lamp", "rug")), "lamp", "level with", "desk");
        assertRefused(b -> b.chores("south", List.of("piano")), "south", "piano", "unranked");
        assertRefused(b -> b.weight("south", 0), "weights", "south", "0");
        assertRefused(b -> b.agent("east", "rug", "rug"), "east", "rug", "twice");
        assertRefused(b -> b.copies("dsk", 2), "dsk", "did you mean \"desk\"");
    }

    @Test
    void aForbiddenGoodLeavesTheRankingAndAForbiddenChoreStays() {
        InstanceBuilder builder = furniture().forbidden("north", List.of("piano"));
        assertThat(builder.build().ranking(0)).isEqualTo(Ranking.of(new int[] {1, 2, 3}, new int[] {2, 3}));
        assertThat(builder.allChores(true).build().rank(0, 0)).isEqualTo(1);
    }

    @Test
    void rebuildingGivesAnEqualInstanceAndAChangedRuleDoesNot() {
        for (int seed = 0; seed < 200; seed++) {
            Instance instance = RandomInstances.tiny(RandomInstances.random(seed));
            assertThat(instance.toBuilder().build()).isEqualTo(instance);
            assertThat(instance.toBuilder().weight("a0", 9).build()).isNotEqualTo(instance);
        }
    }

    @Test
    void theHashThatFilesRecordNeverChanges() {
        assertThat(furniture().copies("lamp", 2).build().hash())
                .isEqualTo("sha256:1296983e61fc503524a92096d2938486720514c87f63edc12f63fd58df440d63");
    }
}
