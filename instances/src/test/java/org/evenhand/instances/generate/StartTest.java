package org.evenhand.instances.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.instances.generate.FamilyTest.assertMean;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StartTest {
    private static final Generator PLAIN = Generator.of(Family.correlated(0.5));

    @ParameterizedTest
    @EnumSource
    void everyStartHandsOutAllCopiesAndKeepsConflicts(Start start) {
        for (int seed = 0; seed < 100; seed++) {
            Instance instance = PLAIN.withCopies(1 + seed % 3)
                    .withConflicts(0.4)
                    .withChores(seed % 2)
                    .instance(5, 12, seed);
            assertThat(Verifier.verify(start.allocation(instance, seed)).brokenRules())
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void noStartFavoursTheFirstAgent(Start start) {
        Instance alike = Generator.of(Family.mallows(0)).instance(4, 6, 0);
        assertMean(
                0.25,
                IntStream.range(0, 4000)
                        .mapToDouble(seed -> start.allocation(alike, seed).holds(0, 0) ? 1 : 0));
    }

    @Test
    void aScrambledStartPlacesItemsIndependently() {
        Instance instance = PLAIN.instance(3, 12, 0);
        // A bundle's size is then binomial, with a mean of 4 and a variance of 12 * 1/3 * 2/3.
        assertMean(
                8 / 3.0,
                IntStream.range(0, 4000)
                        .map(seed -> Start.SCRAMBLED.allocation(instance, seed).size(1))
                        .mapToDouble(size -> Math.pow(size - 4, 2)));
    }

    @Test
    void aGreedyStartLeavesNoItemWithAnAgentThatRanksItLowerThanAnother() {
        Instance instance = PLAIN.withCopies(2).withTiers(4).instance(6, 30, 1);
        Allocation start = Start.GREEDY.allocation(instance, 1);
        for (int holder = 0; holder < 6; holder++) {
            for (int item : start.bundle(holder)) {
                int rank = instance.rank(holder, item);
                assertThat(IntStream.range(0, 6))
                        .allMatch(other -> start.holds(other, item) || instance.rank(other, item) >= rank);
            }
        }
    }

    @Test
    void aDriftedStartIsAFairOneWithATenthMoved() {
        Instance instance = PLAIN.instance(10, 95, 1);
        Allocation before = Start.ROUND_ROBIN.allocation(instance, 7);
        Allocation after = Start.DRIFTED.allocation(instance, 7);
        assertThat(Verifier.verify(before).fair()).isTrue();
        assertThat(IntStream.range(0, 10)
                        .flatMap(agent -> Arrays.stream(before.bundle(agent)).filter(g -> !after.holds(agent, g))))
                .hasSize(10);
    }
}
