package org.evenhand.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sizes at which a check that reads the unranked items, or all agents for each observer, would not end. */
class LargeVenueTest {
    private static final int AGENTS = 120_000;
    private static final int ITEMS = AGENTS / 2;

    /** Agent a holds the items a and a + 1 (modulo their number), and lists a + 1 first and a + 2 second. */
    private static InstanceBuilder ring() {
        InstanceBuilder builder = Instance.builder()
                .items(IntStream.range(0, ITEMS).mapToObj(item -> "g" + item).toList())
                .copies(4);
        for (int agent = 0; agent < AGENTS; agent++) {
            builder.agent("a" + agent, Ranking.strict((agent + 1) % ITEMS, (agent + 2) % ITEMS));
        }
        return builder;
    }

    private static Allocation dealt(InstanceBuilder builder) {
        int[][] bundles = new int[AGENTS][];
        for (int agent = 0; agent < AGENTS; agent++) {
            bundles[agent] = new int[] {agent % ITEMS, (agent + 1) % ITEMS};
        }
        return Allocation.of(builder.build(), bundles);
    }

    @Test
    void unrankedItemsInTheMiddleOfAScaleStayImplicit() {
        InstanceBuilder builder = ring().scale(List.of("yes", "no bid", "no")).unrankedGrade("no bid");
        for (int agent = 0; agent < AGENTS; agent++) {
            builder.grades("a" + agent, List.of("yes", "no"));
        }
        Allocation allocation = dealt(builder);
        Verdict verdict = Verifier.verify(allocation, Fairness.SD_EF);
        assertThat(verdict.envy()).isZero();
        assertThat(verdict.rankSum()).isEqualTo(3L * AGENTS);
        assertThat(Efficiency.improvement(allocation)).isEmpty();
    }

    @Test
    void everyAgentGetsItsWitnessUnderWeightsAndLimits() {
        InstanceBuilder builder = ring().weights(3).weight("a7", 1).maxItems(3);
        for (int slot = 0; slot < 20; slot++) {
            int remainder = slot;
            builder.limit(new Limit(
                    "slot " + slot,
                    IntStream.range(0, ITEMS)
                            .filter(item -> item % 20 == remainder)
                            .boxed()
                            .toList(),
                    1));
        }
        Allocation allocation = dealt(builder);
        Verdict verdict = Verifier.verify(allocation);
        assertThat(verdict.brokenRules()).isEmpty();
        assertThat(verdict.witnesses())
                .hasSize(AGENTS - 1)
                .allMatch(witness -> witness.envies().equals("a7"));
        assertThat(Efficiency.improvement(allocation)).isPresent();
    }

    @Test
    void unrankedChoresStayImplicit() {
        Allocation allocation = dealt(ring().allChores(true));
        assertThat(Verifier.verify(allocation).envy()).isEqualTo(1);
    }
}
