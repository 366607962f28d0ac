package org.evenhand.search.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RuleCompiler;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;

class RoundRobinTest {
    private static Allocation pick(Instance instance) {
        return RoundRobin.pick(Problem.of(instance, 1), Budget.ofEffort(1, () -> false));
    }

    @Test
    void withoutRulesPickingInTurnIsFairForGoodsChoresWeightsAndMixedItems() {
        for (int seed = 0; seed < 2_000; seed++) {
            Random random = RandomInstances.random(seed);
            Instance plain =
                    RandomInstances.plain(random, 1 + random.nextInt(6), 1 + random.nextInt(25), seed % 2 * 0.4);
            InstanceBuilder builder = plain.toBuilder().allChores(seed % 5 == 1 || seed % 5 == 2);
            for (int agent = 0; agent < plain.agentCount(); agent++) {
                if (seed % 5 == 2 || seed % 5 == 3) {
                    builder.weight(plain.agentName(agent), 1 + random.nextInt(5));
                } else if (seed % 5 == 4) {
                    Ranking ranking = plain.ranking(agent);
                    List<String> chores = new ArrayList<>();
                    for (int tier = random.nextInt(ranking.tierCount() + 1); tier < ranking.tierCount(); tier++) {
                        Arrays.stream(ranking.tier(tier))
                                .mapToObj(plain::itemName)
                                .forEach(chores::add);
                    }
                    builder.chores(plain.agentName(agent), chores);
                }
            }
            assertThat(Verifier.verify(pick(builder.build())).fair())
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @Test
    void everyMaximumIsKeptWhetherThePairsAreFullOrSparse() {
        int fair = 0;
        for (int seed = 0; seed < 1_000; seed++) {
            Instance instance = RandomInstances.withLimits(RandomInstances.random(seed), 4, 9);
            Problem full = new Problem(new Pairs(instance, null, true), RuleCompiler.compile(instance), 1);
            Problem sparse = new Problem(new Pairs(instance, null, false), full.groups(), 1);
            Allocation picked = RoundRobin.pick(sparse, Budget.ofEffort(1, () -> false));
            boolean pins = IntStream.range(0, full.agents())
                    .anyMatch(agent -> IntStream.range(0, full.items())
                            .anyMatch(item -> full.state(agent, item) == Problem.PINNED));
            if (pins) {
                continue;
            }
            assertThat(picked).as("seed %d", seed).isEqualTo(RoundRobin.pick(full, Budget.ofEffort(1, () -> false)));
            for (Limit limit : instance.limits()) {
                assertThat(Definition.counts(limit, picked))
                        .as("seed %d", seed)
                        .allMatch(count -> count <= limit.max());
            }
            fair += full.accepts(picked) ? 1 : 0;
        }
        assertThat(fair).isGreaterThan(50);
    }

    @Test
    void unrankedItemsInTheMiddleOfAScaleComeBeforeThoseBelowThem() {
        Instance instance = Instance.builder()
                .items(List.of("desk", "lamp", "rug"))
                .scale(List.of("yes", "no bid", "no"))
                .unrankedGrade("no bid")
                .agent("north", "rug", "desk")
                .grades("north", List.of("yes", "no"))
                .maxItems("north", 2)
                .leftovers(true)
                .build();
        assertThat(pick(instance)).hasToString("{north=[lamp, rug]}");
    }

    @Test
    void unrankedItemsArePickedLast() {
        Instance instance = Instance.builder()
                .items(List.of("desk", "lamp", "rug"))
                .agent("north", "rug")
                .agent("south", "rug")
                .build();
        assertThat(pick(instance)).hasToString("{north=[lamp, rug], south=[desk]}");
    }
}
