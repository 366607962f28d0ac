package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class EnvyTallyTest {
    private static final Preferences<String, String> SHORTEST =
            Preferences.byComparator(agent -> Comparator.comparing(String::length));

    private record Held(int agent, int item) {}

    @Test
    void changesInAnyOrderGiveThePairsOfTheFullCheckAndOldAnswersStand() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = RandomInstances.random(seed);
            Instance wishes = RandomInstances.withRules(random, 4, 7);
            Preferences<Integer, Integer> preferences = Preferences.<Integer, Integer>byScore(
                            (a, i) -> -wishes.rank(a, i))
                    .withEligible((a, i) -> !wishes.isForbidden(a, i))
                    .withChores(wishes::isChore)
                    .withWeights(wishes::weight)
                    .withMaxItems(wishes::maxItems);
            Fairness fairness = new Fairness(random.nextInt(3));
            List<Integer> agents = new ArrayList<>(List.of(0, 1, 2));
            EnvyTally<Integer, Integer> tally = new EnvyTally<>(preferences, fairness, agents, List.of(0, 1));
            List<Held> held = new ArrayList<>();
            Unfairness<Integer> last = tally.unfairness();
            List<String> lastPairs = List.of();
            for (int step = 0; step < 60; step++) {
                for (int changes = random.nextInt(4); changes > 0; changes--) {
                    if (random.nextInt(16) < held.size()) {
                        Held gone = held.remove(random.nextInt(held.size()));
                        tally.unassign(gone.agent, gone.item);
                    } else {
                        Held more = new Held(random.nextInt(4), random.nextInt(7));
                        held.add(more);
                        tally.assign(more.agent, more.item);
                    }
                }
                if (step % 20 == 10 && agents.remove((Integer) 3)) {
                    tally.removeAgent(3);
                } else if (step % 20 == 10) {
                    agents.add(3);
                    tally.addAgent(3);
                }
                Allocation allocation = Allocation.of(
                        wishes,
                        IntStream.range(0, 4)
                                .mapToObj(agent -> held.stream()
                                        .filter(one -> one.agent == agent)
                                        .mapToInt(Held::item)
                                        .toArray())
                                .toArray(int[][]::new));
                List<String> pairs = agents.stream()
                        .flatMap(agent -> agents.stream()
                                .filter(other -> Verifier.envyOf(allocation, agent)[other] > fairness.maxEnvy())
                                .map(other -> agent + ">" + other))
                        .toList();
                Unfairness<Integer> now = tally.unfairness();
                assertThat(now.violations() == 0).as("seed %d", seed).isEqualTo(pairs.isEmpty());
                assertThat(named(now)).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(pairs);
                assertThat(named(last)).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(lastPairs);
                last = now;
                lastPairs = pairs;
            }
        }
    }

    private static List<String> named(Unfairness<Integer> unfairness) {
        return unfairness.pairs().stream()
                .map(pair -> pair.agent() + ">" + pair.envies())
                .toList();
    }

    @Test
    void objectsGoToAnInstanceAndComeBack() {
        ObjectInstance<String, String> objects = SHORTEST.among(List.of("x", "y"), List.of("long", "a", "", "a"));
        assertThat(objects.instance().ranking(0)).hasToString("[2][1, 3][0]");
        assertThat(objects.bundles(objects.allocation(item -> item.equals("a") ? "y" : null)))
                .isEqualTo(Map.of("x", List.of(), "y", List.of("a", "a")));
        assertThatThrownBy(() -> objects.allocation(item -> "z")).hasMessage("long is held by z, who is not an agent.");
    }

    @Test
    void misuseIsNeverScoredAsFair() {
        EnvyTally<String, String> tally = new EnvyTally<>(SHORTEST, Fairness.SD_EF1, List.of(), List.of("a"));
        assertThatThrownBy(() -> tally.unassign("x", "a")).hasMessageStartingWith("x does not hold a");
        tally.assign("x", "a");
        assertThatThrownBy(tally::unfairness).hasMessageContaining("there are no agents");
    }
}
