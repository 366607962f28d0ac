package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class EfficiencyTest {
    @Test
    void showsASwapThatHelpsBoth() {
        Instance instance = Instance.builder()
                .agent("north", "piano", "desk")
                .agent("south", "desk", "piano")
                .build();
        Allocation crossed = Allocation.of(instance, Map.of("north", List.of("desk"), "south", List.of("piano")));
        Efficiency.Improvement trade = Efficiency.improvement(crossed).orElseThrow();
        assertThat(trade.text()).contains("north gives up desk for piano", "south gives up piano for desk");
        assertThat(Efficiency.improvement(trade.result())).isEmpty();
    }

    @Test
    void showsALeftoverThatSomebodyWants() {
        Instance instance =
                Instance.builder().agent("north", "piano").leftovers(true).build();
        assertThat(Efficiency.improvement(Allocation.of(instance, Map.of())).map(Efficiency.Improvement::text))
                .contains("north takes piano.");
    }

    @Test
    void findsOnlyImprovementsAndAllThatItClaimsToCover() {
        int improvable = 0;
        int efficient = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 1200); seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tiny(random);
            Definition definition = new Definition(instance);
            List<Allocation> lawful = definition.fairAllocations(Integer.MAX_VALUE);
            // Following the improvements leads to the hard cases, where few are left.
            Allocation next = lawful.isEmpty() ? null : lawful.get(random.nextInt(lawful.size()));
            while (next != null) {
                Allocation now = next;
                Optional<Allocation> found = Efficiency.improvement(now).map(Efficiency.Improvement::result);
                if (found.isPresent()) {
                    improvable++;
                    assertThat(definition.keepsRules(found.get()) && dominates(definition, found.get(), now))
                            .as("seed %d", seed)
                            .isTrue();
                } else {
                    efficient++;
                    assertThat(lawful)
                            .as("seed %d", seed)
                            .noneMatch(other -> dominates(definition, other, now) && covered(now, other));
                }
                next = found.orElse(null);
            }
        }
        assertThat(Math.min(improvable, efficient)).isGreaterThan(500);
    }

    @Test
    void breaksNoFurtherRule() {
        for (int seed = 0; seed < 2000; seed++) {
            Random random = RandomInstances.random(seed);
            Allocation start = RandomInstances.allocation(random, RandomInstances.withRules(random, 4, 12));
            Allocation after = Efficiency.improvement(start)
                    .map(Efficiency.Improvement::result)
                    .orElse(start);
            assertThat(broken(start)).as("seed %d", seed).containsAll(broken(after));
        }
    }

    @Test
    void shortListsOverManyItemsCostWhatTheyHold() {
        int size = 50_000;
        InstanceBuilder builder = Instance.builder()
                .items(IntStream.range(0, size).mapToObj(item -> "g" + item).toList());
        int[][] bundles = new int[size][];
        for (int agent = 0; agent < size; agent++) {
            builder.agent("a" + agent, Ranking.strict(0));
            bundles[agent] = new int[] {agent};
        }
        assertThat(Efficiency.improvement(Allocation.of(builder.build(), bundles)))
                .isEmpty();
    }

    private static List<String> broken(Allocation allocation) {
        return Verifier.verify(allocation).brokenRules().stream()
                .map(rule -> rule.rule() + " " + rule.agent() + " " + rule.item())
                .toList();
    }

    /** No top set of anybody's loses an item and no bottom set gains one, and some set does change. */
    private static boolean dominates(Definition definition, Allocation after, Allocation before) {
        Instance instance = before.instance();
        boolean gain = false;
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int rank = 1; rank <= instance.itemCount(); rank++) {
                int goods = 0;
                int chores = 0;
                for (int item = 0; item < instance.itemCount(); item++) {
                    int change = (after.holds(agent, item) ? 1 : 0) - (before.holds(agent, item) ? 1 : 0);
                    boolean chore = instance.isChore(agent, item);
                    goods += !chore && definition.rank(agent, item) <= rank ? change : 0;
                    chores += chore && definition.rank(agent, item) >= rank ? change : 0;
                }
                if (goods < 0 || chores > 0) {
                    return false;
                }
                gain |= goods > 0 || chores < 0;
            }
        }
        return gain;
    }

    private static boolean covered(Allocation before, Allocation after) {
        List<Limit> limits = before.instance().limits();
        for (int agent = 0; agent < before.instance().agentCount() && !limits.isEmpty(); agent++) {
            List<Integer> given = missing(before, after, agent);
            List<Integer> taken = missing(after, before, agent);
            if (given.size() > 1 || taken.size() > 1) {
                return false;
            }
            int holder = agent;
            List<Limit> entered = limits.stream()
                    .filter(limit -> !taken.isEmpty() && limit.items().containsAll(taken))
                    .toList();
            boolean filled = entered.stream()
                    .anyMatch(limit -> limit.items().stream()
                                    .filter(item -> before.holds(holder, item))
                                    .count()
                            == limit.max());
            if (filled && !entered.stream().allMatch(limit -> limit.items().containsAll(given))) {
                return false;
            }
        }
        return true;
    }

    private static List<Integer> missing(Allocation from, Allocation to, int agent) {
        return Arrays.stream(from.bundle(agent))
                .filter(item -> !to.holds(agent, item))
                .boxed()
                .toList();
    }
}
