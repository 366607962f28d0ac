package org.evenhand.search.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.evenhand.search.internal.core.BestBundles;
import org.evenhand.search.internal.core.Budget;
import org.evenhand.search.internal.core.FewestMoves;
import org.evenhand.search.internal.core.Goal;
import org.evenhand.search.internal.core.Incumbent;
import org.evenhand.search.internal.core.Problem;
import org.evenhand.search.internal.core.Tables;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;

/** The incumbent caps a bound at its own cost, which could hide a false one, so these look at the relaxation itself. */
class RelaxationTest {
    private static final int CASES = Integer.getInteger("evenhand.cases", 700);
    private static final Budget ENDLESS = Budget.ofEffort(Long.MAX_VALUE, () -> false);

    private static Relaxation relaxation(Problem problem, Goal goal, long maxCost) {
        return new Relaxation(new Tables(problem, goal, maxCost), new Incumbent(problem, goal, false, unused -> {}));
    }

    private static Goal goal(Instance instance, Random random) {
        return random.nextBoolean()
                ? new BestBundles(instance, false)
                : FewestMoves.of(RandomInstances.allocation(random, instance), instance);
    }

    @Test
    void noBoundExceedsTheOptimumAndNoPairOfAnOptimumIsRuledOut() {
        int raisedByCuts = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = RandomInstances.tiny(random);
            Goal goal = goal(instance, random);
            List<Allocation> fair = new Definition(instance).fairAllocations(seed % 3);
            if (!fair.isEmpty()) {
                long optimum = fair.stream().mapToLong(goal::cost).min().orElseThrow();
                Relaxation relaxation = relaxation(new Problem(instance, seed % 3), goal, optimum);
                relaxation.round(ENDLESS);
                long flowBound = relaxation.bound();
                assertHolds(relaxation, fair, goal, seed);
                raisedByCuts += relaxation.bound() > flowBound ? 1 : 0;

                int agent = random.nextInt(instance.agentCount());
                int item = random.nextInt(instance.itemCount());
                boolean holds = random.nextBoolean();
                Relaxation node = relaxation(new Problem(instance, seed % 3), goal, goal.ceiling());
                node.follow(relaxation(new Problem(instance, seed % 3), goal, goal.ceiling()));
                node.fix(agent, item, holds ? 1 : -1);
                assertHolds(
                        node,
                        fair.stream()
                                .filter(found -> found.holds(agent, item) == holds)
                                .toList(),
                        goal,
                        seed);
            }
        }
        assertThat(raisedByCuts).isGreaterThan(CASES / 50);
    }

    private static void assertHolds(Relaxation relaxation, List<Allocation> fair, Goal goal, int seed) {
        long optimum = fair.stream().mapToLong(goal::cost).min().orElse(Long.MAX_VALUE);
        List<Allocation> optima = fair.stream()
                .filter(found -> goal.cost(found) == optimum)
                .limit(8)
                .toList();
        for (int round = 0; round < 150; round++) {
            relaxation.round(ENDLESS);
            assertThat(relaxation.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            for (Allocation best : optima) {
                assertThat(contradicts(relaxation, best, optimum))
                        .as("seed %d", seed)
                        .isFalse();
            }
        }
    }

    private static boolean contradicts(Relaxation relaxation, Allocation best, long cost) {
        Instance instance = best.instance();
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            for (int item = 0; item < instance.itemCount(); item++) {
                if (relaxation.forced(agent, item, cost + 1) == (best.holds(agent, item) ? -1 : 1)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Test
    void withoutEnvyOrLimitsTheFlowIsTheOptimum() {
        for (int seed = 0; seed < CASES / 2; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance =
                    RandomInstances.tiny(random).toBuilder().clearLimits().build();
            Goal goal = goal(instance, random);
            long optimum = new Definition(instance)
                    .fairAllocations(Integer.MAX_VALUE).stream()
                            .mapToLong(goal::cost)
                            .min()
                            .orElse(goal.ceiling() + 1);
            Relaxation relaxation = relaxation(new Problem(instance, Integer.MAX_VALUE), goal, goal.ceiling());
            relaxation.round(ENDLESS);
            assertThat(Math.min(relaxation.bound(), goal.ceiling() + 1))
                    .as("seed %d", seed)
                    .isEqualTo(optimum);
        }
    }
}
