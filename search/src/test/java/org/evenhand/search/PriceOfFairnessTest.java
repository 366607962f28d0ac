package org.evenhand.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;

class PriceOfFairnessTest {
    private static final SearchOptions OPTIONS =
            SearchOptions.defaults().withEffort(200).withThreads(1).withExplanation(false);

    private static double leastRankSum(List<Allocation> allocations) {
        return allocations.stream()
                .mapToDouble(one -> (double) Verifier.verify(one).rankSum())
                .min()
                .orElseThrow();
    }

    @Test
    void thePriceComparesTheTwoOptimaOfExhaustiveSearch() {
        SearchOptions options = OPTIONS.withObjective(Objective.RANK_SUM);
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = RandomInstances.tiny(RandomInstances.random(seed)).toBuilder()
                    .leftovers(false)
                    .build();
            Definition definition = new Definition(instance);
            List<Allocation> all = definition.fairAllocations(instance.itemCount());
            Result free = Evenhand.solve(instance, options.withEnvyIgnored(true));
            assertThat(free.status()).as("seed %d", seed).isEqualTo(all.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
            if (!all.isEmpty()) {
                assertThat(free.verdict().orElseThrow().fair())
                        .isEqualTo(definition.envy(free.allocation().orElseThrow()) <= 1);
            }
            List<Allocation> fair = definition.fairAllocations(1);
            assertThat(Evenhand.priceOfFairness(Evenhand.solve(instance, options), options)
                            .map(price -> List.of(
                                    price.fair().value(), price.ignoringEnvy().value()))
                            .orElse(List.of()))
                    .as("seed %d", seed)
                    .isEqualTo(fair.isEmpty() ? List.of() : List.of(leastRankSum(fair), leastRankSum(all)));
        }
    }

    @Test
    void aProfileIsPricedAtOnePlaceAndNeverInFavourOfFairness() {
        int dear = 0;
        for (int seed = 0; seed < 80; seed++) {
            Random random = RandomInstances.random(seed);
            Objective goal = random.nextBoolean() ? Objective.WORST_OFF : Objective.FIRST_CHOICES;
            SearchOptions options = OPTIONS.withObjective(goal);
            Result solved = Evenhand.solve(RandomInstances.plain(random, 3, 7, 0.3), options);
            PriceOfFairness price = Evenhand.priceOfFairness(solved, options).orElseThrow();
            double loss =
                    (price.fair().value() - price.ignoringEnvy().value()) * (goal == Objective.WORST_OFF ? 1 : -1);
            assertThat(loss).as("seed %d", seed).isGreaterThanOrEqualTo(0);
            if (loss > 0) {
                assertThat(price.fair().place())
                        .as("seed %d", seed)
                        .isEqualTo(price.ignoringEnvy().place());
                dear++;
            }
        }
        assertThat(dear).isPositive();
    }
}
