package org.evenhand.instances.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.evenhand.instances.generate.FamilyTest.assertMean;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Ranking;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    private static final Generator PLAIN = Generator.of(Family.correlated(0.5));

    @Test
    void theDiceGiveSplitMix64sNumbers() {
        Dice dice = new Dice(0);
        assertThat(dice.nextLong()).isEqualTo(0xe220a8397b1dcdafL);
        assertThat(dice.nextLong()).isEqualTo(0x6e789e6aa1b965f4L);
    }

    @Test
    void tiersAreNearlyEqualSlicesOfTheSameRanking() {
        Ranking strict = PLAIN.instance(3, 17, 5).ranking(2);
        Ranking tiered = PLAIN.withTiers(5).instance(3, 17, 5).ranking(2);
        assertThat(tiered.tierCount()).isEqualTo(5);
        for (int tier = 0; tier < 5; tier++) {
            int[] slice = IntStream.range(tiered.tierStart(tier), tiered.tierEnd(tier))
                    .map(strict::item)
                    .toArray();
            assertThat(tiered.tier(tier)).hasSizeBetween(3, 4).isSorted().containsExactlyInAnyOrder(slice);
        }
    }

    @Test
    void neighboursAreTiedWithTheGivenChance() {
        Instance instance = PLAIN.withTies(0.3).instance(2000, 21, 1);
        assertMean(
                1 + 20 * 0.7,
                agents(instance).mapToDouble(agent -> instance.ranking(agent).tierCount()));
    }

    @Test
    void aShortListIsTheTopOfTheFullRanking() {
        Ranking full = PLAIN.instance(2, 9, 3).ranking(1);
        Instance instance = PLAIN.withShortLists(2, Unranked.FORBIDDEN).instance(2, 9, 3);
        assertThat(instance.listedRanking(1)).isEqualTo(Ranking.strict(full.item(0), full.item(1)));
        assertThat(instance.isForbidden(1, full.item(2))).isTrue();
    }

    @Test
    void weightsAreUniform() {
        Instance instance = PLAIN.withWeights(4).instance(4000, 2, 1);
        for (int weight = 1; weight <= 4; weight++) {
            int wanted = weight;
            assertMean(0.25, agents(instance).mapToDouble(agent -> instance.weight(agent) == wanted ? 1 : 0));
        }
    }

    @Test
    void conflictsAndPinsComeAtTheirRatesAndLeaveTheRankingsAlone() {
        Instance instance =
                PLAIN.withCopies(2).withConflicts(0.2).withPins(0.25).instance(400, 800, 1);
        Instance plain = PLAIN.instance(400, 800, 1);
        assertMean(0.2 * (800 - 4), agents(instance).mapToDouble(agent -> instance.forbidden(agent).length));
        assertMean(0.25 * 4, agents(instance).mapToDouble(agent -> instance.pinned(agent).length));
        assertThat(agents(instance))
                .allMatch(agent -> instance.listedRanking(agent).equals(plain.ranking(agent)));
    }

    @Test
    void choresAreTheGivenShareOfEachRanking() {
        Instance mixed = PLAIN.withChores(0.3).withTiers(2).instance(4, 10, 1);
        assertThat(agents(mixed)).allMatch(agent -> mixed.chores(agent).length == 3 && mixed.goodTiers(agent) == 2);
        assertThat(PLAIN.withChores(1).instance(4, 10, 1).allChores()).isTrue();
    }

    @Test
    void limitsFillHalfOfTheirRoom() {
        assertThat(PLAIN.withLimits(3, 2).instance(10, 60, 1).limits())
                .hasSize(3)
                .allMatch(limit -> limit.max() == 2 && limit.items().size() == 10);
    }

    @Test
    void theHiddenAllocationIsFairUnderEveryPlantedRuleWithSingleCopies() {
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            double chores = new double[] {0, 1, random.nextDouble()}[seed % 3];
            Generator ranked = Generator.of(Family.mallows(random.nextDouble()))
                    .withChores(chores)
                    .withTies(random.nextInt(3) / 3.0)
                    .withWeights(seed % 3 == 2 ? 1 : 1 + random.nextInt(5))
                    .withShortLists(1 + random.nextInt(40), Unranked.LAST);
            assertHiddenIsFair(ranked, 1 + random.nextInt(6), 1 + random.nextInt(25), seed);
        }
        for (Generator ranked : List.of(PLAIN, PLAIN.withChores(1), PLAIN.withChores(0.5), PLAIN.withWeights(3))) {
            assertHiddenIsFair(ranked, 50, 300, 1);
        }
    }

    @Test
    void withCopiesTheHiddenAllocationStillKeepsEveryRule() {
        for (int seed = 0; seed < 300; seed++) {
            Generator ranked = PLAIN.withCopies(1 + seed % 4).withChores(seed % 5 / 4.0);
            assertThat(Verifier.verify(hidden(ranked, 4 + seed % 3, 11, seed)).brokenRules())
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void valuesOutOfRangeAreRefusedByName() {
        assertRefused(() -> Family.mallows(1.5), "dispersion is 1.5");
        assertRefused(() -> Family.urn(-1), "contagion is -1");
        assertRefused(() -> Family.correlated(Double.NaN), "noise is NaN");
        assertRefused(() -> Family.euclidean(0), "dimensions is 0");
        assertRefused(() -> PLAIN.withConflicts(Double.NaN), "conflict is NaN");
        assertRefused(() -> PLAIN.instance(0, 3, 1), "agents is 0");
        assertRefused(() -> PLAIN.instance(1_000_000, 1_000_000, 1), "the limit is");
        assertRefused(() -> PLAIN.withCopies(3).instance(2, 3, 1), "cannot hold 3 copies");
        assertRefused(() -> PLAIN.withMinItems(3).withMaxItems(2).instance(2, 3, 1), "is above");
    }

    @Test
    void theSmallestInstanceOfEveryFamilyCanBeDrawn() {
        for (Family family : Arrays.asList(
                Family.impartial(), Family.mallows(0.5), Family.urn(0), Family.euclidean(1), Family.correlated(0))) {
            assertThat(Generator.of(family).instance(1, 1, 0).ranking(0)).isEqualTo(Ranking.strict(0));
        }
    }

    private static void assertHiddenIsFair(Generator ranked, int agents, int items, long seed) {
        assertThat(Verifier.verify(hidden(ranked, agents, items, seed)).fair())
                .as("seed %d", seed)
                .isTrue();
    }

    private static Allocation hidden(Generator ranked, int agents, int items, long seed) {
        Instance ruled =
                ranked.withConflicts(0.3).withPins(0.2).withLimits(4, 1).instance(agents, items, seed);
        return Allocation.of(
                ruled,
                PlantedRules.hidden(ranked.instance(agents, items, seed), seed).toMap());
    }

    private static void assertRefused(ThrowingCallable call, String words) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
    }

    private static IntStream agents(Instance instance) {
        return IntStream.range(0, instance.agentCount());
    }
}
