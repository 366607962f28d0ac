package org.evenhand.report.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.evenhand.report.Samples;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InstanceBuilder;
import org.evenhand.verifier.InvalidInputException;
import org.evenhand.verifier.Limit;
import org.junit.jupiter.api.Test;

class SingleItemsTest {
    @Test
    void whereEnvyIsCalledMootNoAllocationWithinTheRulesFailsSdEf1() {
        int moot = 0;
        for (int seed = 0; seed < 600; seed++) {
            Instance instance = RandomInstances.tinyWithLimits(RandomInstances.random(seed));
            try {
                instance = seed % 2 == 0
                        ? instance
                        : instance.toBuilder().maxItems(1).leftovers(true).build();
            } catch (InvalidInputException needsMore) {
                continue;
            }
            if (SingleItems.alwaysSdEf1(instance)) {
                Definition definition = new Definition(instance);
                List<Allocation> all = definition.fairAllocations(100);
                assertThat(all).as("seed %d", seed).allMatch(allocation -> definition.envy(allocation) <= 1);
                moot += all.isEmpty() ? 0 : 1;
            }
        }
        assertThat(moot).isGreaterThan(30);
    }

    @Test
    void aLimitOnAllItemsCountsButOneGoodBesideOneChoreDoesNot() {
        InstanceBuilder limited = Samples.house().leftovers(true).limit(new Limit("one", List.of(0, 1, 2, 3), 1));
        assertThat(SingleItems.alwaysSdEf1(Samples.house().build())).isFalse();
        assertThat(SingleItems.alwaysSdEf1(limited.build())).isTrue();
        assertThat(SingleItems.alwaysSdEf1(
                        limited.chores("north", List.of("rug")).build()))
                .isFalse();
    }
}
