package org.evenhand.search.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;

class QuotasTest {
    private static Quotas quotas(Instance instance, int maxEnvy, long handedOut) {
        return Problem.of(instance, maxEnvy).handingOut(handedOut).quotas();
    }

    @Test
    void plainAgentsGetTheirShareOfEachTopSet() {
        Instance instance = RandomInstances.plain(RandomInstances.random(0), 3, 7, 0);
        Quotas quotas = quotas(instance, 1, 0);
        assertThat(quotas.byTier(0)).containsExactly(0, 0, 1, 1, 1, 2, 2);
        assertThat(quotas.maxSize(0)).isEqualTo(3);
    }

    @Test
    void everyFairAllocationMeetsTheQuotas() {
        for (int seed = 0; seed < 600; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = seed % 2 == 0 ? RandomInstances.tiny(random) : RandomInstances.tinyWithLimits(random);
            int maxEnvy = seed % 3;
            for (Allocation fair : new Definition(instance).fairAllocations(maxEnvy)) {
                Quotas quotas = quotas(instance, maxEnvy, fair.handedOut());
                boolean met = IntStream.range(0, instance.agentCount()).allMatch(agent -> meets(quotas, fair, agent));
                assertThat(met).as("seed %d, %s", seed, fair).isTrue();
            }
        }
    }

    private static boolean meets(Quotas quotas, Allocation allocation, int agent) {
        Instance instance = allocation.instance();
        int[] byTier = quotas.byTier(agent);
        int[] ranks = allocation.ranks(agent);
        return ranks.length >= quotas.minSize(agent)
                && ranks.length <= quotas.maxSize(agent)
                && IntStream.range(0, byTier.length)
                        .allMatch(tier -> tier < instance.goodTiers(agent)
                                ? Arrays.stream(ranks)
                                                .filter(rank -> rank <= tier + 1)
                                                .count()
                                        >= byTier[tier]
                                : Arrays.stream(ranks)
                                                .filter(rank -> rank > tier)
                                                .count()
                                        <= byTier[tier]);
    }
}
