package org.evenhand.instances.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Ranking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each family to its model. Seeds are fixed, and a true model fails a test for about one seed in 1,000 or fewer. */
class FamilyTest {
    /** The chi-squared value that 23 degrees of freedom exceed with a chance of 0.001. */
    private static final double CHI_SQUARED_23 = 49.73;

    private static final int SAMPLES = 12_000;

    @Test
    void impartialCultureMakesEveryRankingEquallyLikely() {
        assertThat(chiSquared(agentsOf(Family.impartial()), ranking -> 1)).isLessThan(CHI_SQUARED_23);
    }

    @Test
    void theChiSquaredTestSeesASlightBias() {
        assertThat(chiSquared(agentsOf(Family.mallows(0.9)), ranking -> 1)).isGreaterThan(CHI_SQUARED_23);
    }

    @Test
    void impartialAgentsAreIndependent() {
        // Random rankings of 6 items disagree on half of the 15 pairs.
        assertMean(7.5, overSeeds(Family.impartial(), 2, 6, FamilyTest::distanceOfTheFirstTwo));
    }

    @Test
    void neighbouringSeedsGiveIndependentRankingsAndNoFamilyButMallowsFavoursAnItem() {
        for (Family family : List.of(Family.impartial(), Family.urn(1), Family.euclidean(2), Family.correlated(0.5))) {
            List<Ranking> firsts = IntStream.range(0, SAMPLES)
                    .mapToObj(seed -> Generator.of(family).instance(1, 4, seed).ranking(0))
                    .toList();
            assertThat(chiSquared(firsts, ranking -> 1)).as("%s", family).isLessThan(CHI_SQUARED_23);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.8, 1})
    void mallowsChancesFallGeometricallyWithTheSwapDistance(double dispersion) {
        double phi = Mallows.phi(4, dispersion);
        assertThat(chiSquared(agentsOf(Family.mallows(dispersion)), ranking -> Math.pow(phi, inversions(ranking))))
                .isLessThan(CHI_SQUARED_23);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.5", "7, 0.1", "33, 0.5", "200, 0.25", "200, 0.99"})
    void theDispersionIsTheShareOfTheRandomSwapDistanceAtEverySize(int items, double dispersion) {
        Instance instance = Generator.of(Family.mallows(dispersion)).instance(1000, items, 1);
        assertMean(
                dispersion * items * (items - 1) / 4,
                IntStream.range(0, 1000).mapToDouble(agent -> inversions(instance.ranking(agent))));
    }

    @Test
    void noDispersionMakesAllAgentsAlike() {
        Instance instance = Generator.of(Family.mallows(0)).instance(20, 5, 1);
        assertThat(IntStream.range(0, 20).mapToObj(instance::ranking)).containsOnly(Ranking.strict(0, 1, 2, 3, 4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 5})
    void anyTwoAgentsOfAnUrnAgreeAsOftenAsItsContentsSay(double contagion) {
        // The draws are exchangeable, so the last two behave as the first two: 1 + 6c matching balls of 6 + 6c.
        assertMean(
                (1 + 6 * contagion) / (6 + 6 * contagion),
                overSeeds(Family.urn(contagion), 6, 3, i -> i.ranking(4).equals(i.ranking(5)) ? 1 : 0));
    }

    @Test
    void anUrnHoldsTheExpectedNumberOfDifferentRankings() {
        assertMean(
                IntStream.range(0, 10).mapToDouble(k -> 1 / (1 + 0.3 * k)).sum(),
                overSeeds(Family.urn(0.3), 10, 15, i -> (double) differentRankings(i)));
    }

    @Test
    void pointsOnALineGiveAtMostOneRankingForEachStretchBetweenMidpoints() {
        Instance instance = Generator.of(Family.euclidean(1)).instance(2000, 5, 1);
        assertThat(differentRankings(instance)).isBetween(6L, 11L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 10})
    void euclideanAgentsDisagreeAsOftenAsPointsInACubeDo(int dimensions) {
        Random random = new Random(1);
        int disagreements = 0;
        int trials = 300_000;
        for (int trial = 0; trial < trials; trial++) {
            double first = 0;
            double second = 0;
            for (int axis = 0; axis < dimensions; axis++) {
                double x = random.nextDouble();
                double y = random.nextDouble();
                // The sign of the sum tells on which side of the two items' bisector an agent lies.
                first += (x - y) * (random.nextDouble() - (x + y) / 2);
                second += (x - y) * (random.nextDouble() - (x + y) / 2);
            }
            disagreements += first * second < 0 ? 1 : 0;
        }
        assertMean(
                6.0 * disagreements / trials,
                overSeeds(Family.euclidean(dimensions), 2, 4, FamilyTest::distanceOfTheFirstTwo));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 2})
    void correlatedAgentsDisagreeAsOftenAsTheNoiseImplies(double noise) {
        // Two items' common values differ by d with density 2(1 - d); the difference of two noises is triangular.
        double disagreement = 0;
        for (int step = 0; step < 1000; step++) {
            double d = (step + 0.5) / 1000;
            double reversed = Math.pow(Math.max(0, 1 - d / (2 * noise)), 2) / 2;
            disagreement += 2 * (1 - d) * 2 * reversed * (1 - reversed) / 1000;
        }
        assertMean(15 * disagreement, overSeeds(Family.correlated(noise), 2, 6, FamilyTest::distanceOfTheFirstTwo));
    }

    static void assertMean(double expected, DoubleStream sample) {
        double[] values = sample.toArray();
        double mean = DoubleStream.of(values).sum() / values.length;
        double squares =
                DoubleStream.of(values).map(x -> (x - mean) * (x - mean)).sum();
        assertThat(mean).isCloseTo(expected, within(4 * Math.sqrt(squares) / values.length));
    }

    private static DoubleStream overSeeds(Family family, int agents, int items, ToDoubleFunction<Instance> measure) {
        return IntStream.range(0, 4000)
                .mapToObj(seed -> Generator.of(family).instance(agents, items, seed))
                .mapToDouble(measure);
    }

    private static List<Ranking> agentsOf(Family family) {
        Instance instance = Generator.of(family).instance(SAMPLES, 4, 1);
        return IntStream.range(0, SAMPLES).mapToObj(instance::ranking).toList();
    }

    private static double chiSquared(List<Ranking> sample, ToDoubleFunction<Ranking> weight) {
        Map<Ranking, Integer> seen = new HashMap<>();
        sample.forEach(ranking -> seen.merge(ranking, 1, Integer::sum));
        assertThat(seen).hasSize(24);
        double total = seen.keySet().stream().mapToDouble(weight).sum();
        double sum = 0;
        for (Map.Entry<Ranking, Integer> entry : seen.entrySet()) {
            double expected = sample.size() * weight.applyAsDouble(entry.getKey()) / total;
            sum += Math.pow(entry.getValue() - expected, 2) / expected;
        }
        return sum;
    }

    private static long differentRankings(Instance instance) {
        return IntStream.range(0, instance.agentCount())
                .mapToObj(instance::ranking)
                .distinct()
                .count();
    }

    private static double distanceOfTheFirstTwo(Instance instance) {
        Ranking first = instance.ranking(0);
        return inversions(Ranking.strict(IntStream.range(0, first.size())
                .map(position -> instance.rank(1, first.item(position)))
                .toArray()));
    }

    private static int inversions(Ranking ranking) {
        int count = 0;
        for (int later = 0; later < ranking.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                count += ranking.item(earlier) > ranking.item(later) ? 1 : 0;
            }
        }
        return count;
    }
}
