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
    void movesSomebodyWithinAFullTotalButNotIntoIt() {
        Limit supervisor =
                new Limit("supervisor", List.of(0, 1), 1, 0, Limit.Per.TOTAL, Optional.empty(), false, Map.of());
        Instance instance = Instance.builder()
                .agent("north", "a1", "a2", "b1")
                .agent("south", "a1", "b1", "a2")
                .maxItems(1)
                .leftovers(true)
                .limit(supervisor)
                .build();
        Allocation start = Allocation.of(instance, Map.of("north", List.of("a2"), "south", List.of("b1")));
        Efficiency.Improvement trade = Efficiency.improvement(start).orElseThrow();
        assertThat(trade.text()).isEqualTo("north gives up a2 for a1.");
        assertThat(Efficiency.improvement(trade.result())).isEmpty();
    }

    @Test
    void findsOnlyImprovementsAndAllThatItClaimsToCover() {
        int improvable = 0;
        int efficient = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 1200); seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = seed % 3 == 0 ? RandomInstances.tiny(random) : RandomInstances.tinyWithLimits(random);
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
            Instance instance = seed % 2 == 0
                    ? RandomInstances.withRules(random, 4, 12)
                    : RandomInstances.withLimits(random, 6, 12);
            Allocation start = RandomInstances.allocation(random, instance);
            Allocation after = Efficiency.improvement(start)
                    .map(Efficiency.Improvement::result)
                    .orElse(start);
            assertThat(broken(start)).as("seed %d", seed).containsAll(broken(after));
            for (Limit limit : instance.limits()) {
                assertThat(Definition.keeps(limit, after) || !Definition.keeps(limit, start))
                        .as("seed %d", seed)
                        .isTrue();
            }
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

    /** The manual's words on which trades the test covers under limits. */
    private static boolean covered(Allocation before, Allocation after) {
        Instance instance = before.instance();
        if (instance.limits().isEmpty()) {
            return true;
        }
        if (instance.limits().stream().anyMatch(Limit::tellsHoldersApart)) {
            return false;
        }
        List<Limit> onBundles = instance.limits().stream()
                .filter(limit -> limit.per() == Limit.Per.AGENT
                        || (limit.per() == Limit.Per.TOTAL && limit.agents().isPresent()))
                .toList();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            List<Integer> given = missing(before, after, agent);
            List<Integer> taken = missing(after, before, agent);
            if (given.size() > 1 || taken.size() > 1) {
                return false;
            }
            Allocation gave = changed(before, agent, given, List.of());
            Allocation took = changed(before, agent, List.of(), taken);
            Allocation both = changed(before, agent, given, taken);
            boolean free =
                    onBundles.stream().allMatch(limit -> hasRoom(limit, before, gave) && hasRoom(limit, before, took));
            if (!free && !onBundles.stream().allMatch(limit -> nearsNoBound(limit, before, both))) {
                return false;
            }
            for (Limit limit : instance.limits()) {
                if (limit.per() == Limit.Per.ITEM
                        && limit.agents().isPresent()
                        && !(Definition.keeps(limit, gave) && Definition.keeps(limit, took))) {
                    return false;
                }
            }
        }
        return instance.limits().stream()
                .filter(limit ->
                        limit.per() != Limit.Per.AGENT && limit.agents().isEmpty())
                .allMatch(limit -> leftoversFit(limit, before, after));
    }

    /** Each copy that enters or leaves the leftovers would keep the limit alone. */
    private static boolean leftoversFit(Limit limit, Allocation before, Allocation after) {
        Holders was = new Holders(before);
        Holders is = new Holders(after);
        for (int k = 0; k < limit.items().size(); k++) {
            int item = limit.items().get(k);
            long count = Definition.counts(limit, before).get(limit.per() == Limit.Per.ITEM ? k : 0);
            long next = count + (long) Integer.signum(is.count(item) - was.count(item)) * limit.size(item);
            if (is.count(item) != was.count(item) && (next < limit.min() || next > limit.max())) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasRoom(Limit limit, Allocation before, Allocation after) {
        boolean closes = limit.orNone() && total(limit, after) < total(limit, before);
        return nearsNoBound(limit, before, after)
                || (limit.per() == Limit.Per.AGENT && Definition.keeps(limit, after) && !closes);
    }

    private static boolean nearsNoBound(Limit limit, Allocation before, Allocation after) {
        long change = total(limit, after) - total(limit, before);
        return change == 0 || (change < 0 ? limit.min() == 0 : limit.max() == Limit.NO_MAX && !limit.orNone());
    }

    private static long total(Limit limit, Allocation allocation) {
        return Definition.counts(limit, allocation).stream()
                .mapToLong(count -> count)
                .sum();
    }

    private static Allocation changed(Allocation before, int agent, List<Integer> given, List<Integer> taken) {
        int[][] bundles = before.bundles.clone();
        bundles[agent] = IntStream.concat(
                        Arrays.stream(bundles[agent]).filter(item -> !given.contains(item)),
                        taken.stream().mapToInt(item -> item))
                .toArray();
        return Allocation.of(before.instance(), bundles);
    }

    private static List<Integer> missing(Allocation from, Allocation to, int agent) {
        return Arrays.stream(from.bundle(agent))
                .filter(item -> !to.holds(agent, item))
                .boxed()
                .toList();
    }
}
