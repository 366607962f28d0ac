package org.evenhand.report.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Limit;
import org.junit.jupiter.api.Test;

class LimitCountsTest {
    @Test
    void theCountsAreThoseOfTheDefinition() {
        int checked = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.withLimits(random, 5, 6);
            Allocation allocation = RandomInstances.allocation(random, instance);
            for (Limit limit : instance.limits()) {
                Map<Long, Integer> expected = new TreeMap<>();
                Definition.bindingCounts(limit, allocation).forEach(count -> expected.merge(count, 1, Integer::sum));
                assertThat(LimitCounts.of(limit, new Distribution(allocation)).values())
                        .as("seed %d", seed)
                        .isEqualTo(expected);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(200);
    }
}
