package org.evenhand.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.search.internal.choco.model.RandomProblems;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CounterTest {
    private static final SearchOptions AMPLE = SearchOptions.defaults().withEffort(10_000);
    private static final Instance HUGE = RandomInstances.plain(RandomInstances.random(1), 6, 60, 0);

    @Test
    void listsEachFairAllocationOnce() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomProblems.tiny(random);
            Fairness fairness = new Fairness(random.nextInt(3));
            List<Allocation> expected = new Definition(instance).fairAllocations(fairness.maxEnvy());
            List<Allocation> listed = new ArrayList<>();
            assertThat(Evenhand.count(instance, AMPLE.withFairness(fairness), listed::add))
                    .as("seed %d", seed)
                    .isEqualTo(new Count(expected.size(), true));
            assertThat(listed.stream().map(Allocation::toString).sorted().toList())
                    .as("seed %d", seed)
                    .isEqualTo(
                            expected.stream().map(Allocation::toString).sorted().toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "4, 14", "6, 488"})
    void twoAgentsHaveAnEnvyFreeAllocationInTheKnownNumberOfProfiles(int items, long profiles) {
        List<String> names =
                IntStream.range(0, items).mapToObj(item -> "g" + item).toList();
        assertThat(permutations(names)
                        .map(order -> Instance.builder()
                                .agent("north", names.toArray(String[]::new))
                                .agent("south", order.toArray(String[]::new))
                                .build())
                        .filter(instance -> Evenhand.count(instance, AMPLE.withFairness(Fairness.SD_EF))
                                        .count()
                                > 0)
                        .count())
                .isEqualTo(profiles);
    }

    private static Stream<List<String>> permutations(List<String> names) {
        if (names.isEmpty()) {
            return Stream.of(names);
        }
        return names.stream()
                .flatMap(first -> permutations(names.stream()
                                .filter(name -> !name.equals(first))
                                .toList())
                        .map(rest ->
                                Stream.concat(Stream.of(first), rest.stream()).toList()));
    }

    @Test
    void withTheLeastEnvyItCountsTheAllocationsThatReachIt() {
        for (int seed = 0; seed < 100; seed++) {
            Instance instance = RandomInstances.tiny(RandomInstances.random(seed));
            Definition definition = new Definition(instance);
            List<Allocation> lawful = definition.fairAllocations(Integer.MAX_VALUE);
            int least = lawful.stream().mapToInt(definition::envy).min().orElse(0);
            assertThat(Evenhand.count(instance, AMPLE.withLeastEnvy(true)))
                    .as("seed %d", seed)
                    .isEqualTo(new Count(definition.fairAllocations(least).size(), true));
        }
    }

    @Test
    void anAgentThatDroppedOutIsLeftOut() {
        Instance instance = RandomInstances.plain(RandomInstances.random(2), 3, 5, 0);
        assertThat(Evenhand.count(instance, AMPLE.withoutAgents(List.of("a1"))).count())
                .isEqualTo(new Definition(instance.withAgents(0, 2))
                        .fairAllocations(1)
                        .size());
    }

    @Test
    void aCountCutShortByEffortRepeatsAndSaysSo() {
        Count count = Evenhand.count(HUGE, AMPLE.withEffort(2));
        assertThat(count.complete()).isFalse();
        assertThat(count.count()).isPositive();
        assertThat(Evenhand.count(HUGE, AMPLE.withEffort(2))).isEqualTo(count);
    }

    @Test
    void cancellationAndTheTimeLimitStopIt() {
        List<Allocation> listed = new ArrayList<>();
        assertThat(Evenhand.count(HUGE, AMPLE.withCancelled(() -> listed.size() >= 5), listed::add))
                .isEqualTo(new Count(5, false));
        assertThat(Evenhand.count(HUGE, SearchOptions.defaults().withTimeLimit(Duration.ZERO)))
                .isEqualTo(new Count(0, false));
    }
}
