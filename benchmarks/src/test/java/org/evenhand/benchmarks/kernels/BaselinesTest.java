package org.evenhand.benchmarks.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.evenhand.instances.generate.Family;
import org.evenhand.instances.generate.Generator;
import org.evenhand.instances.generate.Start;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.Verifier;
import org.junit.jupiter.api.Test;

class BaselinesTest {
    @Test
    void theBaselinesGiveTheFullChecksVerdict() {
        int fair = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Instance instance = Generator.of(Family.impartial())
                    .withTies(seed % 3 / 3.0)
                    .instance(2 + seed % 5, 1 + seed % 13, seed);
            Allocation allocation = List.of(Start.values()).get(seed % 4).allocation(instance, seed);
            boolean expected = Verifier.verify(allocation).fair();
            Baselines baselines = new Baselines(allocation);
            assertThat(baselines.pairwise()).as("seed %d", seed).isEqualTo(expected);
            assertThat(baselines.paperLoop()).as("seed %d", seed).isEqualTo(expected);
            fair += expected ? 1 : 0;
        }
        assertThat(fair).isBetween(500, 1500);
    }

    @Test
    void theSumReadsEveryEntry() {
        assertThat(new Baselines(new KernelShape(3, 10).fairAllocation()).sum()).isEqualTo(3 * 45);
    }
}
