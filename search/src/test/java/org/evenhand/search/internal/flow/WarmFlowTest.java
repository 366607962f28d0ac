package org.evenhand.search.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class WarmFlowTest {
    private static final int NODES = 4;
    private static final int ARCS = 7;
    private static final long NONE = Long.MAX_VALUE;

    private final int[] tails = new int[ARCS];
    private final int[] heads = new int[ARCS];
    private final long[] costs = new long[ARCS];
    private final int[] lower = new int[ARCS];
    private final int[] upper = new int[ARCS];

    /** The large costs make the potentials drift far enough to start again. */
    @Test
    void afterEachChangeOfBoundsTheFlowIsTheCheapestAndNoReducedCostOverstates() {
        Budget budget = Budget.ofEffort(1_000_000, () -> false);
        int solved = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = RandomInstances.random(seed);
            WarmFlow flow = new WarmFlow(NODES, ARCS, arc -> {});
            for (int arc = 0; arc < ARCS; arc++) {
                tails[arc] = random.nextInt(NODES);
                heads[arc] = (tails[arc] + 1 + random.nextInt(NODES - 1)) % NODES;
                costs[arc] = (long) (random.nextInt(15) - 7) << (seed % 2 * 54);
                lower[arc] = upper[arc] = 0;
                flow.add(tails[arc], heads[arc], costs[arc]);
            }
            for (int change = 0; change < 200; change++) {
                int arc = random.nextInt(ARCS);
                lower[arc] = random.nextInt(5) / 4;
                upper[arc] = lower[arc] + random.nextInt(3);
                flow.bound(arc, lower[arc], upper[arc]);
                long least = cheapest(0, new int[NODES]);
                assertThat(flow.solve(budget) ? flow.value() : NONE)
                        .as("seed %d", seed)
                        .isEqualTo(least);
                if (least != NONE && lower[arc] == flow.flow(arc) && lower[arc] < upper[arc]) {
                    lower[arc]++;
                    assertThat(cheapest(0, new int[NODES])).isGreaterThanOrEqualTo(least + flow.reducedCost(arc));
                    lower[arc]--;
                    solved++;
                }
            }
        }
        assertThat(solved).isGreaterThan(1_000);
    }

    private long cheapest(int arc, int[] surplus) {
        if (arc == ARCS) {
            return IntStream.of(surplus).allMatch(left -> left == 0) ? 0 : NONE;
        }
        long least = NONE;
        for (int amount = lower[arc]; amount <= upper[arc]; amount++) {
            int[] after = surplus.clone();
            after[tails[arc]] -= amount;
            after[heads[arc]] += amount;
            long rest = cheapest(arc + 1, after);
            least = Math.min(least, rest == NONE ? NONE : rest + amount * costs[arc]);
        }
        return least;
    }
}
