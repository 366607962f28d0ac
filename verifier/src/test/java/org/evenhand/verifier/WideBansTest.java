package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.internal.forms.WideBans;
import org.junit.jupiter.api.Test;

class WideBansTest {
    @Test
    void aRestatedInstanceHasTheSameFairAllocationsAndRanks() {
        int restated = 0;
        for (long seed = 0; seed < 600; seed++) {
            Random random = RandomInstances.random(seed);
            List<String> items =
                    IntStream.range(0, 7).mapToObj(item -> "g" + item).toList();
            InstanceBuilder builder = Instance.builder().items(items).leftovers(true);
            for (int agent = 0; agent < 5; agent++) {
                builder.agent(
                        "a" + agent,
                        Ranking.strict(random.ints(0, 7)
                                .distinct()
                                .limit(random.nextInt(4))
                                .toArray()));
                builder.forbidden("a" + agent, agent % 2 == 0 ? items.subList(0, 4) : items.subList(2, 7));
            }
            builder.copies(2)
                    .maxItems(1 + random.nextInt(2))
                    .unranked(random.nextBoolean() ? Unranked.LAST : Unranked.FORBIDDEN);
            Instance instance = builder.build();
            Fairness fairness = new Fairness(random.nextInt(2));
            Instance other = WideBans.restatedAtAnySize(instance, fairness.maxEnvy() > 0);
            restated += other.equals(instance) ? 0 : 1;
            for (int trial = 0; trial < 60; trial++) {
                int[][] bundles = IntStream.range(0, 5)
                        .mapToObj(agent -> random.ints(random.nextInt(8) / 3, 0, 7)
                                .filter(item -> !instance.isForbidden(agent, item) || random.nextInt(9) == 0)
                                .distinct()
                                .toArray())
                        .toArray(int[][]::new);
                Verdict before = Verifier.verify(Allocation.of(instance, bundles), fairness);
                Verdict after = Verifier.verify(Allocation.of(other, bundles), fairness);

                assertThat(after.fair()).as("seed %d", seed).isEqualTo(before.fair());
                assertThat(!before.fair() || after.rankSum() == before.rankSum())
                        .as("seed %d", seed)
                        .isTrue();
            }
        }
        assertThat(restated).isGreaterThan(300);
    }
}
