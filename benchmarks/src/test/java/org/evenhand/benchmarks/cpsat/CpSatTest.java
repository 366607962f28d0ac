package org.evenhand.benchmarks.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.generate.Start;
import org.evenhand.search.Result;
import org.evenhand.search.SearchOptions;
import org.evenhand.search.Status;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Fairness;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.Unranked;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CpSatTest {
    private static final SearchOptions OPTIONS =
            SearchOptions.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(5));

    @BeforeAll
    static void load() {
        CpSat.load();
    }

    @Test
    void theModelHasTheOptimaOfExhaustiveSearchUnderEveryRule() {
        int infeasible = 0;
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = randomInstance(new Random(seed), seed);
            Instance recopied = instance.toBuilder().copies("g1", seed % 3).build();
            Allocation start = Allocation.of(
                    instance, Start.SCRAMBLED.allocation(recopied, seed).toMap());
            List<Allocation> fair = fairAllocations(instance);
            Result solved = CpSat.search(instance, null, OPTIONS);
            Result repaired = CpSat.search(instance, start, OPTIONS);
            Status expected = fair.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL;
            assertThat(List.of(solved.status(), repaired.status()))
                    .as("seed %d", seed)
                    .containsOnly(expected);
            if (fair.isEmpty()) {
                infeasible++;
                continue;
            }
            Allocation best = fair.stream()
                    .min(Comparator.comparingInt((Allocation each) -> -each.handedOut())
                            .thenComparingLong(each -> Verifier.verify(each).rankSum()))
                    .orElseThrow();
            assertOptimal(solved, fair, (double) Verifier.verify(best).rankSum(), seed);
            assertThat(solved.allocation().orElseThrow().handedOut()).isEqualTo(best.handedOut());
            assertOptimal(
                    repaired,
                    fair,
                    fair.stream().mapToInt(end -> moves(start, end)).min().orElseThrow(),
                    seed);
        }
        assertThat(infeasible).isBetween(10, 200);
    }

    @Test
    void buildingTheModelCountsAgainstTheTimeLimit() {
        Instance instance = Generator.of(Family.impartial()).instance(3, 6, 1);
        assertThat(CpSat.search(instance, null, OPTIONS.withTimeLimit(Duration.ZERO))
                        .status())
                .isEqualTo(Status.UNKNOWN);
    }

    @Test
    void aModelOfTenMillionCountsIsNotTriedButTheSameInFewTiersIs() {
        Generator generator = Generator.of(Family.impartial());
        assertThat(CpSat.fits(generator.instance(100, 1000, 1))).isFalse();
        assertThat(CpSat.fits(generator.withTiers(5).instance(100, 1000, 1))).isTrue();
    }

    private static void assertOptimal(Result result, List<Allocation> fair, double optimum, int seed) {
        assertThat(result.allocation().orElseThrow()).as("seed %d", seed).isIn(fair);
        assertThat(result.objective()).as("seed %d", seed).hasValue(optimum);
        assertThat(result.bound()).as("seed %d", seed).hasValue(optimum);
    }

    private static Instance randomInstance(Random random, int seed) {
        int agents = 2 + random.nextInt(2);
        int items = 3 + random.nextInt(12 / agents - 2);
        InstanceBuilder builder = Generator.of(Family.mallows(0.6))
                .withTies(random.nextInt(2) * 0.4)
                .withShortLists(2 + random.nextInt(8), random.nextBoolean() ? Unranked.LAST : Unranked.FORBIDDEN)
                .withChores(new double[] {0, 0, 0.4, 1}[random.nextInt(4)])
                .withWeights(random.nextBoolean() ? 1 : 3)
                .withConflicts(random.nextInt(2) * 0.3)
                .withPins(random.nextInt(2) * 0.2)
                .withLimits(random.nextInt(2), 1)
                .withLeftovers(random.nextInt(3) == 0)
                .instance(agents, items, seed)
                .toBuilder()
                .copies("g2", 1 + random.nextInt(2));
        switch (random.nextInt(5)) {
            case 0 -> builder.maxItems("a1", 1 + random.nextInt(2));
            case 1 -> builder.maxItems(2);
            case 2 -> builder.minItems("a2", 2);
            default -> {}
        }
        return builder.build();
    }

    private static List<Allocation> fairAllocations(Instance instance) {
        int items = instance.itemCount();
        List<Allocation> fair = new ArrayList<>();
        for (int bits = 0; bits < 1 << (instance.agentCount() * items); bits++) {
            int[][] bundles = new int[instance.agentCount()][];
            for (int agent = 0; agent < bundles.length; agent++) {
                int held = bits >> (agent * items);
                bundles[agent] = IntStream.range(0, items)
                        .filter(item -> (held >> item & 1) == 1)
                        .toArray();
            }
            Allocation allocation = Allocation.of(instance, bundles);
            if (Verifier.isFair(allocation, Fairness.SD_EF1, 1)) {
                fair.add(allocation);
            }
        }
        return fair;
    }

    private static int moves(Allocation start, Allocation end) {
        int moves = 0;
        for (int item = 0; item < start.instance().itemCount(); item++) {
            int gained = 0;
            int lost = 0;
            for (int agent = 0; agent < start.instance().agentCount(); agent++) {
                gained += end.holds(agent, item) && !start.holds(agent, item) ? 1 : 0;
                lost += start.holds(agent, item) && !end.holds(agent, item) ? 1 : 0;
            }
            moves += Math.max(gained, lost);
        }
        return moves;
    }
}
