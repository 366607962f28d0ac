package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class VerifierTest {
    private static final List<String> SEVEN = List.of("g1", "g2", "g3", "g4", "g5", "g6", "g7");
    private static final int[][] PAPER_PASSING = {{0, 3, 6}, {1, 4}, {2, 5}};
    private static final int[][] PAPER_FAILING = {{0, 1, 6}, {2, 4}, {3, 5}};

    private static Instance identical(int agents, Ranking ranking) {
        InstanceBuilder builder = Instance.builder().items(SEVEN);
        for (int agent = 1; agent <= agents; agent++) {
            builder.agent("a" + agent, ranking);
        }
        return builder.build();
    }

    @Test
    void thePapersExamplesGetItsVerdicts() {
        Ranking strict = Ranking.strict(0, 1, 2, 3, 4, 5, 6);
        assertThat(Verifier.verify(Allocation.of(identical(3, strict), PAPER_PASSING))
                        .fair())
                .isTrue();
        Verdict failing = Verifier.verify(Allocation.of(identical(3, strict), PAPER_FAILING));
        assertThat(failing.envy()).isEqualTo(2);
        assertThat(failing.witnesses().get(0).sentence()).isEqualTo("Of a2's top 2, a1 holds 2 and a2 none.");

        Allocation alternating = Allocation.of(identical(2, strict), new int[][] {{0, 2, 4, 6}, {1, 3, 5}});
        assertThat(Verifier.isFair(alternating, Fairness.SD_EF)).isFalse();
        assertThat(Verifier.isFair(alternating, Fairness.SD_EF1)).isTrue();
    }

    @Test
    void thePapersFailingExamplePassesWhenAllItemsAreTied() {
        Ranking tied = Ranking.of(new int[] {0, 1, 2, 3, 4, 5, 6}, new int[] {7});
        assertThat(Verifier.verify(Allocation.of(identical(3, tied), PAPER_FAILING))
                        .fair())
                .isTrue();
    }

    @Test
    void nobodyEnviesAnEmptyBundle() {
        Instance instance =
                Instance.builder().agent("north", "desk").agent("south", "desk").build();
        Allocation allocation = Allocation.of(instance, Map.of("north", List.of("desk")));
        assertThat(Verifier.envyByAgent(allocation)).containsExactly(0, 1);
    }

    @Test
    void anItemHeldTwiceByOneAgentBreaksARule() {
        Instance instance = Instance.builder()
                .agent("north", "desk")
                .agent("south", "desk")
                .copies(2)
                .build();
        Verdict verdict = Verifier.verify(Allocation.of(instance, Map.of("north", List.of("desk", "desk"))));
        assertThat(verdict.brokenRules()).extracting(BrokenRule::rule).containsExactly("copies");
        assertThat(verdict.rankSum()).isEqualTo(2);
    }

    @Test
    void theFullCheckAgreesWithThePairwiseDefinition() {
        for (int seed = 0; seed < 6_000; seed++) {
            Random random = RandomInstances.random(seed);
            int agents = 1 + random.nextInt(seed % 10 == 0 ? 30 : 5);
            Instance instance = RandomInstances.withRules(random, agents, 1 + random.nextInt(seed % 20 == 0 ? 40 : 10));
            assertAgrees(RandomInstances.allocation(random, instance), "seed " + seed);
        }
    }

    @Test
    void theFullCheckAgreesWithTheDefinitionUnderScalesAndLimits() {
        for (int seed = 0; seed < 4_000; seed++) {
            Random random = RandomInstances.random(seed);
            int agents = 1 + random.nextInt(seed % 10 == 0 ? 30 : 5);
            Instance instance =
                    RandomInstances.withLimits(random, agents, 1 + random.nextInt(seed % 20 == 0 ? 40 : 10));
            assertAgrees(RandomInstances.allocation(random, instance), "seed " + seed);
        }
    }

    private static void assertAgrees(Allocation allocation, String label) {
        Instance instance = allocation.instance();
        Definition definition = new Definition(instance);
        Verdict verdict = Verifier.verify(allocation);
        int[] worst = new int[instance.agentCount()];
        for (int agent = 0; agent < worst.length; agent++) {
            int[] expected = new int[worst.length];
            int[] witnessed = new int[worst.length];
            for (int other = 0; other < worst.length; other++) {
                expected[other] = definition.envy(allocation, agent, other);
                witnessed[other] = Verifier.witness(allocation, agent, other).envy();
                worst[agent] = Math.max(worst[agent], expected[other]);
            }
            assertThat(Verifier.envyOf(allocation, agent)).as(label).isEqualTo(expected);
            assertThat(witnessed).as(label).isEqualTo(expected);
        }
        assertThat(Verifier.envyByAgent(allocation)).as(label).isEqualTo(worst);
        assertThat(verdict.rankSum()).as(label).isEqualTo(definition.rankSum(allocation));
        assertThat(verdict.brokenRules().isEmpty()).as(label).isEqualTo(definition.keepsRules(allocation));
        assertThat(verdict.witnesses()).as(label).hasSize((int)
                Arrays.stream(worst).filter(envy -> envy > 1).count());
        for (Witness witness : verdict.witnesses()) {
            assertThat(witness.envy()).as(label).isEqualTo(worst[instance.agentNumber(witness.agent())]);
        }
        for (int maxEnvy : new int[] {0, 1, 2, Integer.MAX_VALUE}) {
            assertThat(FullCheck.isWithin(allocation, new Holders(allocation), maxEnvy, 1))
                    .as(label)
                    .isEqualTo(verdict.envy() <= maxEnvy);
        }
    }

    @Test
    void rankingsLongerThanABlockAgreeWithTheGeneralPass() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance =
                    RandomInstances.plain(random, 2 + random.nextInt(40), 250 + random.nextInt(600), seed % 3 * 0.49);
            Allocation allocation = RandomInstances.allocation(random, instance);
            int[] expected = new int[instance.agentCount()];
            Allocation single = Allocation.of(instance, withoutSecondHolders(allocation));
            Arrays.setAll(
                    expected,
                    agent -> Arrays.stream(Verifier.envyOf(single, agent)).max().orElseThrow());
            assertThat(Verifier.envyByAgent(single)).as("seed %d", seed).isEqualTo(expected);
        }
    }

    private static int[][] withoutSecondHolders(Allocation allocation) {
        Set<Integer> taken = new HashSet<>();
        int[][] bundles = new int[allocation.instance().agentCount()][];
        Arrays.setAll(
                bundles,
                agent -> Arrays.stream(allocation.bundle(agent))
                        .filter(taken::add)
                        .toArray());
        return bundles;
    }

    @Test
    void threadsGiveTheVerdictOfOneThread() {
        Random random = RandomInstances.random(1);
        Allocation allocation = RandomInstances.allocation(random, RandomInstances.plain(random, 400, 3_000, 0));
        Verdict alone = Verifier.verify(allocation, Fairness.SD_EF1, 1);
        assertThat(Verifier.verify(allocation, Fairness.SD_EF1, 3)).isEqualTo(alone);
        assertThat(FullCheck.isWithin(allocation, new Holders(allocation), alone.envy(), 3))
                .isTrue();
        assertThat(FullCheck.isWithin(allocation, new Holders(allocation), alone.envy() - 1, 3))
                .isFalse();
    }

    @Test
    void shortListsOverManyItemsAreCheckedWithoutExpandingThem() {
        int size = 200_000;
        List<String> items = new ArrayList<>();
        int[][] bundles = new int[size][];
        for (int k = 0; k < size; k++) {
            items.add("g" + k);
            bundles[k] = new int[] {k};
        }
        InstanceBuilder builder = Instance.builder().items(items);
        for (int agent = 0; agent < size; agent++) {
            builder.agent("a" + agent, Ranking.strict((agent + 1) % size, agent));
        }
        Verdict verdict = Verifier.verify(Allocation.of(builder.build(), bundles));
        assertThat(verdict.envy()).isEqualTo(1);
        assertThat(verdict.rankSum()).isEqualTo(2L * size);
    }
}
