package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.evenhand.testing.Definition;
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
    void swappedLettersAreOneMistake() {
        Instance instance = Instance.builder().agent("north", "serve", "solve").build();
        assertThatThrownBy(() -> instance.itemNumber("slove")).hasMessageContaining("did you mean \"solve\"");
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
    void everyViewOfARankingAgreesWithTheDefinition() {
        for (int seed = 0; seed < 3_000; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = seed % 3 == 0
                    ? RandomInstances.withRules(random, 3, 1 + random.nextInt(12))
                    : RandomInstances.withLimits(random, 3, 1 + random.nextInt(12));
            Definition definition = new Definition(instance);
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                assertViewsAgree(instance, definition, agent, "seed " + seed);
            }
            assertThat(instance.toBuilder().build()).isEqualTo(instance);
        }
    }

    private static void assertViewsAgree(Instance instance, Definition definition, int agent, String label) {
        int[] whole = new int[instance.itemCount()];
        Ranking ranking = instance.ranking(agent);
        for (int tier = 0; tier < ranking.tierCount(); tier++) {
            for (int item : ranking.tier(tier)) {
                whole[item] = tier + 1;
            }
        }
        int[] sparse = new int[instance.itemCount()];
        Arrays.fill(sparse, instance.unrankedRank(agent));
        for (int item : instance.forbidden(agent)) {
            sparse[item] = instance.allChores() ? sparse[item] : 0;
        }
        Ranking explicit = instance.explicitRanking(agent);
        for (int tier = 0; tier < explicit.tierCount(); tier++) {
            for (int item : explicit.tier(tier)) {
                sparse[item] = instance.explicitRank(agent, tier);
            }
        }
        assertEquals(ranking.tierCount(), instance.rankCount(agent), label);
        for (int item = 0; item < whole.length; item++) {
            int rank = definition.rank(agent, item);
            assertEquals(
                    List.of(rank, rank, rank), List.of(instance.rank(agent, item), whole[item], sparse[item]), label);
            assertEquals(definition.forbidden(agent, item), instance.isForbidden(agent, item), label);
            if (rank > 0) {
                assertEquals(definition.place(agent, item), instance.place(agent, rank), label);
                assertEquals(instance.isChore(agent, item), rank > instance.goodTiers(agent), label);
            }
        }
    }

    @Test
    void theHashThatFilesRecordNeverChanges() {
        assertThat(furniture().copies("lamp", 2).build().hash())
                .isEqualTo("sha256:1296983e61fc503524a92096d2938486720514c87f63edc12f63fd58df440d63");
    }
}
