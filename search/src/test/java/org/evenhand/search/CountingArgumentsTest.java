package org.evenhand.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.junit.jupiter.api.Test;

class CountingArgumentsTest {
    private static InstanceBuilder three() {
        return Instance.builder().agent("north", "piano", "desk", "lamp").agent("south", "desk", "piano", "lamp");
    }

    private static String why(InstanceBuilder builder, int maxEnvy) {
        return CountingArguments.find(new Problem(builder.build(), maxEnvy))
                .map(Reason::text)
                .orElse("");
    }

    @Test
    void neverRefutesAProblemThatHasASolution() {
        int refuted = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 2000); seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tiny(random);
            int[] sizes = new int[instance.agentCount()];
            Arrays.setAll(sizes, RandomInstances.allocation(random, instance)::size);
            Problem problem = new Problem(instance, random.nextInt(2), random.nextInt(4) == 0 ? sizes : null);
            if (CountingArguments.find(problem).isPresent()) {
                refuted++;
                assertThat(new Definition(instance).fairAllocations(problem.maxEnvy()))
                        .as("seed %d", seed)
                        .noneMatch(problem::accepts);
            }
        }
        assertThat(refuted).isGreaterThan(500);
    }

    @Test
    void comparesTheCopiesWithTheSizes() {
        assertThat(why(three().maxItems(1), 1)).isEqualTo("3 copies must be handed out, but the maxItems add up to 2.");
        assertThat(why(three().maxItems(1).leftovers(true), 1)).isEmpty();
        assertThat(why(three().minItems(2), 1))
                .isEqualTo("The minItems add up to 4, but there are only 3 copies to hand out.");
        assertThat(CountingArguments.find(new Problem(three().build(), 1, new int[] {1, 1}))
                        .map(Reason::text))
                .contains("3 copies must be handed out, but the bundle sizes to keep add up to 2.");
    }

    @Test
    void namesAnItemOrAnAgentWithTooFewChoices() {
        assertThat(why(three().copies("lamp", 2).forbidden("north", List.of("lamp")), 1))
                .isEqualTo("lamp needs 2 holders and only 1 may take it.");
        assertThat(why(three().minItems("north", 2).forbidden("north", List.of("lamp", "desk")), 1))
                .isEqualTo("north needs 2 items by its minItems, but may take only 1.");
    }

    @Test
    void holdsPinsAgainstCopiesSizesAndLimits() {
        List<String> two = List.of("piano", "desk");
        assertThat(why(three().pinned("north", two).pinned("south", List.of("desk")), 1))
                .isEqualTo("desk has 1 copy, but is pinned to north and south.");
        assertThat(why(three().pinned("north", two).maxItems("north", 1), 1))
                .isEqualTo("north is pinned to 2 items, but its maxItems is 1.");
        assertThat(why(three().pinned("north", two).limit("heavy", two, 1), 1))
                .isEqualTo("north is pinned to more than 1 item of heavy, which is the limit.");
    }

    @Test
    void holdsLimitsAgainstCopiesAndMinItems() {
        List<String> all = List.of("piano", "desk", "lamp");
        assertThat(why(three().limit("monday", all, 1), 1))
                .isEqualTo(
                        "3 copies in monday must be handed out, but with a limit of 1 each the agents can take only 2.");
        assertThat(why(three().limit("monday", all, 1).leftovers(true).minItems("south", 2), 1))
                .isEqualTo(
                        "south needs 2 items by its minItems, but within the limit on monday a bundle holds at most 1.");
    }

    @Test
    void countsWhatFairnessForces() {
        assertThat(why(three(), 0)).contains("3 copies cannot be divided evenly among 2 agents");
        assertThat(why(three().allChores(true), 0)).contains("3 copies cannot be divided evenly among 2 agents");
        assertThat(why(three(), 1)).isEmpty();
        assertThat(why(three().minItems("north", 3), 1)).startsWith("north must hold at least 3 items. Under SD-EF1");
        assertThat(why(three().agent("west", "piano", "lamp", "desk"), 0))
                .startsWith("north and west rank piano first.");
    }
}
