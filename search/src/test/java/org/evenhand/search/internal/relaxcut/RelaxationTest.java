package org.evenhand.search.internal.relaxcut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.RandomGoals;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;

/** The incumbent caps a bound at its own cost, which could hide a false one, so these look at the relaxation itself. */
class RelaxationTest {
    private static final int CASES = Integer.getInteger("evenhand.cases", 700);
    private static final Budget ENDLESS = Budget.ofEffort(Long.MAX_VALUE, () -> false);

    @Test
    void noBoundExceedsTheOptimumAndNoPairOfAnOptimumIsRuledOut() {
        int raisedByCuts = 0;
        int withCeilings = 0;
        int followedPrices = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            Instance instance = seed % 2 == 0 ? RandomInstances.tiny(random) : RandomInstances.tinyWithLimits(random);
            Problem problem = Problem.of(instance, seed % 3);
            GoalOrder goals = RandomGoals.of(random, problem);
            List<Allocation> fair = new Definition(instance).fairAllocations(seed % 3);
            if (fair.isEmpty() || goals.costs().isEmpty()) {
                continue;
            }
            Scoreboard board = new Scoreboard(problem, goals, unused -> {});
            board.offer(fair.get(random.nextInt(fair.size())), Method.START);
            Incumbent incumbent =
                    new Incumbent(board, random.nextInt(goals.costs().size()));
            List<Allocation> admitted =
                    fair.stream().filter(incumbent.stage()::admits).toList();
            Cost cost = incumbent.stage().cost();
            Relaxation root = new Relaxation(incumbent);
            root.round(ENDLESS);
            long flowBound = root.bound();
            assertHolds(root, admitted, cost, seed);
            raisedByCuts += root.bound() > flowBound ? 1 : 0;
            withCeilings += incumbent.stage().ceilings().isEmpty() ? 0 : 1;

            int agent = random.nextInt(instance.agentCount());
            int item = random.nextInt(instance.itemCount());
            boolean holds = random.nextBoolean();
            Relaxation node = new Relaxation(incumbent);
            node.follow(root);
            assertThat(node.pricedTopSets()).as("seed %d", seed).isEqualTo(root.pricedTopSets());
            followedPrices += node.pricedTopSets().isEmpty() ? 0 : 1;
            node.fix(agent, item, holds ? 1 : -1);
            assertHolds(
                    node,
                    admitted.stream()
                            .filter(found -> found.holds(agent, item) == holds)
                            .toList(),
                    cost,
                    seed);
        }
        assertThat(List.of(raisedByCuts, withCeilings, followedPrices)).allMatch(count -> count > CASES / 100);
    }

    private static void assertHolds(Relaxation relaxation, List<Allocation> fair, Cost cost, int seed) {
        long optimum = fair.stream().mapToLong(cost::of).min().orElse(Long.MAX_VALUE);
        List<Allocation> optima = fair.stream()
                .filter(found -> cost.of(found) == optimum)
                .limit(8)
                .toList();
        for (int round = 0; round < 100; round++) {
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
            Problem problem = Problem.of(instance, Integer.MAX_VALUE);
            Incumbent incumbent =
                    new Incumbent(new Scoreboard(problem, RandomGoals.of(random, problem), unused -> {}), 0);
            Cost cost = incumbent.stage().cost();
            long optimum = new Definition(instance)
                    .fairAllocations(Integer.MAX_VALUE).stream()
                            .mapToLong(cost::of)
                            .min()
                            .orElse(cost.largest() + 1);
            Relaxation relaxation = new Relaxation(incumbent);
            relaxation.round(ENDLESS);
            assertThat(Math.min(relaxation.bound(), cost.largest() + 1))
                    .as("seed %d", seed)
                    .isEqualTo(optimum);
        }
    }
}
