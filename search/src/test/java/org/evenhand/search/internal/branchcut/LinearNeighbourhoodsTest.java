package org.evenhand.search.internal.branchcut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.search.internal.budget.Budget;
import org.evenhand.search.internal.budget.FastRandom;
import org.evenhand.search.internal.goal.Cost;
import org.evenhand.search.internal.goal.GoalOrder;
import org.evenhand.search.internal.goal.SumGoal;
import org.evenhand.search.internal.problem.Pairs;
import org.evenhand.search.internal.problem.Problem;
import org.evenhand.search.internal.problem.RankedItems;
import org.evenhand.search.internal.problem.RuleCompiler;
import org.evenhand.search.internal.scoreboard.Hints;
import org.evenhand.search.internal.scoreboard.Incumbent;
import org.evenhand.search.internal.scoreboard.Method;
import org.evenhand.search.internal.scoreboard.Scoreboard;
import org.evenhand.search.internal.scoreboard.SearchContext;
import org.evenhand.testing.Definition;
import org.evenhand.testing.RandomInstances;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.junit.jupiter.api.Test;

class LinearNeighbourhoodsTest {
    private static final int CASES = Integer.getInteger("evenhand.cases", 200);

    /** A stage that starts from the worst of its fair allocations. */
    private record WorstStart(SearchContext context, List<Allocation> fair, Allocation worst, Cost cost) {
        static List<WorstStart> draw(Random random) {
            Instance instance = RandomInstances.tinyWithLimits(random);
            int maxEnvy = random.nextInt(4) == 0 ? 0 : 1;
            List<Allocation> fair = new Definition(instance).fairAllocations(maxEnvy);
            Problem problem = new Problem(
                    new Pairs(instance, null, random.nextBoolean()), RuleCompiler.compile(instance), maxEnvy);
            GoalOrder order = new GoalOrder(
                    List.of(instance.leftovers() ? SumGoal.copies(problem) : SumGoal.rankSum("rank-sum", problem)),
                    List.of());
            Cost cost = order.costs().get(0);
            return fair.stream().max(Comparator.comparingLong(cost::of)).stream()
                    .map(worst -> {
                        Scoreboard board = new Scoreboard(problem, order, changed -> {});
                        board.offer(worst, Method.START);
                        Budget budget = Budget.ofEffort(100, () -> false);
                        return new WorstStart(new SearchContext(new Incumbent(board, 0), budget), fair, worst, cost);
                    })
                    .toList();
        }
    }

    private record NoHints(Allocation start) implements Hints {
        @Override
        public double unit() {
            return 1;
        }

        @Override
        public double reducedCost(int agent, int item) {
            return 0;
        }

        @Override
        public double share(int agent, int item) {
            return 0;
        }
    }

    @Test
    void withSomePairsFixedTheBestOfTheRestIsFound() {
        int improved = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Random random = RandomInstances.random(seed);
            for (WorstStart start : WorstStart.draw(random)) {
                Problem problem = start.context.problem();
                PairColumns whole = PairColumns.whole(problem);
                int fixedAgent = random.nextInt(problem.agents());
                int fixedItem = random.nextInt(2 * problem.items());
                int[][] free = IntStream.range(0, problem.agents())
                        .mapToObj(agent -> IntStream.range(0, problem.items())
                                .filter(item ->
                                        agent != fixedAgent && item != fixedItem && whole.columnOf(agent, item) >= 0)
                                .toArray())
                        .toArray(int[][]::new);
                PairColumns part =
                        new PairColumns(problem, agent -> outside(start.worst, agent, free), agent -> free[agent]);
                long best = start.fair.stream()
                        .filter(other -> IntStream.range(0, problem.agents())
                                .allMatch(agent -> Arrays.equals(outside(other, agent, free), part.held[agent])))
                        .mapToLong(start.cost::of)
                        .min()
                        .orElseThrow();
                Incumbent incumbent = start.context.incumbent();
                Budget budget = start.context.budget();
                new PairSearch(
                                incumbent,
                                part,
                                new RankedItems(problem),
                                Long.MAX_VALUE,
                                Method.NEIGHBOURHOODS,
                                new FastRandom(seed),
                                budget)
                        .tree.run(budget);
                assertThat(incumbent.cost()).as("seed %d", seed).isEqualTo(best);
                improved += best < start.cost.of(start.worst) ? 1 : 0;
            }
        }
        assertThat(improved).isGreaterThan(CASES / 12);
    }

    private static int[] outside(Allocation allocation, int agent, int[][] free) {
        return IntStream.of(allocation.bundle(agent))
                .filter(item -> Arrays.binarySearch(free[agent], item) < 0)
                .toArray();
    }

    @Test
    void theTaskNearlyAlwaysReachesTheOptimumAndRaisesNoBound() {
        int improvable = 0;
        int reached = 0;
        for (int seed = 0; seed < CASES; seed++) {
            for (WorstStart start : WorstStart.draw(RandomInstances.random(seed))) {
                long best = start.fair.stream().mapToLong(start.cost::of).min().orElseThrow();
                Incumbent incumbent = start.context.incumbent();
                long bound = incumbent.bound();
                improvable += best < incumbent.cost() ? 1 : 0;
                if (best < incumbent.cost()) {
                    start.context.publish(new NoHints(start.worst));
                    new LinearNeighbourhoods(start.context, null, seed)
                            .run(start.context.budget().slice(2_000_000).until(() -> incumbent.cost() == best));
                    reached += incumbent.cost() == best ? 1 : 0;
                    assertThat(incumbent.bound()).isEqualTo(bound);
                }
            }
        }
        assertThat(improvable).isGreaterThan(CASES / 6);
        assertThat(reached).isGreaterThan(improvable * 8 / 10);
    }
}
